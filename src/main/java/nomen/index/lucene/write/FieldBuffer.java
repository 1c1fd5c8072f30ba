package nomen.index.lucene.write;

import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.ByteBlockPool;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.BytesRefHash;
import org.apache.lucene.util.Counter;
import org.jspecify.annotations.Nullable;

/** One field's terms for a batch of documents. */
final class FieldBuffer {
    private static final int RECENT = 1 << 12;

    private final @Nullable String[] recentTerms = new String[RECENT];
    private final int[] recentNumbers = new int[RECENT];
    private final Counter bytes = Counter.newCounter();
    private final BytesRefHash terms = new BytesRefHash(
            new ByteBlockPool(new ByteBlockPool.DirectTrackingAllocator(bytes)),
            16,
            new BytesRefHash.DirectBytesStartArray(16, bytes));
    private final BytesRefBuilder scratch = new BytesRefBuilder();

    /** The term numbers of one document after another. */
private int[] entries = new int[64];

private int[] ends = new int[16];
    private int entryCount;
    
    private int documents;

    /** The number of a term, which is added to the field if it is new. */
    int term(BytesRef term) {
        int number = terms.add(term);
        return number < 0 ? -number - 1 : number;
    }

    /** A few keys are on most names, and are found without touching the large table. */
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
        return terms.get(term, new BytesRef());
    }

    long memory() {
        return bytes.get() + 4L * (entries.length  + ends.length);
    }

    /** Ends the buffering. {@code order} gives the buffered document for each place in the segment. */
    SortedPostings invert(int[] order) {
    int[] next = new int[terms.size()];
    for (int doc : order) {
        for (int i = doc == 0 ? 0 : ends[doc - 1]; i < ends[doc]; i++) {
            next[entries[i]]++;
        }
    }
    int[] sorted = terms.sort();
    int[] termEnds = new int[next.length];
    for (int place = 0, end = 0; place < termEnds.length; place++) {
        termEnds[place] = end + next[sorted[place]];
        next[sorted[place]] = end;
        end = termEnds[place];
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
    return new SortedPostings(place -> text(sorted[place]), termEnds, docs);
}
}
