package nomen.authority;

import java.util.List;
import nomen.Internal;
import nomen.text.NameText;
import org.jspecify.annotations.Nullable;

/**
 * Points to a record in the same source: by any of its numbers or, when there are none, by its heading.
 *
 * @param name the heading with its parts marked, where a tracing gives them; null for a heading in a note
 */
public record Link(
        List<String> numbers,
        String heading,
        @Internal @Nullable NameText name,
        @Internal @Nullable EntityType type) {
    public Link(List<String> numbers, String heading) {
        this(numbers, heading, null, null);
    }

    /** Whether it has no number of this source's own, so that its heading may stand in. */
    public boolean mayUseHeading() {
        return !heading.isEmpty() && numbers.stream().allMatch(Numbering::isForeign);
    }
}
