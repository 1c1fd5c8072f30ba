package nomen.index.lucene.write;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefArray;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.Counter;
import org.jspecify.annotations.Nullable;

/** One field's terms for a batch of documents. Most terms are new, so they are only listed, and matched when sorted. */
final class FieldBuffer {
    private static final int RECENT = 1 << 12;

    /** What a term takes while it is sorted. */
    private static final int SORTING_BYTES = 16;

    private final @Nullable String[] recentTerms = new String[RECENT];
    private final int[] recentNumbers = new int[RECENT];
    private final Counter bytes = Counter.newCounter();
    private final BytesRefArray terms = new BytesRefArray(bytes);
    private final BytesRefBuilder scratch = new BytesRefBuilder();

    /** The term numbers of one document after another. */
    private int[] entries = new int[64];

    private int[] ends = new int[16];
    private int entryCount;

    private int documents;

    /** Lists a term under the next number, even if it is listed already. */
    int term(BytesRef term) {
        return terms.append(term);
    }

    /** A few keys are on most names, and are listed once. */
    int term(String term) {
        int slot = term.hashCode() & (RECENT - 1);
        if (!term.equals(recentTerms[slot])) {
            scratch.copyChars(term);
            recentNumbers[slot] = term(scratch.get());
            recentTerms[slot] = term;
        }
        return recentNumbers[slot];
    }

    /** Gives the current document a term. */
    void add(int term) {
        entries = ArrayUtil.grow(entries, entryCount + 1);
        entries[entryCount++] = term;
    }

    void endDocument() {
        ends = ArrayUtil.grow(ends, documents + 1);
        ends[documents++] = entryCount;
    }

    BytesRef text(int term) {
        return terms.get(new BytesRefBuilder(), term);
    }

    TermOrder.Places places() {
        return TermOrder.of(terms);
    }

    long memory() {
        return bytes.get() + 4L * (entries.length + ends.length);
    }

    /** What {@link #invert} takes on top of that. */
    long sortingMemory() {
        return (long) SORTING_BYTES * terms.size();
    }

    /** Ends the buffering. {@code order} gives the buffered document for each place in the segment. */
    SortedPostings invert(int[] order) {
        TermOrder.Places sorted = places();
        Arrays.setAll(entries, i -> i < entryCount ? sorted.places()[entries[i]] : 0);
        int[] distinct = sorted.distinct();
        int[] next = new int[distinct.length + 1];
        for (int doc : order) {
            for (int i = doc == 0 ? 0 : ends[doc - 1]; i < ends[doc]; i++) {
                next[entries[i] + 1]++;
            }
        }
        for (int place = 1; place < next.length; place++) {
            next[place] += next[place - 1];
        }
        int[] docs = new int[entryCount];
        for (int place = 0; place < order.length; place++) {
            int doc = order[place];
            for (int i = doc == 0 ? 0 : ends[doc - 1]; i < ends[doc]; i++) {
                docs[next[entries[i]]++] = place;
            }
        }
        entries = new int[0];
        ends = new int[0];
        return new SortedPostings(
                place -> terms.get(scratch, distinct[place]), Arrays.copyOf(next, distinct.length), docs);
    }
}
