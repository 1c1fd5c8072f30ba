package nomen.index;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/** Read access to an index. Use it from one thread, and close it. */
public interface IndexView extends ReadsInRounds, AutoCloseable {
    IndexState state();

    /** The first names that fit, in order of {@link IndexedName#rank()}. */
    List<IndexedName> names(NameQuery query, int limit);

    /** Visits the names that fit, in the same order, while the visitor says true. It holds few of them at a time. */
    @Internal
    default void forEachName(NameQuery query, Predicate<IndexedName> visitor) {
        boolean unused = names(query, Integer.MAX_VALUE).stream().allMatch(visitor);
    }

    /** The same, where the visitor is likely to stop within so many names. */
    @Internal
    default void forEachName(NameQuery query, int likely, Predicate<IndexedName> visitor) {
        forEachName(query, visitor);
    }

    /** Whether every question so far has found nothing only because it has yet to be sent. */
    @Internal
    default boolean isInFirstRound() {
        return false;
    }

    /** The names just after or before a place in the alphabet that meet every clause of a filter, nearest first. */
    List<FiledName> filed(String place, boolean forwards, List<NameQuery.AnyOf> filter, int limit);

    @Nullable
    StoredRecord record(String id);

    /** Those of some records that exist, by id, in one request to an engine across a network. */
    @Internal
    default Map<String, StoredRecord> records(Collection<String> ids) {
        return inRounds(() -> {
            Map<String, StoredRecord> found = new HashMap<>();
            ids.forEach(id -> found.computeIfAbsent(id, this::record));
            return found;
        });
    }

    /** Visits a kind's entries from a place on, in order, while the visitor says true. Any format can be read so. */
    @Internal
    default void forEachEntry(Entry.Kind kind, long from, Predicate<Entry> visitor) {}

    /** The entries that are about one of some ids, in order. */
    @Internal
    default List<Entry> entries(Entry.Kind kind, Collection<String> ids) {
        return List.of();
    }

    /** Visits every entry of every kind. */
    @Internal
    default void forEachEntry(Consumer<Entry> visitor) {
        for (Entry.Kind kind : Entry.Kind.values()) {
            forEachEntry(kind, 0, entry -> {
                visitor.accept(entry);
                return true;
            });
        }
    }

    /** Visits every record, in the order in which they were loaded. Fails rather than give one that is damaged. */
    void forEachRecord(Consumer<StoredRecord> visitor);

    /** How many names have each key that starts with the prefix. */
    SortedMap<String, Long> countKeys(String prefix);

    /** How many records {@link #forEachRecord} will visit, for progress. 0 if the keys are too old or damaged to tell. */
    @Internal
    default long expectedRecords() {
        try {
            return state().format() == IndexState.FORMAT
                    ? countKeys(Keys.TALLY).values().stream()
                            .mapToLong(Long::longValue)
                            .sum()
                    : 0;
        } catch (RuntimeException e) {
            // The stored records may still be whole, and a rebuild from them mends the keys.
            return 0;
        }
    }

    /** The names of the sources; the empty name is that of records loaded without one. */
    List<String> sources();

    @Override
    void close();
}
