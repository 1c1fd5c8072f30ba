package nomen.search;

import nomen.authority.Phrases;
import nomen.authority.ReferenceKind;
import nomen.index.IndexedName;
import org.jspecify.annotations.Nullable;

/** Leads from a matched name to its heading. */
public record Reference(ReferenceKind kind, String phrase) {
    /** Null for a name that needs none, and for a suppressed tracing. */
    static @Nullable Reference from(IndexedName name, Phrases phrases) {
        ReferenceKind kind = switch (name.role()) {
            case VARIANT, FORMER -> ReferenceKind.SEE;
            case RELATED -> ReferenceKind.SEE_ALSO;
            case AUTHORIZED, PARALLEL, IDENTIFIER -> null;
        };
        return kind == null || name.suppressed() ? null : new Reference(kind, phrases.from(name.relation(), kind));
    }
}
