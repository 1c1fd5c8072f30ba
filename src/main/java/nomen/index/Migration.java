package nomen.index;

import nomen.Internal;
import nomen.NomenException;
import nomen.Phases;
import nomen.authority.Rules;

/** Makes an index that an earlier release wrote fit to be searched. */
@Internal
public final class Migration {
    private static final int FIRST_FORMAT_WITH_TABLES = 2;

    private Migration() {}

    /** Rebuilds an outdated index from its stored records. One that keeps other tables is refused, and left alone. */
    public static void bringUpToDate(NameIndex index, Rules rules) {
        IndexState state = index.state();
        String fingerprint = IndexState.fingerprint(rules);
        if (state == null || state.isCurrent(fingerprint)) {
            return;
        }
        state.refuseIfNewer();
        if (state.format() >= FIRST_FORMAT_WITH_TABLES
                && !IndexState.fingerprint(Rules.of(state.config())).equals(fingerprint)) {
            throw new NomenException("the index was built with another configuration, so a search would miss names;"
                    + " give the same one, or run 'nomen reindex --config DIR'");
        }
        try (IndexUpdate update =
                IndexUpdate.begin(index, rules, UpdateOptions.of(UpdateOptions.Rebuild.IF_OUTDATED), Phases.NONE)) {
            update.commit();
        }
    }
}
