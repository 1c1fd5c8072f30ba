package nomen.upkeep;

import java.util.function.LongConsumer;

/** Hears how far a long piece of work has come. */
public interface Phases {
    /** Ends the phase before, and returns what is told of each step in this one. It may throw to stop the work. */
    LongConsumer begin(String task, long steps);
}
