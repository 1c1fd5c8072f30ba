package nomen.catalogue;

import java.util.List;
import java.util.Objects;
import nomen.authority.Role;
import nomen.search.AuthorityFile;
import org.jspecify.annotations.Nullable;

/**
 * What to do with a heading.
 *
 * @param heading the part of the field that the decision is about
 * @param authority null unless the match is certain
 * @param keepsNumber whether the heading's own number already names that record
 * @param objections what stands against each record among which a person must choose
 */
record Decision(
        HeadingField heading,
        Standing standing,
        AuthorityFile.@Nullable Held authority,
        boolean keepsNumber,
        List<Objection> objections,
        @Nullable String note) {
    private static final int SHOWN_CANDIDATES = 5;

    static Decision certain(
            HeadingField heading,
            Standing standing,
            AuthorityFile.Held authority,
            boolean keepsNumber,
            @Nullable String note) {
        return new Decision(heading, standing, authority, keepsNumber, List.of(), note);
    }

    static Decision open(HeadingField heading, Standing standing, List<Objection> objections) {
        List<Objection> shown = objections.stream().limit(SHOWN_CANDIDATES).toList();
        return new Decision(heading, standing, null, false, shown, shown.get(0).describe());
    }

    static Decision open(HeadingField heading, Objection objection) {
        return open(heading, Standing.AMBIGUOUS, List.of(objection));
    }

    /** What a heading is to a record whose name in this role it agrees with. */
    static Standing standing(Role role) {
        return role == Role.AUTHORIZED
                ? Standing.ESTABLISHED
                : role == Role.VARIANT || role == Role.PARALLEL ? Standing.VARIANT : Standing.OUTDATED;
    }

    Decision as(Standing other, boolean keeping) {
        return new Decision(heading, other, authority, keeping, objections, note);
    }

    List<String> candidates() {
        return objections.stream()
                .map(Objection::id)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
