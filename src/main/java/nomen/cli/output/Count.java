package nomen.cli.output;

import java.util.Locale;

/** A number with its noun. */
public final class Count {
    private Count() {}

    public static String of(long count, String noun) {
        return of(count, noun, noun + "s");
    }

    public static String of(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }
}
