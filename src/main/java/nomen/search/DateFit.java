package nomen.search;

import java.util.List;
import nomen.Internal;
import nomen.authority.EntityType;
import nomen.index.RecordSummary;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.Word;

/** How the numbers in a query agree with a record. */
public enum DateFit {
    /** All are there, or none was given. */
    AGREES,
    /** The record does not have the date in question. */
    UNCONFIRMED,
    CONFLICT;

    @Internal
    public static DateFit of(Name query, Name name, Likeness likeness, RecordSummary record, boolean unfinished) {
        DateFit fit = AGREES;
        for (Word number : likeness.strayNumbers()) {
            boolean open = unfinished && number.equals(query.word(query.size() - 1));
            if (is(record.birth(), number, open) || is(record.death(), number, open)) {
                continue;
            }
            if (conflicts(query, name, number, record)) {
                return CONFLICT;
            }
            fit = UNCONFIRMED;
        }
        return fit;
    }

    private static boolean is(int year, Word number, boolean open) {
        String written = Integer.toString(year);
        return year > 0 && (open ? written.startsWith(number.folded()) : written.equals(number.folded()));
    }

    private static boolean conflicts(Name query, Name name, Word number, RecordSummary record) {
        boolean numbered = name.words().stream().anyMatch(Word::isNumber);
        if (number.folded().length() < 3) {
            // A day, or a meeting's number: it conflicts only with another such.
            return name.words().stream()
                            .anyMatch(word -> word.isNumber() && word.folded().length() < 3)
                    || record.type() != EntityType.PERSON;
        }
        if (record.birth() == 0 && record.death() == 0) {
            return numbered;
        }
        List<Word> years = query.words().stream()
                .filter(word -> word.isNumber() && word.folded().length() > 2)
                .toList();
        if (years.size() < 2) {
            return true;
        }
        return (years.get(0).folded().equals(number.folded()) ? record.birth() : record.death()) != 0;
    }
}
