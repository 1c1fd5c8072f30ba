package nomen.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nomen.Internal;
import nomen.index.Entry;
import nomen.index.IndexUpdate;
import nomen.index.update.HeadingChange;
import nomen.index.update.RecordVersion;

/** Gives each retirement among the changed headings its successors, and keeps them, since the records may go. */
@Internal
public final class Retirements {
    private static final String SETTLED_KEY = "successors-until";
    private static final int AT_ONCE = 200;

    private final AuthorityFile file;
    private final long settled;

    public Retirements(AuthorityFile file) {
        this.file = file;
        this.settled = Long.parseLong(file.view().state().properties().getOrDefault(SETTLED_KEY, "0"));
    }

    /** A change with its successors. They are looked up if they are yet to be kept, or came in a later load. */
    public HeadingChange read(Entry entry) {
        HeadingChange change = HeadingChange.of(entry);
        boolean open = change.successors().isEmpty()
                && change.kind() != HeadingChange.Kind.HEADING
                && (entry.place() > settled || change.kind() != HeadingChange.Kind.DELETED);
        return open ? change.leadingTo(successors(change.id())) : change;
    }

    /** The direct ones: what became of them is a change of its own. */
    private List<HeadingChange.Successor> successors(String id) {
        AuthorityFile.Held held = file.record(id);
        List<AuthorityFile.Held> records = held == null
                ? file.fate(id).living()
                : held.authority().isLiving() ? List.of() : file.successors(held.authority());
        return records.stream()
                .map(next -> new HeadingChange.Successor(
                        next.id(),
                        RecordVersion.headings(next.authority()).stream()
                                .findFirst()
                                .orElse(null)))
                .distinct()
                .toList();
    }

    /** A few renamings are not worth a commit. Many are, or every load would read them again. */
    public boolean areSettled() {
        List<Entry> unread = new ArrayList<>();
        file.view().forEachEntry(Entry.Kind.CHANGE, settled + 1, entry -> unread.add(entry) && unread.size() < AT_ONCE);
        return unread.size() < AT_ONCE
                && unread.stream().allMatch(entry -> HeadingChange.of(entry).kind() == HeadingChange.Kind.HEADING);
    }

    /** The file must be the update's own view of the index. */
    public void settle(IndexUpdate update) {
        List<Entry> batch = new ArrayList<>();
        file.view().forEachEntry(Entry.Kind.CHANGE, settled + 1, entry -> {
            if (batch.add(entry) && batch.size() == AT_ONCE) {
                amend(batch, update);
            }
            return true;
        });
        amend(batch, update);
        update.set(SETTLED_KEY, Long.toString(file.view().state().lastPlace()));
    }

    private void amend(List<Entry> batch, IndexUpdate update) {
        List<HeadingChange> changes = file.readEach(batch, this::read);
        for (int i = 0; i < batch.size(); i++) {
            if (!changes.get(i).values().equals(batch.get(i).values())) {
                update.entries().amend(batch.get(i), changes.get(i).values());
            }
        }
        batch.clear();
    }

    /** Lists again those of some retired records whose numbers another record now cancels than the list says. */
    public void addCorrections(Collection<String> ids, IndexUpdate update) {
        Map<String, Entry> last = new LinkedHashMap<>();
        file.view()
                .entries(Entry.Kind.CHANGE, ids)
                .forEach(entry -> last.put(entry.about().get(0), entry));
        for (Entry entry : last.values()) {
            HeadingChange change = read(entry);
            HeadingChange now =
                    change.kind() == HeadingChange.Kind.HEADING ? change : change.leadingTo(successors(change.id()));
            if (!now.successorIds().equals(change.successorIds())) {
                now.addTo(update.entries());
            }
        }
    }
}
