package nomen.text;

import java.text.Normalizer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Makes a subfield's text fit to show: NFC, single spaces, and no control characters or direction marks. */
public final class Cleaning {
    private static final Pattern NON_SORTING =
            Pattern.compile("[\\x{98}\\x{88}]([^\\x{9C}\\x{89}]*)[\\x{9C}\\x{89}]|<<(.*?)>>|ǂ([^ǂ]*)ǂ");

    private Cleaning() {}

    /** Without non-sorting marks. */
    public static String plain(String text) {
        return without(marked(text), c -> c < ' ');
    }

    /** With every convention for non-sorting words replaced by the marks of {@link NameText}. */
    public static String marked(String text) {
        if (isClean(text)) {
            return text;
        }
        String spaced = text.replaceAll("[\\x00-\\x1F\\x{85}\\p{Z}]", " ");
        String marked = NON_SORTING
                .matcher(spaced)
                .replaceAll(NameText.NON_SORTING_START + "$1$2$3" + NameText.NON_SORTING_END);
        String visible =
                without(marked, Cleaning::isInvisible).replaceAll(" {2,}", " ").strip();
        return Normalizer.normalize(visible, Normalizer.Form.NFC);
    }

    /** The common case: precomposed Latin, Greek or Cyrillic with single spaces. */
    private static boolean isClean(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = c < 0x7F ? c >= ' ' && c != '<' : (c >= 0xC0 && c < 0x1C0) || (c >= 0x388 && c < 0x483);
            if (!plain || (c == ' ' && previous == ' ')) {
                return false;
            }
            previous = c;
        }
        return previous != ' ' || text.isEmpty();
    }

    /** The zero-width joiners stay: Persian and Indic spelling needs them. */
    private static boolean isInvisible(int c) {
        return (c >= 0x7F && c <= 0x9F) || (Character.getType(c) == Character.FORMAT && c != 0x200C && c != 0x200D);
    }

    /** As {@code text.chars().anyMatch}, for code that runs for every word: a stream costs ten times as much. */
    public static boolean any(String text, IntPredicate wanted) {
        for (int i = 0; i < text.length(); i++) {
            if (wanted.test(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    static String without(String text, IntPredicate unwanted) {
        StringBuilder kept = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!unwanted.test(c)) {
                if (kept != null) {
                    kept.append(c);
                }
            } else if (kept == null) {
                kept = new StringBuilder(text.length()).append(text, 0, i);
            }
        }
        return kept == null ? text : kept.toString();
    }
}
