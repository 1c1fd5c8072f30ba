package nomen.index;

import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/** Read access to an index. Use it from one thread, and close it. */
public interface IndexView extends AutoCloseable {
    IndexState state();

    /** The first names that fit, in order of {@link IndexedName#rank()}. */
    List<IndexedName> names(NameQuery query, int limit);

    /** Visits the names that fit, in the same order, while the visitor says true. It holds few of them at a time. */
    @Internal
    default void forEachName(NameQuery query, Predicate<IndexedName> visitor) {
        boolean unused = names(query, Integer.MAX_VALUE).stream().allMatch(visitor);
    }

    /** The names just after or before a place in the alphabet that meet every clause of a filter, nearest first. */
    List<FiledName> filed(String place, boolean forwards, List<NameQuery.AnyOf> filter, int limit);

    @Nullable
    StoredRecord record(String id);

    /** Visits every record, in the order in which they were loaded. Fails rather than give one that is damaged. */
    void forEachRecord(Consumer<StoredRecord> visitor);

    /** How many names have each key that starts with the prefix. */
    SortedMap<String, Long> countKeys(String prefix);

    /** The names of the sources; the empty name is that of records loaded without one. */
    List<String> sources();

    @Override
    void close();
}
