package nomen.search;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import nomen.Internal;
import nomen.authority.Role;
import nomen.text.Quality;
import org.jspecify.annotations.Nullable;

/**
 * A record that answers a query, with the name by which it does.
 *
 * @param surroundings null in suggestions
 * @param explanation null unless it was asked for
 * @param sameAs the ids of the entity's other records; null unless hits are grouped
 */
public record Hit(
        @JsonUnwrapped Brief record,
        Matched matched,
        @Nullable Reference reference,
        @JsonUnwrapped @Nullable Surroundings surroundings,
        @Nullable Explanation explanation,
        @Internal @Nullable List<String> sameAs) {
    public Hit(
            Brief record,
            Matched matched,
            @Nullable Reference reference,
            @Nullable Surroundings surroundings,
            @Nullable Explanation explanation) {
        this(record, matched, reference, surroundings, explanation, null);
    }
    /** The name that matched; {@code relation} is what it is to the record. */
    public record Matched(String text, Role role, @Nullable String relation, Quality quality) {}
}
