package nomen.search;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import nomen.authority.Role;
import nomen.text.Quality;
import org.jspecify.annotations.Nullable;

/**
 * A record that answers a query, with the name by which it does.
 *
 * @param surroundings null in suggestions
 * @param explanation null unless it was asked for
 */
public record Hit(
        @JsonUnwrapped Brief record,
        Matched matched,
        @Nullable Reference reference,
        @JsonUnwrapped @Nullable Surroundings surroundings,
        @Nullable Explanation explanation) {
    /** The name that matched; {@code relation} is what it is to the record. */
    public record Matched(String text, Role role, @Nullable String relation, Quality quality) {}
}
