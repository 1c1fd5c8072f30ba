package nomen.index.lucene.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import nomen.NomenException;
import nomen.index.Entry;
import nomen.index.FiledName;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.IndexedName;
import nomen.index.NameQuery;
import nomen.index.StoredRecord;
import nomen.index.lucene.format.Damage;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;

public final class LuceneView implements IndexView {
    private final Snapshot snapshot;
    private final List<Segment> segments = new ArrayList<>();

    /** Takes over one reference to the snapshot's reader. */
    public LuceneView(Snapshot snapshot) {
        this.snapshot = snapshot;
        for (LeafReaderContext leaf : snapshot.reader().leaves()) {
            segments.add(new Segment(leaf.reader()));
        }
    }

    private interface Read<T extends @Nullable Object> {
        T run() throws IOException;
    }

    private static <T extends @Nullable Object> T reading(Read<T> read) {
        try {
            return read.run();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public IndexState state() {
        return snapshot.state();
    }

    @Override
    public List<IndexedName> names(NameQuery query, int limit) {
        List<IndexedName> names = new ArrayList<>();
        forEachName(query, name -> names.add(name) && names.size() < limit);
        return names;
    }

    @Override
    public void forEachName(NameQuery query, Predicate<IndexedName> visitor) {
        try {
            RankedMerge.names(segments, query, visitor);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static NomenException unreadable(IOException cause) {
        return Damage.isDamage(cause) ? Damage.of(cause) : NomenException.cannot("read the index", cause);
    }

    @Override
    public List<FiledName> filed(String place, boolean forwards, List<NameQuery.AnyOf> filter, int limit) {
        return reading(() -> {
            List<FiledName> names = new ArrayList<>();
            for (Segment segment : segments) {
                names.addAll(segment.filed(place, forwards, filter, limit));
            }
            Comparator<FiledName> order = Comparator.comparing(FiledName::place);
            return names.stream()
                    .sorted(forwards ? order : order.reversed())
                    .limit(limit)
                    .toList();
        });
    }

    @Override
    public @Nullable StoredRecord record(String id) {
        try {
            for (Segment segment : segments) {
                StoredRecord record = segment.record(id);
                if (record != null) {
                    return record;
                }
            }
            return null;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public void forEachRecord(Consumer<StoredRecord> visitor) {
        try {
            RankedMerge.records(segments, visitor);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public void forEachEntry(Entry.Kind kind, long from, Predicate<Entry> visitor) {
        try {
            RankedMerge.entries(segments, kind, from, visitor);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public List<Entry> entries(Entry.Kind kind, Collection<String> ids) {
        return reading(() -> RankedMerge.entries(
                segments, new NameQuery.AnyOf(ids.stream().map(kind::about).toList(), List.of())));
    }

    @Override
    public SortedMap<String, Long> countKeys(String prefix) {
        return reading(() -> {
            SortedMap<String, Long> counts = new TreeMap<>();
            for (Segment segment : segments) {
                segment.keys().count(prefix, counts);
            }
            counts.values().removeIf(count -> count == 0);
            return counts;
        });
    }

    @Override
    public List<String> sources() {
        return snapshot.sources();
    }

    @Override
    public void close() {
        try {
            snapshot.reader().decRef();
        } catch (IOException e) {
            throw NomenException.cannot("close the index", e);
        }
    }
}
