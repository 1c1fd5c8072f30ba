package nomen.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;

/** The terminal's last line, which shows progress, and the standard streams, for which that line makes way. */
final class Screen {
    /** A program that has taken this much from a pipe is not showing it to a person, as head or less would. */
    private static final long MORE_THAN_IS_READ = 1 << 20;

    /** With wrapping off, even a window that was narrowed since the start does not scroll. */
    private static final boolean HAS_ESCAPES =
            !Set.of("", "dumb").contains(System.getenv().getOrDefault("TERM", ""));

    private static final Object LOCK = new Object();
    private static final OutputStream STDOUT = new FileOutputStream(FileDescriptor.out);
    private static final OutputStream STDERR = new FileOutputStream(FileDescriptor.err);

    private static int shown;
    private static boolean midLine;
    private static boolean pipeMayPrint;
    private static boolean ended;

    private Screen() {}

    static OutputStream messages() {
        return Terminal.isWatched() ? new ToTerminal(STDERR) : STDERR;
    }

    /**
     * Standard output. What reads a report from a pipe may print on the terminal at any time, so progress ends with the
     * report's first line. Records are more often piped to be packed or sent, and then it goes on.
     */
    static OutputStream results(boolean records) {
        return switch (System.getProperty("nomen.stdout", "")) {
            case "terminal" -> new ToTerminal(STDOUT);
            case "pipe" -> new ToPipe(records ? MORE_THAN_IS_READ : Long.MAX_VALUE);
            default -> STDOUT;
        };
    }

    /** Shows a line of ASCII in place of the one before, unless other text is in the way. */
    static void show(String line) {
        synchronized (LOCK) {
            if (!midLine && !pipeMayPrint && !ended) {
                draw(
                        HAS_ESCAPES
                                ? "\r\033[?7l" + line + "\033[K\033[?7h"
                                : "\r" + line + " ".repeat(Math.max(0, shown - line.length())));
                shown = line.length();
            }
        }
    }

    static void erase() {
        synchronized (LOCK) {
            if (shown > 0) {
                draw(HAS_ESCAPES ? "\r\033[K" : "\r" + " ".repeat(shown) + "\r");
                shown = 0;
            }
        }
    }

    /** Erases the line for good. */
    static void end() {
        synchronized (LOCK) {
            erase();
            ended = true;
        }
    }

    private static void draw(String text) {
        try {
            STDERR.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            // The terminal has gone, and the work goes on without it.
            ended = true;
        }
    }

    private static final class ToTerminal extends FilterOutputStream {
        ToTerminal(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int one) throws IOException {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            synchronized (LOCK) {
                erase();
                out.write(bytes, offset, length);
                midLine = length == 0 ? midLine : bytes[offset + length - 1] != '\n';
            }
        }
    }

    private static final class ToPipe extends FilterOutputStream {
        private long mayBePrinted;

        ToPipe(long mayBePrinted) {
            super(STDOUT);
            this.mayBePrinted = mayBePrinted;
        }

        @Override
        public void write(int one) throws IOException {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            synchronized (LOCK) {
                pipeMayPrint = mayBePrinted > 0;
                if (pipeMayPrint) {
                    erase();
                }
            }
            out.write(bytes, offset, length);
            mayBePrinted -= length;
        }
    }
}
