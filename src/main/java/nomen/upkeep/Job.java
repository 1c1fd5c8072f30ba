package nomen.upkeep;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import nomen.NomenException;
import nomen.Phases;
import org.jspecify.annotations.Nullable;

/** One kind of long work, run in the background and never twice at once. Thread-safe. */
public final class Job {
    private final ExecutorService thread;
    private final int phases;
    private final Consumer<Phases> work;
    private volatile State state = new State(false, 0, 0, null);

    /**
     * How far this process's last run has come.
     *
     * @param total the steps of the first phase; every phase has an equal share of them
     * @param failure why it stopped, if it failed
     */
    public record State(
            boolean running,
            long done,
            long total,
            @Nullable String failure) {}

    /** The work stops at its next step once the executor is shut down. */
    public Job(ExecutorService thread, int phases, Consumer<Phases> work) {
        this.thread = thread;
        this.phases = phases;
        this.work = work;
    }

    public State state() {
        return state;
    }

    /** Does nothing if it is running. */
    public synchronized void start() {
        if (!state.running()) {
            state = new State(true, 0, 0, null);
            thread.execute(this::run);
        }
    }

    private void run() {
        AtomicInteger begun = new AtomicInteger();
        try {
            work.accept((task, steps) -> phase(begun.getAndIncrement(), steps));
            state = new State(false, state.total(), state.total(), null);
        } catch (RuntimeException | Error e) {
            String cause = e instanceof NomenException
                    ? e.getMessage()
                    : e instanceof OutOfMemoryError
                            ? "out of memory; allow more with NOMEN_JAVA_OPTS, such as -Xmx2g"
                            : "internal fault: " + e;
            state = new State(false, state.done(), state.total(), cause);
        }
    }

    private LongConsumer phase(int number, long steps) {
        long total = number == 0 ? steps : state.total();
        AtomicLong taken = new AtomicLong();
        return more -> {
            if (thread.isShutdown()) {
                throw new NomenException("the server has stopped");
            }
            double part = Math.min(1, (double) taken.addAndGet(more) / Math.max(1, steps));
            state = new State(true, (long) (total * (number + part) / phases), total, null);
        };
    }
}
