package nomen.index.update;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import nomen.index.Entry;
import nomen.index.IndexChange;
import nomen.index.IndexState;
import nomen.index.IndexUpdate;
import nomen.index.Workers;

/** Puts and removes entries as part of one {@link IndexUpdate}. Do not do both to one key. */
public final class Entries {

    private final IndexChange change;
    private final Workers workers;
    private final Map<String, String> state;
    private boolean touched;

    public Entries(IndexChange change, Workers workers, Map<String, String> state) {
        this.change = change;
        this.workers = workers;
        this.state = state;
    }

    /** After every entry so far. */
    public Entry put(Entry.Kind kind, String key, List<String> about, List<String> values) {
        Entry entry = new Entry(kind, key, nextPlace(), about, values);
        submit(entry, true);
        return entry;
    }

    /** The same under a key that no entry has. */
    public void add(Entry.Kind kind, List<String> about, List<String> values) {
        long place = nextPlace();
        submit(new Entry(kind, Long.toString(place), place, about, values), false);
    }

    /** Gives an entry other values, in its old place. */
    public void amend(Entry entry, List<String> values) {
        touch();
        submit(new Entry(entry.kind(), entry.key(), entry.place(), entry.about(), values), true);
    }

    /** Makes these a kind's only entries, in this order, each about its own key. */
    public void replace(Entry.Kind kind, Map<String, List<String>> values) {
        forEachBefore(kind, entry -> {
            if (!values.containsKey(entry.key())) {
                remove(entry);
            }
            return true;
        });
        values.forEach((key, own) -> put(kind, key, List.of(key), own));
    }

    /** Into an index that is being rebuilt. */
    public void restore(Entry entry) {
        submit(entry, false);
    }

    public void remove(Entry entry) {
        touch();
        change.remove(entry);
    }

    /** Removes the entries of a kind that were put before a time. */
    public void removeOlder(Entry.Kind kind, Instant time) {
        forEachBefore(kind, entry -> {
            boolean old = entry.time().isBefore(time);
            if (old) {
                remove(entry);
            }
            return old;
        });
    }

    private void forEachBefore(Entry.Kind kind, Predicate<Entry> visitor) {
        Optional.ofNullable(change.before()).ifPresent(before -> before.forEachEntry(kind, 0, visitor));
    }

    private void submit(Entry entry, boolean replaces) {
        int weight = entry.values().stream().mapToInt(String::length).sum() + 50;
        workers.submit(0, weight, () -> change.put(entry, replaces));
    }

    private long nextPlace() {
        touch();
        return new IndexState(state).lastPlace();
    }

    /** Moves the last place on. Readers notice a commit by a change in the state. */
    private void touch() {
        long place = Math.max(new IndexState(state).lastPlace() + 1, Entry.placeAt(Instant.now()));
        state.put(IndexState.PLACE_KEY, Long.toString(place));
        touched = true;
    }

    public boolean areTouched() {
        return touched;
    }
}
