package nomen.index.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import nomen.index.NameQuery;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSet;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents for a clause in one segment, and remembers what it found: most queries are made of words that
 * were asked for before. A segment's keys never change, so this outlives commits. Thread-safe.
 */
final class SegmentKeys {
    /** Shorter posting lists are merged into one for each clause. Longer ones are kept once, for all clauses. */
    private static final int LONG_LIST = 2048;

    /** A clause with more keys is the spellings of a typo, which will not come again. */
    private static final int MAX_REMEMBERED_KEYS = 48;

    private static final int ENTRY_BYTES = 200;
    private static final int FILTER_AFTER = 100 * ENTRY_BYTES;
    private static final Found NOTHING = new Found(null, List.of());

    private final int maxDoc;
    private final long budget;
    private final Map<BytesRef, LongList> longLists = new ConcurrentHashMap<>();
    private final AtomicLong longListBytes = new AtomicLong();
    private final AtomicLong recentBytes = new AtomicLong();
    private final AtomicBoolean filterStarted = new AtomicBoolean();
    private volatile Map<String, Found> recent = new ConcurrentHashMap<>();
    private volatile Map<String, Found> older = Map.of();
    private volatile KeyFilter filter = KeyFilter.OPEN;

    /** Read from disk each time if there was no room for its documents. */
    private record LongList(
            BytesRef key, TermState state, @Nullable DocIdSet docs) {}

    private record Found(@Nullable DocIdSet merged, List<LongList> lists) {}

    /** Opens the segment's dictionary, if that turns out to be needed. */
    interface Dictionary {
        TermsEnum open() throws IOException;
    }

    /** It keeps about {@code budget} bytes. */
    SegmentKeys(int maxDoc, long budget) {
        this.maxDoc = maxDoc;
        this.budget = budget;
    }

    /** Builds the filter on another thread, once the segment is in steady use. Queries do not wait for it. */
    void prepare(LeafReader reader) {
        if (recentBytes.get() > FILTER_AFTER
                && !filterStarted.get()
                && filterStarted.compareAndSet(false, true)
                && reader.tryIncRef()) {
            Thread builder = new Thread(
                    () -> {
                        try (Closeable held = reader::decRef) {
                            filter = KeyFilter.of(reader);
                        } catch (IOException | IllegalStateException e) {
                            // The index was closed, or a query will report the fault. The open filter is only slower.
                        }
                    },
                    "nomen-key-filter");
            builder.setDaemon(true);
            builder.start();
        }
    }

    /** Null if there are none. */
    @Nullable
    DocIdSetIterator docs(NameQuery.AnyOf clause, Dictionary dictionary) throws IOException {
        KeyFilter known = filter;
        List<String> keys = new ArrayList<>(clause.keys());
        List<String> prefixes = new ArrayList<>(clause.prefixes());
        boolean remember = keys.size() + prefixes.size() <= MAX_REMEMBERED_KEYS;
        keys.removeIf(key -> !known.mayHave(key));
        prefixes.removeIf(prefix -> !known.mayHaveStart(prefix));
        if (keys.isEmpty() && prefixes.isEmpty()) {
            return null;
        }
        Found found = remember ? remembered(keys, prefixes, dictionary) : find(keys, prefixes, dictionary.open());
        List<DocIdSetIterator> lists = new ArrayList<>(found.lists().size() + 1);
        if (found.merged() != null) {
            lists.add(found.merged().iterator());
        }
        for (LongList list : found.lists()) {
            lists.add(
                    list.docs() == null
                            ? postings(list, dictionary.open())
                            : list.docs().iterator());
        }
        return lists.isEmpty() ? null : lists.size() == 1 ? lists.get(0) : new Union(lists);
    }

    private static DocIdSetIterator postings(LongList list, TermsEnum terms) throws IOException {
        terms.seekExact(list.key(), list.state());
        return terms.postings(null, PostingsEnum.NONE);
    }

    /** When the recent clauses fill their share, they become the older ones, and those not used since are dropped. */
    private Found remembered(List<String> keys, List<String> prefixes, Dictionary dictionary) throws IOException {
        String name = keys.size() == 1 && prefixes.isEmpty()
                ? keys.get(0)
                : String.join("\n", keys) + "\t" + String.join("\n", prefixes);
        Found found = recent.get(name);
        if (found == null) {
            found = older.get(name);
            found = found == null ? find(keys, prefixes, dictionary.open()) : found;
            recent.put(name, found);
            if (recentBytes.addAndGet(ENTRY_BYTES
                            + (found.merged() == null ? 0 : found.merged().ramBytesUsed()))
                    > budget / 4) {
                recentBytes.set(0);
                older = recent;
                recent = new ConcurrentHashMap<>();
            }
        }
        return found;
    }

    private Found find(List<String> keys, List<String> prefixes, TermsEnum terms) throws IOException {
        Gatherer gatherer = new Gatherer();
        // The dictionary reuses its place from one seek to the next.
        Collections.sort(keys);
        for (String key : keys) {
            if (terms.seekExact(new BytesRef(key))) {
                gatherer.visit(terms);
            }
        }
        for (String prefix : prefixes) {
            KeyScan.scan(terms, prefix, gatherer);
        }
        return gatherer.merged == null && gatherer.lists.isEmpty()
                ? NOTHING
                : new Found(gatherer.merged == null ? null : gatherer.merged.build(maxDoc), gatherer.lists);
    }

    private final class Gatherer implements KeyScan.Visitor {
        private final List<LongList> lists = new ArrayList<>(0);
        private DocArray.@Nullable Builder merged;
        private @Nullable PostingsEnum reused;

        @Override
        public void visit(TermsEnum term) throws IOException {
            if (term.docFreq() < LONG_LIST) {
                merged = merged == null ? new DocArray.Builder() : merged;
                reused = term.postings(reused, PostingsEnum.NONE);
                merged.add(reused);
                return;
            }
            LongList list = longLists.get(term.term());
            if (list == null) {
                boolean room = longListBytes.get() < budget / 2;
                DocIdSet docs = room
                        ? new DocArray.Builder()
                                .add(term.postings(null, PostingsEnum.NONE))
                                .build(maxDoc)
                        : null;
                longListBytes.addAndGet(docs == null ? 0 : docs.ramBytesUsed());
                list = new LongList(BytesRef.deepCopyOf(term.term()), term.termState(), docs);
                longLists.put(list.key(), list);
            }
            lists.add(list);
        }
    }
}
