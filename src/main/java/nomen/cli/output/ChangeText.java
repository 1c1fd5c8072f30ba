package nomen.cli.output;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.Codes;
import org.jspecify.annotations.Nullable;

/** A record's change as a line for a person. */
public final class ChangeText {
    private ChangeText() {}

    public static String line(Enum<?> change, String id, @Nullable String from, @Nullable String to) {
        String headings =
                Stream.of(from, to).filter(Objects::nonNull).distinct().collect(Collectors.joining(" → "));
        return Terminal.plain(String.format(Locale.ROOT, "%-8s %s  %s", Codes.of(change), id, headings));
    }
}
