package nomen.catalogue;

import java.util.List;
import nomen.search.AuthorityFile;
import org.jspecify.annotations.Nullable;

/**
 * What to do with a heading.
 *
 * @param authority null unless the match is certain
 * @param keepsNumber whether the heading's own number already names that record
 * @param candidates the ids among which a person must choose
 */
record Decision(
        Standing standing,
        AuthorityFile.@Nullable Held authority,
        boolean keepsNumber,
        List<String> candidates,
        @Nullable String note) {
    static Decision certain(
            Standing standing, AuthorityFile.Held authority, boolean keepsNumber, @Nullable String note) {
        return new Decision(standing, authority, keepsNumber, List.of(), note);
    }

    static Decision open(Standing standing, List<String> candidates, @Nullable String note) {
        return new Decision(standing, null, false, candidates, note);
    }
}
