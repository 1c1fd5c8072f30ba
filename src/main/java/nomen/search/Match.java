package nomen.search;

import java.util.Comparator;
import nomen.authority.EntityType;
import nomen.authority.Role;
import nomen.index.IndexedName;
import nomen.index.Ranks;
import nomen.index.RecordSummary;
import nomen.text.Likeness;

/**
 * A name that answers a query, and the living record to which it leads.
 *
 * @param record differs from the name's own when that was merged or split
 */
public record Match(IndexedName name, RecordSummary record, Likeness likeness, DateFit dates) {
    /** The contract's order, and then whatever keeps it the same from one request to the next. */
    static final Comparator<Match> ORDER = Match::compare;

    private static int compare(Match a, Match b) {
        int order = Long.compare(a.precedence(), b.precedence());
        order = order != 0 ? order : Integer.compare(b.record.usage(), a.record.usage());
        order = order != 0 ? order : Integer.compare(a.likeness.remoteness(), b.likeness.remoteness());
        order = order != 0 ? order : Long.compare(Ranks.prominence(a.name.rank()), Ranks.prominence(b.name.rank()));
        order = order != 0 ? order : a.name.role().compareTo(b.name.role());
        order = order != 0
                ? order
                : a.name.name().marked().compareTo(b.name.name().marked());
        order = order != 0 ? order : a.record.id().compareTo(b.record.id());
        return order != 0 ? order : Long.compare(a.name.rank(), b.name.rank());
    }

    private long precedence() {
        long order = name.role() == Role.IDENTIFIER ? 0 : 1;
        order = order << 2
                | switch (likeness.quality()) {
                    case EXACT -> 0;
                    case TRANSLITERATED -> 1;
                    case PARTIAL -> 2;
                    case FUZZY -> 3;
                };
        order = order << 1 | (dates == DateFit.CONFLICT ? 1 : 0);
        order = order << 16 | likeness.doubt();
        order = order << 1 | (name.suppressed() ? 1 : 0);
        order = order << 1 | (dates == DateFit.UNCONFIRMED ? 1 : 0);
        order = order << 1 | (likeness.asTyped() ? 0 : 1);
        order = order << 2 | Ranks.standing(name.role(), name.suppressed());
        return order << 1 | (record.type() == EntityType.WORK ? 1 : 0);
    }

    /** Whether the record's entity goes by the name in the query. */
    public boolean bearsName() {
        return likeness.quality().isSameName() && name.role() != Role.RELATED && dates != DateFit.CONFLICT;
    }
}
