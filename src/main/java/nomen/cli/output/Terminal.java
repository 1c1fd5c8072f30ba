package nomen.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Results go to standard output and messages to standard error, both in UTF-8 under any locale. Java cannot tell where
 * they lead, so the launcher does.
 */
public final class Terminal {
    public static final PrintWriter OUT =
            new PrintWriter(new BufferedWriter(new OutputStreamWriter(Screen.results(false), UTF_8)));
    public static final PrintWriter ERR = new PrintWriter(new OutputStreamWriter(Screen.messages(), UTF_8), true);

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private Terminal() {}

    /** Keeps what libraries log, and the shell's prompt after an interrupt, from running into the progress line. */
    public static void prepare() {
        if (isWatched()) {
            System.setErr(new PrintStream(Screen.messages(), true, UTF_8));
            Runtime.getRuntime().addShutdownHook(new Thread(Screen::end));
        }
    }

    /** A message may quote a damaged file, whose control characters must not reach the terminal. */
    public static void say(String message) {
        ERR.println("nomen: " + plain(message));
    }

    public static String plain(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    /** Whether a person is watching standard error. */
    public static boolean isWatched() {
        return Boolean.getBoolean("nomen.terminal");
    }

    /** Whether a person is reading standard output. */
    public static boolean showsResults() {
        return "terminal".equals(System.getProperty("nomen.stdout"));
    }

    /** The width as it was at the start; 80 if unknown. */
    public static int columns() {
        return Stream.of(
                        System.getProperty("nomen.columns", ""), System.getenv().getOrDefault("COLUMNS", ""))
                .filter(width -> width.matches("[1-9]\\d{0,3}"))
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(80);
    }
}
