package nomen.catalogue;

import java.util.Arrays;
import java.util.stream.Stream;
import nomen.authority.Authority;
import nomen.authority.DateParser;
import nomen.authority.Documentation;
import nomen.authority.LifeDates;
import nomen.authority.PartialDate;
import nomen.marc.MarcRecord;
import nomen.text.NameAnalyzer;

/**
 * What a bibliographic record says that bears on whose name stands in it.
 *
 * @param year of publication; 0 if unknown
 */
record Book(MarcRecord record, String id, String title, int year) {
    /** Nobody publishes before this age, and few books first appear longer than this after a death. */
    private static final int MARGIN = 10;

    private static final int LONGEST_LIFE = 100;

    static Book of(MarcRecord record, BibliographicFormat format) {
        return new Book(record, format.id(record), format.title(record), format.year(record));
    }

    /**
     * Whether the year falls outside a life.
     *
     * @param written the dates as the heading has them, for those that are no more than a century
     */
    boolean isOutside(LifeDates dates, String written) {
        PartialDate birth = dates.birth();
        PartialDate death = dates.death();
        if (birth != null) {
            return isOutside(
                    birth.year() + MARGIN, (death == null ? birth.year() + LONGEST_LIFE : death.year()) + MARGIN);
        }
        if (death != null) {
            return isOutside(death.year() - LONGEST_LIFE + MARGIN, death.year() + MARGIN);
        }
        if (dates.active() != null) {
            return isOutside(
                    dates.active().year() - LONGEST_LIFE / 2, dates.active().year() + LONGEST_LIFE);
        }
        int start = DateParser.century(written);
        return start >= 0 && isOutside(start, start + 100 + LONGEST_LIFE);
    }

    private boolean isOutside(int first, int last) {
        return year > 0 && (year < first || year > last);
    }

    /** Whether it appeared before a person was born. */
    boolean precedes(LifeDates dates) {
        return year > 0 && dates.birth() != null && year < dates.birth().year();
    }

    /** Whether it appeared too early to be about an event of this year, even as a plan for it. */
    boolean isLongBefore(int event) {
        return year > 0 && year + MARGIN < event;
    }

    /** Whether the authority cites it, or lists it among the works. A title of one word must be a citation's whole title. */
    boolean isNamedBy(Authority authority, NameAnalyzer analyzer) {
        String own = analyzer.query(title).normalised();
        Stream<String> citations = Stream.concat(
                authority.documentation().works().stream(),
                authority.documentation().sources().stream().map(Documentation.Citation::citation));
        return !own.isEmpty()
                && citations.anyMatch(citation -> own.indexOf(' ') < 0
                        ? Arrays.stream(citation.split("[,.:;/(]", -1))
                                .anyMatch(piece ->
                                        analyzer.query(piece).normalised().equals(own))
                        : (" " + analyzer.query(citation).normalised() + " ").contains(" " + own + " "));
    }
}
