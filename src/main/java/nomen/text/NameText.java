package nomen.text;

import java.util.regex.Pattern;
import nomen.Internal;

/**
 * A name as it is displayed, with invisible marks that say what its parts are.
 *
 * @param marked NFC text whose only control characters are the marks below
 */
public record NameText(String marked) {
    /** Around dates, titles of rank, places and whatever else a query may leave out. */
    public static final char QUALIFIER_START = 0x01;

    public static final char QUALIFIER_END = 0x02;

    /** After a person's surname. */
    public static final char SURNAME_END = 0x03;

    public static final char NON_SORTING_START = 0x04;
    public static final char NON_SORTING_END = 0x05;

    /** Before a subordinate unit or a title. */
    @Internal
    public static final char UNIT_START = 0x06;

    private static final Pattern LEFTOVER = Pattern.compile(" ?\\([^)]*\\)|[ ,;:]+(?=[,.])");
    private static final Pattern TRAILING = Pattern.compile("[ ,;:]+$");

    public String display() {
        return Cleaning.without(marked, c -> c < ' ');
    }

    /** The name without qualifiers, marks or trailing separators. */
    public String base() {
        StringBuilder base = new StringBuilder();
        boolean qualifier = false;
        for (int i = 0; i < marked.length(); i++) {
            char c = marked.charAt(i);
            qualifier = c == QUALIFIER_START || (qualifier && c != QUALIFIER_END);
            if (!qualifier && c >= ' ') {
                base.append(c);
            }
        }
        return TRAILING.matcher(LEFTOVER.matcher(base).replaceAll(""))
                .replaceFirst("")
                .strip();
    }
}
