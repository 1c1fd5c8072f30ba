package nomen.index.lucene;

import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.ByteBlockPool;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.BytesRefHash;
import org.apache.lucene.util.Counter;
import org.jspecify.annotations.Nullable;

/** One field's terms for a batch of documents. A group stands for all the terms of a word, which are looked up only once. */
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

    /** Term numbers, or the complement of where a group starts. */
    private int[] entries = new int[64];

    /** Each group is its length and then its term numbers. */
    private int[] groups = new int[64];

    private int[] ends = new int[16];
    private int entryCount;
    private int groupsEnd;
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

    /** Returns the entry that stands for all of these terms. */
    int group(List<String> members) {
        int start = groupsEnd;
        groups = ArrayUtil.grow(groups, start + members.size() + 1);
        groups[groupsEnd++] = members.size();
        for (String member : members) {
            groups[groupsEnd++] = term(member);
        }
        return ~start;
    }

    /** Gives the current document a term or a group. */
    void add(int entry) {
        entries = ArrayUtil.grow(entries, entryCount + 1);
        entries[entryCount++] = entry;
    }

    void endDocument() {
        ends = ArrayUtil.grow(ends, documents + 1);
        ends[documents++] = entryCount;
    }

    int termCount() {
        return terms.size();
    }

    BytesRef text(int term) {
        return terms.get(term, new BytesRef());
    }

    long memory() {
        return bytes.get() + 4L * (entries.length + groups.length + ends.length);
    }

    /** Ends the buffering. {@code order} gives the buffered document for each place in the segment. */
    SortedPostings invert(int[] order) {
        int[] sorted = Arrays.copyOf(terms.sort(), terms.size());
        int[] place = new int[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            place[sorted[i]] = i;
        }
        for (int at = 0; at < groupsEnd; at += groups[at] + 1) {
            for (int i = at + 1; i <= at + groups[at]; i++) {
                groups[i] = place[groups[i]];
            }
        }
        int[] ordered = new int[entryCount];
        int[] orderedEnds = new int[order.length];
        int count = 0;
        for (int doc = 0; doc < order.length; doc++) {
            for (int i = order[doc] == 0 ? 0 : ends[order[doc] - 1]; i < ends[order[doc]]; i++) {
                ordered[count++] = entries[i] < 0 ? entries[i] : place[entries[i]];
            }
            orderedEnds[doc] = count;
        }
        entries = new int[0];
        return new SortedPostings(position -> text(sorted[position]), sorted.length, ordered, orderedEnds, groups);
    }
}
