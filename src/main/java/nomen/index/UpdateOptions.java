package nomen.index;

import org.jspecify.annotations.Nullable;

/**
 * What an update does before any record is put.
 *
 * @param collation the locale of the browse order; null to keep the index's
 * @param replacedSource a source to empty; null for none
 */
public record UpdateOptions(
        Rebuild rebuild,
        @Nullable String collation,
        @Nullable String replacedSource) {
    public enum Rebuild {
        /** Refuse an index of another format or analysis. For a server, whose configuration may be the older one. */
        NEVER,
        IF_OUTDATED,
        ALWAYS,
        /** Start from nothing. */
        DISCARD
    }

    public static UpdateOptions of(Rebuild rebuild) {
        return new UpdateOptions(rebuild, null, null);
    }
}
