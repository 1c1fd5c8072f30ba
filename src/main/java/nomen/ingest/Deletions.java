package nomen.ingest;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nomen.authority.Identity;
import nomen.authority.Rules;
import nomen.index.Hashes;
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
    private final Set<String> pending = new LinkedHashSet<>();
    private final LongSet loaded = new LongSet();

    Deletions(Rules rules, String source) {
        this.rules = rules;
        this.source = source;
    }

    void add(String item) {
        pending.add(item);
    }

    /** An item that comes again after its deletion lives. */
    void loaded(String item) {
        if (!item.isEmpty()) {
            pending.remove(item);
            loaded.add(Hashes.of(item));
        }
    }

    boolean isEmpty() {
        return pending.isEmpty();
    }

    /** Applies and forgets the deletions of items that this load did not bring. */
    void applyToEarlierRecords(IndexUpdate update) {
        for (String item : List.copyOf(pending)) {
            if (!loaded.contains(Hashes.of(item))) {
                apply(item, update);
                pending.remove(item);
            }
        }
    }

    void applyToTheRest(IndexUpdate update) {
        pending.forEach(item -> apply(item, update));
    }

    private void apply(String item, IndexUpdate update) {
        IndexView view = update.before();
        StoredRecord stored = view == null ? null : find(item, view);
        if (stored != null && stored.authority(rules).isLiving()) {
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
        StoredRecord numbered =
                view.record(Identity.id(source, Identity.withoutSpaces(item.replaceFirst("(?s).*[:/]", ""))));
        return numbered != null && (numbered.item().isEmpty() || numbered.item().equals(item)) ? numbered : null;
    }
}
