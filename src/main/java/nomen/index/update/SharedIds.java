package nomen.index.update;

import java.util.Map;
import java.util.Set;
import nomen.authority.Authority;
import nomen.index.Hashes;
import nomen.index.IndexView;
import nomen.index.LongSet;
import nomen.index.StoredRecord;
import org.jspecify.annotations.Nullable;

/** The bare number "lc:1" and the number "1" in the source "lc" would have one id. This tells when that happens. */
public final class SharedIds {
    private static final String PREFIX_KEY = "bare-prefix:";

    private final Map<String, String> state;
    private final LongSet bare = new LongSet();

    /** It keeps in the state which sources' names start a bare number, so that other sources need no check. */
    public SharedIds(Map<String, String> state) {
        this.state = state;
    }

    /** Whether a record of another source has the id, among those already put or, if given, those that stay. */
    public boolean isTaken(Authority authority, LongSet put, @Nullable IndexView before, Set<String> occupied) {
        String id = authority.id();
        int colon = id.indexOf(':');
        boolean unsourced = authority.source().isEmpty();
        if (colon < 1 || !(unsourced || state.containsKey(PREFIX_KEY + authority.source()))) {
            return false;
        }
        long hash = Hashes.of(id);
        String rival = unsourced ? id.substring(0, colon) : "";
        StoredRecord old = before == null || !occupied.contains(rival) ? null : before.record(id);
        if ((old != null && old.source().equals(rival)) || (put.contains(hash) && bare.contains(hash) != unsourced)) {
            return true;
        }
        if (unsourced) {
            bare.add(hash);
            state.put(PREFIX_KEY + rival, "true");
        }
        return false;
    }
}
