package nomen.search;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import nomen.Internal;
import nomen.index.IndexUnavailableException;
import nomen.index.IndexView;
import nomen.index.NameIndex;

/** Keeps any request from stalling a server: each has a deadline, and heavy ones take turns. Thread-safe. */
@Internal
public final class Limits {
    private final Duration deadline;
    private final Duration wait;
    private final int places;
    private final Semaphore running;
    private final AtomicInteger present = new AtomicInteger();

    /**
     * Sets the limits.
     *
     * @param deadline for a request's work; a heavy one has twice as long
     * @param workers how many heavy requests run at once
     * @param waiting how many more may wait, each for at most {@code wait}
     */
    public Limits(Duration deadline, int workers, int waiting, Duration wait) {
        this.deadline = deadline;
        this.wait = wait;
        this.places = workers + waiting;
        this.running = new Semaphore(workers, true);
    }

    /** Heavy requests get half of the cores. */
    public static Limits usual() {
        return new Limits(
                Duration.ofSeconds(10),
                Math.max(2, Runtime.getRuntime().availableProcessors() / 2),
                32,
                Duration.ofSeconds(5));
    }

    IndexView light(NameIndex index) {
        return new TimedView(index.view(), deadline, () -> {});
    }

    IndexView heavy(NameIndex index) {
        boolean admitted = false;
        try {
            admitted = present.incrementAndGet() <= places && running.tryAcquire(wait.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!admitted) {
            present.decrementAndGet();
            throw new IndexUnavailableException("the server is busy with other long requests; try again shortly", null);
        }
        try {
            return new TimedView(index.view(), deadline.multipliedBy(2), this::leave);
        } catch (RuntimeException | Error e) {
            leave();
            throw e;
        }
    }

    private void leave() {
        running.release();
        present.decrementAndGet();
    }
}
