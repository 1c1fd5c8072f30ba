package nomen.search;

import nomen.authority.Role;
import nomen.index.IndexedName;
import nomen.index.RecordSummary;
import nomen.text.Likeness;

/**
 * A name that answers a query, and the living record to which it leads.
 *
 * @param record differs from the name's own when that was merged or split
 */
public record Match(IndexedName name, RecordSummary record, Likeness likeness, DateFit dates) {
    /** Whether the record's entity goes by the name in the query. */
    public boolean bearsName() {
        return likeness.quality().isSameName() && name.role() != Role.RELATED && dates != DateFit.CONFLICT;
    }
}
