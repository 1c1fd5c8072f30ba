package nomen.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of an id, and the living records to which it leads. */
public record Fate(Kind kind, List<AuthorityFile.Held> living) {
    public enum Kind {
        LIVING,
        MERGED,
        SPLIT,
        /** With no living successor; a loop of merges too. */
        DELETED,
        UNKNOWN
    }

    /** The record itself, or the one that it was merged into. */
    public AuthorityFile.@Nullable Held single() {
        return kind == Kind.LIVING || kind == Kind.MERGED ? living.get(0) : null;
    }
}
