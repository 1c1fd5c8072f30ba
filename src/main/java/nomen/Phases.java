package nomen;

import java.util.function.LongConsumer;

/** Hears how far a long piece of work has come. */
@Internal
public interface Phases {
    Phases NONE = (task, steps) -> done -> {};

    /**
     * Ends the phase before, and returns what is told of each step in this one. It may throw to stop the work.
     *
     * @param steps 0 if unknown
     */
    LongConsumer begin(String task, long steps);

    /** The same for a phase that has no steps to tell of. */
    default void begin(String task) {
        begin(task, 0);
    }

    /** The same for the reading of input, whose steps are bytes. */
    default LongConsumer reading(long bytes) {
        return begin("Reading", bytes);
    }
}
