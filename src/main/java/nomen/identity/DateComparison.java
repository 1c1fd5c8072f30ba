package nomen.identity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import nomen.authority.DateParser;
import nomen.authority.LifeDates;
import nomen.authority.PartialDate;
import org.jspecify.annotations.Nullable;

/** Compares two persons' dates: those in their headings, and those that are known otherwise. */
final class DateComparison {
    /** Sources often differ by this much about an uncertain year, or about one of two. */
    private static final int NEAR_YEARS = 2;

    private static final int LONGEST_LIFE = 115;

    private DateComparison() {}

    static void compare(Pair pair, List<Qualifier> own, List<Qualifier> theirs, List<Reason> reasons) {
        LifeDates given = pair.asked().particulars().dates();
        if (own.isEmpty() && given.equals(LifeDates.UNKNOWN)) {
            if (!theirs.isEmpty()) {
                reasons.add(new Reason(Part.DATES, Fit.OMITTED, "", QualifierComparison.text(theirs)));
            }
            return;
        }
        LifeDates other = read(theirs).or(pair.found().particulars().dates());
        LifeDates one = read(own).or(given);
        other = isLoneYear(pair.found(), theirs) ? asDeathIfSo(other, one) : other;
        one = isLoneYear(pair.asked(), own) ? asDeathIfSo(one, other) : one;
        List<Reason> events = compare(one, other);
        if (isOutsideCentury(one, theirs, other) || isOutsideCentury(other, own, one)) {
            events.add(new Reason(
                    Part.DATES,
                    Fit.DIFFERS,
                    own.isEmpty() ? text(one) : own.get(0).text(),
                    theirs.isEmpty() ? text(other) : theirs.get(0).text()));
        }
        reasons.addAll(events);
        if (new Comparison(events).fit() == Fit.SAME) {
            compareNumbers(own, theirs, other, reasons);
        }
    }

    /** Whether a life cannot touch the century that is all the other heading gives, as in "19..-....". */
    private static boolean isOutsideCentury(LifeDates life, List<Qualifier> written, LifeDates known) {
        int start = written.isEmpty() || !known.equals(LifeDates.UNKNOWN)
                ? -1
                : DateParser.century(written.get(0).text());
        return start >= 1000
                && ((life.death() != null && life.death().year() < start)
                        || (life.birth() != null && life.birth().year() > start + 200));
    }

    private static LifeDates read(List<Qualifier> dates) {
        return dates.isEmpty()
                ? LifeDates.UNKNOWN
                : DateParser.heading(dates.get(0).text());
    }

    /** A year that someone typed after a name may be that of birth or of death. */
    private static boolean isLoneYear(Heading heading, List<Qualifier> dates) {
        return heading.isTyped() && dates.size() == 1 && dates.get(0).text().matches("\\d+");
    }

    private static LifeDates asDeathIfSo(LifeDates lone, LifeDates other) {
        return sameYear(lone.birth(), other.death()) && !sameYear(lone.birth(), other.birth())
                ? new LifeDates(null, lone.birth(), null)
                : lone;
    }

    /** Whatever the dates mean, the record must have each number that the asker wrote. */
    private static void compareNumbers(
            List<Qualifier> own, List<Qualifier> theirs, LifeDates known, List<Reason> reasons) {
        List<Integer> one = QualifierComparison.numbers(own);
        List<Integer> other = QualifierComparison.numbers(theirs);
        Set<Integer> vouched = new HashSet<>(other);
        Stream.of(known.birth(), known.death())
                .filter(Objects::nonNull)
                .forEach(date -> vouched.addAll(List.of(date.writtenYear(), date.month(), date.day())));
        vouched.removeIf(number -> number == 0 && !other.contains(0));
        if (!vouched.containsAll(one)) {
            reasons.add(new Reason(Part.DATES, Fit.UNCONFIRMED, QualifierComparison.text(own), ""));
        } else if (!one.containsAll(other)) {
            reasons.add(new Reason(Part.DATES, Fit.OMITTED, "", QualifierComparison.text(theirs)));
        }
    }

    static List<Reason> compare(LifeDates one, LifeDates other) {
        List<Reason> reasons = new ArrayList<>(2);
        boolean anchored = sameYear(one.birth(), other.birth()) || sameYear(one.death(), other.death());
        compare(Part.BIRTH, one.birth(), other.birth(), anchored, reasons);
        compare(Part.DEATH, one.death(), other.death(), anchored, reasons);
        if (new Comparison(reasons).fit() != Fit.DIFFERS && (cannotOverlap(one, other) || cannotOverlap(other, one))) {
            reasons.add(new Reason(Part.DATES, Fit.DIFFERS, text(one), text(other)));
        }
        return reasons;
    }

    private static String text(LifeDates dates) {
        return dates.isKnown() || dates.active() == null
                ? dates.years()
                : "active " + dates.active().writtenYear();
    }

    private static boolean sameYear(@Nullable PartialDate one, @Nullable PartialDate other) {
        return one != null && other != null && one.year() == other.year();
    }

    private static void compare(
            Part event,
            @Nullable PartialDate one,
            @Nullable PartialDate other,
            boolean anchored,
            List<Reason> reasons) {
        if (one == null) {
            return;
        }
        if (other == null) {
            reasons.add(new Reason(event, Fit.UNCONFIRMED, one.iso(), ""));
            return;
        }
        boolean otherDay = (one.month() > 0 && other.month() > 0 && one.month() != other.month())
                || (one.day() > 0 && other.day() > 0 && one.day() != other.day());
        int apart = Math.abs(one.year() - other.year());
        if (apart == 0 && !otherDay) {
            String date = (one.day() > 0 && other.day() > 0 ? one : new PartialDate(one.year(), 0, 0, false)).iso();
            reasons.add(new Reason(event, Fit.SAME, date, date));
            return;
        }
        boolean near = apart <= NEAR_YEARS;
        // Files often leave the era out of ancient dates.
        boolean lacksEra = apart > 0 && one.writtenYear() == other.writtenYear();
        Fit fit = lacksEra || (near && (one.uncertain() || other.uncertain()))
                ? Fit.UNCONFIRMED
                : near && anchored && apart > 0 ? Fit.SLIP : Fit.DIFFERS;
        reasons.add(new Reason(event, fit, one.iso(), other.iso()));
    }

    private static boolean cannotOverlap(LifeDates one, LifeDates other) {
        PartialDate start = one.birth() == null ? one.active() : one.birth();
        PartialDate end = other.death() == null ? other.active() : other.death();
        if (start == null || end == null || one.equals(other)) {
            return false;
        }
        if ((start.year() > 0) != (end.year() > 0)) {
            return Math.abs(start.writtenYear() - end.writtenYear()) > LONGEST_LIFE;
        }
        int span = end.year() - start.year();
        return span > LONGEST_LIFE || span < (one.birth() == null && other.death() == null ? -LONGEST_LIFE : 0);
    }
}
