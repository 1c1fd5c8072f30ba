package nomen.cli.output;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import nomen.ingest.Input;
import nomen.upkeep.Phases;
import org.jspecify.annotations.Nullable;

/** A progress bar on a terminal, and nothing in a log. */
public final class Progress implements LongConsumer, AutoCloseable {
    private static final int WIDTH = 79;

    private final @Nullable ProgressBar bar;

    private Progress(String task, long total, String unit, long unitSize) {
        bar = !Terminal.isWatched()
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(total > 0 ? total : -1)
                        .setUnit(unit, unitSize)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(Progress::draw, WIDTH))
                        .build();
    }

    public static Progress reading(List<Input> inputs) {
        long total = inputs.stream().mapToLong(Input::size).sum();
        return total > 0 && total < 10 << 20
                ? new Progress("Reading", total, " KB", 1 << 10)
                : new Progress("Reading", total, " MB", 1 << 20);
    }

    /** The total is 0 if it is unknown. */
    public static Progress counting(String task, long total) {
        return new Progress(task, total, "", 1);
    }

    /** Runs work with a bar for each of its phases. */
    public static void inPhases(Consumer<Phases> work) {
        AtomicReference<@Nullable Progress> current = new AtomicReference<>();
        Runnable end = () -> Optional.ofNullable(current.getAndSet(null)).ifPresent(Progress::close);
        try {
            work.accept((task, steps) -> {
                end.run();
                Progress next = counting(task, steps);
                current.set(next);
                return next;
            });
        } finally {
            end.run();
        }
    }

    private static void draw(String line) {
        Terminal.ERR.print("\r" + line);
        Terminal.ERR.flush();
    }

    @Override
    public void accept(long steps) {
        if (bar != null) {
            bar.stepBy(steps);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            draw(" ".repeat(WIDTH) + "\r");
        }
    }
}
