package nomen.search;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.Internal;

/** A query and the page of hits wanted. The text is never query syntax. */
public record SearchRequest(
        String text,
        Scope scope,
        Presentation presentation,
        int offset,
        int limit,
        boolean explain,
        @Internal Set<Extra> extras) {
    public static final int MAX_LENGTH = 500;
    public static final int MAX_WORDS = 60;
    public static final int MAX_LIMIT = 100;
    public static final int MAX_OFFSET = 10_000;

    @Internal
    public enum Extra {
        /** One hit for each entity, with the ids of its other records. */
        GROUP,
        /** A lookup's total, and its counts by type and source. */
        FACETS;

        public static Set<Extra> of(boolean group, boolean facets) {
            return Stream.of(values())
                    .filter(extra -> extra == GROUP ? group : facets)
                    .collect(Collectors.toSet());
        }
    }

    public SearchRequest(String text, Scope scope, Presentation presentation, int offset, int limit, boolean explain) {
        this(text, scope, presentation, offset, limit, explain, Set.of());
    }
}
