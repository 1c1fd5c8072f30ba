package nomen.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import nomen.Internal;
import nomen.index.Hashes;
import nomen.index.LongSet;

/** The ids of some records, read from the index each time that they are wanted, and never held. An id may repeat. */
@Internal
public interface RecordStream {
    RecordStream NONE = visitor -> true;

    /** Visits them in a fixed order while the visitor says true. False if it was stopped. */
    boolean forEach(Predicate<String> visitor);

    /** How many there are, if the index knows without reading them; else -1. */
    default long knownCount() {
        return -1;
    }

    /** A test for these records, which takes some twelve bytes for each. */
    default Predicate<String> members() {
        LongSet hashes = new LongSet();
        forEach(id -> {
            hashes.add(Hashes.of(id));
            return true;
        });
        return id -> hashes.contains(Hashes.of(id));
    }

    static RecordStream of(Collection<String> ids) {
        return visitor -> ids.stream().allMatch(visitor);
    }

    default RecordStream or(RecordStream other) {
        return visitor -> forEach(visitor) && other.forEach(visitor);
    }

    /** Those that the other has too, or those that it lacks. */
    default RecordStream filter(RecordStream other, boolean shared) {
        return visitor -> {
            Predicate<String> members = other.members();
            return forEach(id -> members.test(id) != shared || visitor.test(id));
        };
    }

    /** Some of the records, from a position counted from 0, and how many there are in all. */
    record Page(long total, int start, List<String> ids) {}

    default Page page(int start, int size) {
        long known = knownCount();
        LongSet seen = new LongSet();
        AtomicLong count = new AtomicLong();
        List<String> ids = new ArrayList<>();
        forEach(id -> {
            if ((known >= 0 || seen.add(Hashes.of(id))) && count.getAndIncrement() >= start && ids.size() < size) {
                ids.add(id);
            }
            return known < 0 || (ids.size() < size && start < known);
        });
        return new Page(known < 0 ? count.get() : known, start, ids);
    }
}
