package nomen.authority;

import java.util.Locale;
import java.util.regex.Pattern;

public record Identifier(String scheme, String value) {
    private static final Pattern WEB_PREFIX = Pattern.compile("(?i)^https?://(www\\.)?");

    /** An identifier as it is compared: letters and digits only, in lower case. */
    public static String normalise(String value) {
        StringBuilder kept = new StringBuilder();
        WEB_PREFIX
                .matcher(value.strip())
                .replaceFirst("")
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .limit(200)
                .forEach(kept::appendCodePoint);
        return kept.toString().toLowerCase(Locale.ROOT);
    }
}
