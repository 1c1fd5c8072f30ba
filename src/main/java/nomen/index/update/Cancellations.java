package nomen.index.update;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nomen.authority.Authority;
import nomen.authority.Identity;
import nomen.index.Hashes;
import nomen.index.IndexView;
import nomen.index.Keys;
import nomen.index.LongSet;
import nomen.index.NameQuery;
import org.jspecify.annotations.Nullable;

/** Notes, during one update, the records whose numbers another record may have cancelled. */
public final class Cancellations {
    private static final int BATCH = 500;

    private final @Nullable IndexView before;
    private final Set<String> formerIds = new LinkedHashSet<>();
    private final Set<String> suspects = new LinkedHashSet<>();
    private final LongSet put = new LongSet();
    private final Map<String, String> unasked = new HashMap<>();
    private boolean any;

    /** {@code before} is null unless records that stay in the index have former numbers. */
    public Cancellations(@Nullable IndexView before) {
        this.before = before;
    }

    /** {@code occupied} tells whether the record's source has records from earlier updates. */
    public void note(Authority authority, boolean occupied) {
        Identity identity = authority.identity();
        for (String number : identity.formerNumbers()) {
            any = true;
            (occupied ? suspects : formerIds).add(Identity.id(identity.source(), number));
        }
        for (int i = -1; authority.isLiving() && i < identity.aliases().size(); i++) {
            String number = i < 0 ? identity.number() : identity.aliases().get(i);
            if (i >= 0) {
                put.add(Hashes.of(Identity.id(identity.source(), number)));
            }
            if (occupied && before != null) {
                unasked.put(Keys.cancels(identity.source(), number), authority.id());
            }
        }
        if (unasked.size() >= BATCH) {
            ask();
        }
    }

    /** Nearly always no record has cancelled any of a batch, and one question settles that. */
    private void ask() {
        if (!unasked.isEmpty() && isCancelled(unasked.keySet())) {
            unasked.forEach((key, id) -> {
                if (isCancelled(List.of(key))) {
                    suspects.add(id);
                }
            });
        }
        unasked.clear();
    }

    private boolean isCancelled(Collection<String> keys) {
        return before != null && !before.names(NameQuery.anyKey(keys), 1).isEmpty();
    }

    public boolean sawFormerNumbers() {
        return any;
    }

    /** Ids and aliases, given the hashes of the ids that were put. */
    public Set<String> suspects(LongSet ids) {
        ask();
        formerIds.stream()
                .filter(id -> ids.contains(Hashes.of(id)) || put.contains(Hashes.of(id)))
                .forEach(suspects::add);
        return suspects;
    }
}
