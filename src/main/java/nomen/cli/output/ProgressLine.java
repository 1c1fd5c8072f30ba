package nomen.cli.output;

import java.time.Duration;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a phase's progress is worded.
 *
 * @param total 0 if unknown
 * @param bytes whether the steps are bytes
 */
record ProgressLine(String task, long total, boolean bytes) {
    private static final int BAR = 20;
    private static final int SHORT_BAR = 10;
    private static final Duration SETTLING = Duration.ofSeconds(5);

    /** The fullest form that fits. The time is the last thing to go. */
    String text(long done, Duration elapsed, int width) {
        // More than was expected has come, as from a pipe among files.
        boolean known = total > 0 && done <= total;
        double seconds = Math.max(elapsed.toNanos(), 1) / 1e9;
        String percent = known ? String.format(Locale.ROOT, "%3d%%", done * 100 / total) : "";
        String amount = known ? amount(done) + " of " + amount(total) : done > 0 ? amount(done) : "";
        String rate = done > 0 ? amount(Math.round(done / seconds)) + "/s" : "";
        // The first few steps are slow, and would promise hours.
        boolean settled = done * 100 >= total || elapsed.compareTo(SETTLING) >= 0;
        String time = known && settled && done > 0 && done < total
                ? clock((long) Math.ceil(seconds * (total - done) / done)) + " left"
                : clock(elapsed.toSeconds()) + " so far";
        // Chosen by the widest that the figures get, so that the form does not jump about.
        int room = width
                - joined(task, "100%", amount(total) + " of " + amount(total), "1,000,000/s", "0:00 left")
                        .length()
                - 4;
        String bar = known && room >= SHORT_BAR ? bar(done, Math.min(room, BAR)) : "";
        return Stream.of(
                        joined(task, bar, percent, amount, rate, time),
                        joined(task, percent, amount, rate, time),
                        joined(task, percent, rate, time),
                        joined(task, percent, time),
                        joined(known ? percent : task, time))
                .filter(line -> line.length() <= width)
                .findFirst()
                .orElseGet(() -> time.substring(0, Math.min(time.length(), width)));
    }

    private String bar(long done, int length) {
        int full = (int) (done * length / total);
        return "[" + "#".repeat(full) + "-".repeat(length - full) + "]";
    }

    private String amount(long steps) {
        if (!bytes) {
            return String.format(Locale.ROOT, "%,d", steps);
        }
        return steps < 1e6
                ? String.format(Locale.ROOT, "%.1f kB", steps / 1e3)
                : String.format(Locale.ROOT, "%,.1f MB", steps / 1e6);
    }

    private static String clock(long seconds) {
        return seconds < 3600
                ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("  "));
    }
}
