package nomen.identity;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to read a heading. Punctuation seldom shows its parts beyond doubt: "Paris, France" may be "Paris (France)".
 *
 * @param entry how many terms stand before the first comma; 0 if there is none
 */
record Form(Kind kind, List<Term> name, int entry, List<Qualifier> qualifiers, List<List<Term>> subdivisions) {
    enum Kind {
        /** As the subfields and punctuation show it. */
        PLAIN,
        /** With qualifiers read as words of the name. */
        RUN_ON,
        /** With the end of the name read as a qualifier, or its dashes as subdivisions. Never stored in an index. */
        GUESSED
    }

    /** With the numerals of the name beside it, so that the rest can be compared alone. */
    Form withNumeralsApart() {
        List<Term> words = new ArrayList<>();
        List<Qualifier> beside = new ArrayList<>(0);
        int shorterEntry = entry;
        for (int i = 0; i < name.size(); i++) {
            Term term = name.get(i);
            if (term.numeral()) {
                Qualifier.Kind own = term.number() >= 1000 ? Qualifier.Kind.DATES : Qualifier.Kind.NUMBER;
                beside.add(new Qualifier(own, List.of(term), term.word().text(), false, false));
                shorterEntry -= i < entry ? 1 : 0;
            } else {
                words.add(term);
            }
        }
        if (beside.isEmpty() || words.isEmpty()) {
            return this;
        }
        beside.addAll(qualifiers);
        return new Form(kind, words, shorterEntry < words.size() ? shorterEntry : 0, beside, subdivisions);
    }
}
