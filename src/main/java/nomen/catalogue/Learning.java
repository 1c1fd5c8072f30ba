package nomen.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import nomen.authority.Rules;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.StoredRecord;
import nomen.index.UpdateOptions;
import nomen.index.Usage;

/** Gathers which bibliographic records use each authority, and stores that with the authorities. */
public final class Learning {
    private final Map<String, Usage.Builder> usages = new HashMap<>();

    /** A title tells who wrote it, not whom it is about. */
    public void add(Linker.Linked linked) {
        for (Linker.Finding finding : linked.findings()) {
            if (finding.id() != null) {
                usages.computeIfAbsent(finding.id(), id -> new Usage.Builder())
                        .add(linked.key(), finding.tag().startsWith("6") ? "" : linked.title());
            }
        }
    }

    /** Adds to what was learned before, as one change. Returns how many authorities are used. */
    public int store(NameIndex index, Rules rules) {
        try (IndexUpdate update =
                IndexUpdate.begin(index, rules, UpdateOptions.of(UpdateOptions.Rebuild.NEVER), rebuilt -> {})) {
            IndexView before = requireNonNull(update.before());
            usages.forEach((id, learned) -> {
                StoredRecord stored = before.record(id);
                Usage usage = stored == null ? Usage.NONE : learned.addedTo(stored.usage());
                if (stored != null && !usage.equals(stored.usage())) {
                    update.put(stored.with(usage));
                }
            });
            update.commit();
        }
        return usages.size();
    }
}
