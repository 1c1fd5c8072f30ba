package nomen.authority;

import java.util.List;

/** Points to a record in the same source: by any of its numbers or, when there are none, by its heading. */
public record Link(List<String> numbers, String heading) {
    /** Whether it has no number of this source's own, so that its heading may stand in. */
    public boolean mayUseHeading() {
        return !heading.isEmpty() && numbers.stream().allMatch(Numbering::isForeign);
    }
}
