package nomen.identity;

import java.util.ArrayList;
import java.util.List;

/**
 * One piece of what stands beside a name: "Paris", "3rd" or "1860-1937".
 *
 * @param inner whether more of the name follows it
 * @param optional whether a person may leave it out; a year that is part of the name is not
 */
record Qualifier(Kind kind, List<Term> terms, String text, boolean inner, boolean optional) {
    enum Kind {
        WORDS,
        NUMBER,
        DATES
    }

    /** Its numbers in order, without leading zeros. */
    List<Integer> numbers() {
        List<Integer> numbers = new ArrayList<>(2);
        for (Term term : terms) {
            if (term.isDigits() || kind == Kind.NUMBER) {
                numbers.add(term.number());
            }
        }
        return numbers;
    }
}
