package nomen.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** Results go to standard output and messages to standard error, both in UTF-8 under any locale. */
public final class Terminal {
    public static final PrintWriter OUT = new PrintWriter(
            new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8)));
    public static final PrintWriter ERR =
            new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);

    private Terminal() {}

    /** A message may quote a damaged file, whose control characters must not reach the terminal. */
    public static void say(String message) {
        ERR.println("nomen: " + plain(message));
    }

    public static String plain(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }

    /** Whether a person is watching standard error. Java cannot tell, so the launcher does. */
    static boolean isWatched() {
        return Boolean.getBoolean("nomen.terminal");
    }
}
