package nomen.identity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nomen.text.Word;

/** The values of Arabic, Roman and Greek numerals. */
final class Numerals {
    /** Larger Roman numerals are rare in headings, and many are words: Li, Di, Mix. */
    private static final int LARGEST_ROMAN = 49;

    private static final List<String> ROMAN_TENS = List.of("", "x", "xx", "xxx", "xl");
    private static final List<String> ROMAN_UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");
    private static final List<String> GREEK_TENS = List.of("", "ι", "κ", "λ", "μ");
    private static final List<String> GREEK_UNITS = List.of("", "α", "β", "γ", "δ", "ε", "στ", "ζ", "η", "θ");
    private static final Map<String, Integer> ROMAN = values(ROMAN_TENS, ROMAN_UNITS);
    private static final Map<String, Integer> GREEK = values(GREEK_TENS, GREEK_UNITS);

    private Numerals() {}

    private static Map<String, Integer> values(List<String> tens, List<String> units) {
        Map<String, Integer> values = new HashMap<>();
        for (int value = 1; value <= LARGEST_ROMAN; value++) {
            values.put(tens.get(value / 10) + units.get(value % 10), value);
        }
        return values;
    }

    /** {@link Term#NO_NUMBER} if it is none. Greek letters count only with the keraia, the mark that follows a numeral. */
    static int value(Word word, boolean keraia) {
        String text = word.folded();
        if (word.isNumber()) {
            // A longer number is compared by its digits; its value only has to tell it from others.
            return text.length() > 9 ? text.hashCode() >>> 1 | 1 << 30 : Integer.parseInt(text);
        }
        if (keraia) {
            return GREEK.getOrDefault(text, Term.NO_NUMBER);
        }
        return text.equals(word.text()) ? ROMAN.getOrDefault(text, Term.NO_NUMBER) : Term.NO_NUMBER;
    }

    /** The ways to write a number, as folded words. */
    static List<String> spellings(int value) {
        return value < 1 || value > LARGEST_ROMAN
                ? List.of()
                : List.of(
                        Integer.toString(value),
                        ROMAN_TENS.get(value / 10) + ROMAN_UNITS.get(value % 10),
                        GREEK_TENS.get(value / 10) + GREEK_UNITS.get(value % 10));
    }
}
