package nomen.search.candidates;

import nomen.authority.EntityType;
import nomen.authority.Role;
import nomen.index.IndexedName;
import nomen.index.Ranks;
import nomen.search.DateFit;
import nomen.search.Match;

/** The order of hits: the contract's criteria, then whatever keeps it the same from one request to the next. */
public final class Ranking {
    /** In each, the lower value ranks first. */
    private enum Criterion {
        IDENTIFIER("it matches a name, not an identifier"),
        BEARER("it does not bear the name as it was given"),
        QUALITY("its match is of a lower quality"),
        CONFLICT("a date in the query conflicts with it"),
        DOUBT("its spelling or its words differ more from the query"),
        SUPPRESSED("its tracing is suppressed"),
        DATES("it does not confirm the query's dates"),
        ACCENTS("its accents or script are not as typed"),
        ROLE("the matched name has a lesser role in its record"),
        WORK("it is a work, and agents come first"),
        USAGE("fewer bibliographic records use it"),
        REMOTENESS("the query leaves more of it unsaid"),
        PROMINENCE("its record has fewer names, or its name more words");

        private final String reason;

        Criterion(String reason) {
            this.reason = reason;
        }

        long of(Match match) {
            IndexedName name = match.name();
            return switch (this) {
                case IDENTIFIER -> name.role() == Role.IDENTIFIER ? 0 : 1;
                case BEARER -> match.bearsName() ? 0 : 1;
                case QUALITY ->
                    match.likeness().nearlyWhole()
                            ? 2
                            : switch (match.likeness().quality()) {
                                case EXACT -> 0;
                                case TRANSLITERATED -> 1;
                                case PARTIAL -> 3;
                                case FUZZY -> 4;
                            };
                case CONFLICT -> match.dates() == DateFit.CONFLICT ? 1 : 0;
                case DOUBT -> match.likeness().doubt();
                case SUPPRESSED -> name.suppressed() ? 1 : 0;
                case DATES -> match.dates() == DateFit.UNCONFIRMED ? 1 : 0;
                case ACCENTS -> match.likeness().asTyped() ? 0 : 1;
                case ROLE -> Ranks.standing(name.role(), name.suppressed());
                case WORK -> match.record().type() == EntityType.WORK ? 1 : 0;
                case USAGE -> -match.record().usage();
                case REMOTENESS -> match.likeness().remoteness();
                case PROMINENCE -> Ranks.prominence(name.rank());
            };
        }
    }

    private static final Criterion[] CRITERIA = Criterion.values();

    private Ranking() {}

    static int compare(Match a, Match b) {
        for (Criterion criterion : CRITERIA) {
            int order = Long.compare(criterion.of(a), criterion.of(b));
            if (order != 0) {
                return order;
            }
        }
        int order = a.name().role().compareTo(b.name().role());
        order = order != 0
                ? order
                : a.name().name().marked().compareTo(b.name().name().marked());
        order = order != 0 ? order : a.record().id().compareTo(b.record().id());
        return order != 0 ? order : Long.compare(a.name().rank(), b.name().rank());
    }

    /** Why a match ranks after the one before it. */
    public static String reason(Match before, Match match) {
        for (Criterion criterion : CRITERIA) {
            if (criterion.of(before) != criterion.of(match)) {
                return criterion.of(before) < criterion.of(match)
                        ? criterion.reason
                        : "it is among the many that follow in the index's own order";
            }
        }
        return "they tie, and are in the order of their text and ids";
    }
}
