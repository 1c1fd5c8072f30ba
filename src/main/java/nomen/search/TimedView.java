package nomen.search;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import nomen.index.Entry;
import nomen.index.FiledName;
import nomen.index.IndexState;
import nomen.index.IndexUnavailableException;
import nomen.index.IndexView;
import nomen.index.IndexedName;
import nomen.index.NameQuery;
import nomen.index.StoredRecord;
import org.jspecify.annotations.Nullable;

/** A view that refuses to read on once its time is up. All work starts from a read, so this bounds a request. */
final class TimedView implements IndexView {
    private final IndexView view;
    private final Duration allowed;
    private final long end;
    private final Runnable closed;

    TimedView(IndexView view, Duration allowed, Runnable closed) {
        this.view = view;
        this.allowed = allowed;
        this.end = System.nanoTime() + allowed.toNanos();
        this.closed = closed;
    }

    private IndexView inTime() {
        if (System.nanoTime() - end >= 0) {
            throw new IndexUnavailableException(
                    "the request took more than the limit of " + allowed.toSeconds()
                            + " s; narrow it, or try again later",
                    null);
        }
        return view;
    }

    @Override
    public IndexState state() {
        return view.state();
    }

    @Override
    public List<IndexedName> names(NameQuery query, int limit) {
        return inTime().names(query, limit);
    }

    @Override
    public void forEachName(NameQuery query, Predicate<IndexedName> visitor) {
        inTime().forEachName(query, timed(visitor));
    }

    @Override
    public void forEachName(NameQuery query, int likely, Predicate<IndexedName> visitor) {
        inTime().forEachName(query, likely, timed(visitor));
    }

    private Predicate<IndexedName> timed(Predicate<IndexedName> visitor) {
        return name -> {
            inTime();
            return visitor.test(name);
        };
    }

    @Override
    public <T> T inRounds(Supplier<T> work) {
        return view.inRounds(work);
    }

    @Override
    public boolean isInFirstRound() {
        return view.isInFirstRound();
    }

    @Override
    public List<FiledName> filed(String place, boolean forwards, List<NameQuery.AnyOf> filter, int limit) {
        return inTime().filed(place, forwards, filter, limit);
    }

    @Override
    public @Nullable StoredRecord record(String id) {
        return inTime().record(id);
    }

    @Override
    public void forEachRecord(Consumer<StoredRecord> visitor) {
        inTime().forEachRecord(visitor);
    }

    @Override
    public SortedMap<String, Long> countKeys(String prefix) {
        return inTime().countKeys(prefix);
    }

    @Override
    public void forEachEntry(Entry.Kind kind, long from, Predicate<Entry> visitor) {
        inTime().forEachEntry(kind, from, visitor);
    }

    @Override
    public List<Entry> entries(Entry.Kind kind, Collection<String> ids) {
        return inTime().entries(kind, ids);
    }

    @Override
    public List<String> sources() {
        return view.sources();
    }

    @Override
    public void close() {
        try {
            view.close();
        } finally {
            closed.run();
        }
    }
}
