package nomen.ingest;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nomen.authority.Identity;
import nomen.authority.Rules;
import nomen.index.Hashes;
import nomen.index.IndexState;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.LongSet;
import nomen.index.NameQuery;
import nomen.index.StoredRecord;
import org.jspecify.annotations.Nullable;

/** The OAI-PMH deletions of one load. A header names an item, which has to be traced to a stored record. */
final class Deletions {
    private final Rules rules;
    private final String source;
    private final String fingerprint;

    /** Items whose records this load has put, and cannot read back before it is committed; each with its likely id. */
    private final Map<String, String> pending = new LinkedHashMap<>();

    private final Map<String, String> pendingById = new HashMap<>();
    private final LongSet loaded = new LongSet();

    Deletions(Rules rules, String source) {
        this.rules = rules;
        this.source = source;
        this.fingerprint = IndexState.fingerprint(rules);
    }

    void add(String item, IndexUpdate update) {
        IndexView view = update.before();
        // The keys of an outdated index cannot be read.
        boolean readable = view != null && view.state().isCurrent(fingerprint);
        StoredRecord stored = view == null || !readable ? null : find(item, view);
        String id = stored == null ? numbered(item) : stored.authority(rules).id();
        if (loaded.contains(Hashes.of(item)) || update.hasPut(id) || (view != null && !readable)) {
            pending.put(item, id);
            pendingById.put(id, item);
        } else {
            delete(stored, update);
        }
    }

    /** A record that comes again after its deletion lives, under whatever item it comes. */
    void loaded(String item, String id) {
        if (!item.isEmpty()) {
            loaded.add(Hashes.of(item));
        }
        if (!pending.isEmpty()) {
            pending.remove(item);
            pending.remove(pendingById.remove(id));
        }
    }

    boolean isEmpty() {
        return pending.isEmpty();
    }

    void applyToTheRest(IndexUpdate update) {
        IndexView view = requireNonNull(update.before());
        pending.keySet().forEach(item -> delete(find(item, view), update));
    }

    private void delete(@Nullable StoredRecord stored, IndexUpdate update) {
        if (stored != null && stored.withCancelled(false).authority(rules).isLiving()) {
            update.put(stored.deleted(rules));
        }
    }

    /** A record that came from a file has no item, but an item's identifier usually ends with its number. */
    private @Nullable StoredRecord find(String item, IndexView view) {

        for (IndexedName name : view.names(NameQuery.anyKey(List.of(Keys.item(source, item))), 10)) {
            StoredRecord stored = view.record(name.record().id());
            if (stored != null && stored.item().equals(item)) {
                return stored;
            }
        }
        StoredRecord numbered = view.record(numbered(item));
        return numbered != null && (numbered.item().isEmpty() || numbered.item().equals(item)) ? numbered : null;
    }

    private String numbered(String item) {
        return Identity.id(source, Identity.withoutSpaces(item.replaceFirst("(?s).*[:/]", "")));
    }
}
