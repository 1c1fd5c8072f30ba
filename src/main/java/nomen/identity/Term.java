package nomen.identity;

import java.util.List;
import nomen.text.Word;

/**
 * A word or number of a heading, with what is written around it.
 *
 * @param startsUnit whether a subordinate unit, a title or a qualifier is known to start here
 * @param signs those that carry meaning, such as the "++" of C++
 * @param stopped whether a full stop follows
 * @param number its value if it can be read as a number in any notation; else {@link #NO_NUMBER}
 * @param numeral whether it surely is one: "II" is, but "Xi" and "I." need not be
 */
record Term(
        Word word,
        Break before,
        boolean startsUnit,
        String signs,
        boolean capitals,
        boolean stopped,
        int number,
        boolean numeral) {
    static final int NO_NUMBER = -1;

    /** What separates two terms, weakest first. */
    enum Break {
        /** Nothing, or a hyphen. */
        JOINED,
        SPACE,
        STOP,
        DASH,
        BRACKET,
        COLON,
        COMMA,
        SUBDIVISION;

        boolean atLeast(Break other) {
            return compareTo(other) >= 0;
        }

        Break or(Break other) {
            return atLeast(other) ? this : other;
        }
    }

    String folded() {
        return word.folded();
    }

    boolean isInitial() {
        return word.isInitial() && !numeral;
    }

    boolean isDigits() {
        return word.isNumber();
    }

    Term after(Break other, boolean unit) {
        return new Term(word, before.or(other), startsUnit || unit, signs, capitals, stopped, number, numeral);
    }

    static String text(List<Term> terms) {
        StringBuilder text = new StringBuilder();
        for (Term term : terms) {
            boolean joined = text.isEmpty() || (term.before == Break.JOINED && term.word.isSyllable());
            text.append(joined ? "" : " ").append(term.word.text()).append(term.signs);
        }
        return text.toString();
    }
}
