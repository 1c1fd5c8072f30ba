package nomen.search.entity;

import java.util.Comparator;
import nomen.authority.Role;
import nomen.identity.Comparison;
import nomen.identity.Part;
import nomen.index.IndexedName;
import nomen.index.RecordSummary;

/**
 * A name in the index, and how it compares with a heading that was asked for.
 *
 * @param record the living record to which the name leads
 */
public record Bearer(IndexedName name, RecordSummary record, Comparison comparison) {
    /** The closest first, and otherwise in an order that does not depend on how the records were loaded. */
    static final Comparator<Bearer> ORDER = Comparator.comparing(Bearer::comparison, Comparison.CLOSEST)
            .thenComparing(Bearer::isTransliterated)
            .thenComparing(bearer -> bearer.name().role())
            .thenComparing(Bearer::id);

    public String id() {
        return record.id();
    }

    public boolean isAuthorized() {
        return name.role() == Role.AUTHORIZED;
    }

    public boolean isTransliterated() {
        return comparison.has(Part.SCRIPT);
    }
}
