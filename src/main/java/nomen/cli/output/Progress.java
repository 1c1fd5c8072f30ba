package nomen.cli.output;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import nomen.Phases;
import org.jspecify.annotations.Nullable;

/** Keeps a line on the terminal that says how far each phase has come, and erases it at the end. A log gets nothing. */
public final class Progress implements Phases, AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(200);

    private record Phase(ProgressLine line, long started, AtomicLong done) {}

    private final int width = Terminal.columns() - 1;
    private @Nullable Phase phase;

    @Override
    public LongConsumer begin(String task, long steps) {
        return begin(new ProgressLine(task, steps, false));
    }

    @Override
    public LongConsumer reading(long bytes) {
        return begin(new ProgressLine("Reading", bytes, true));
    }

    private synchronized LongConsumer begin(ProgressLine line) {
        if (!Terminal.isWatched()) {
            return steps -> {};
        }
        boolean ticking = draw();
        AtomicLong done = new AtomicLong();
        phase = new Phase(line, System.nanoTime(), done);
        draw();
        if (!ticking) {
            Thread ticker = new Thread(this::tick, "nomen-progress");
            ticker.setDaemon(true);
            ticker.start();
        }
        return done::addAndGet;
    }

    /** The clock runs even while the work has no step to tell of. */
    private void tick() {
        do {
            LockSupport.parkNanos(TICK.toNanos());
        } while (draw());
    }

    private synchronized boolean draw() {
        if (phase != null) {
            Screen.show(phase.line()
                    .text(phase.done().get(), Duration.ofNanos(System.nanoTime() - phase.started()), width));
        }
        return phase != null;
    }

    @Override
    public synchronized void close() {
        if (draw()) {
            phase = null;
            Screen.erase();
        }
    }
}
