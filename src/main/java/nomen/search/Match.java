package nomen.search;

import nomen.authority.Role;
import nomen.index.IndexedName;
import nomen.index.RecordSummary;
import nomen.search.entity.Bearers;
import nomen.text.Likeness;

/**
 * A name that answers a query, and the living record to which it leads.
 *
 * @param record differs from the name's own when that was merged or split
 * @param bearsName whether the record's entity goes by the name in the query, as {@link Bearers} decides
 */
public record Match(IndexedName name, RecordSummary record, Likeness likeness, DateFit dates, boolean bearsName) {
    /** A match by likeness or identifier. No likeness makes a bearer. */
    public Match(IndexedName name, RecordSummary record, Likeness likeness, DateFit dates) {
        this(name, record, likeness, dates, name.role() == Role.IDENTIFIER);
    }
}
