package nomen.index.lucene.format;

import java.io.IOException;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.packed.PackedInts;

/**
 * The forward index: the groups of each name, in a row of two longs that one memory access reads. A long packs as many
 * group numbers as fit. A negative second long is the complement of the row where the list goes on.
 */
final class Rows {
    private static final int READ_AHEAD = 64;

    private final long[] ahead = new long[READ_AHEAD];
    private final RandomAccessInput in;
    private final long start;
    private final int bits;

    Rows(RandomAccessInput in, long start, int groups) {
        this.in = in;
        this.start = start;
        this.bits = PackedInts.bitsRequired(groups);
    }

    /** Whether a name has one of the groups. */
    boolean has(int doc, GroupSet groups) throws IOException {
        return has(half(doc, 0), half(doc, 1), groups);
    }

    /** Moves those of the first so many names that have one of the groups to the front, and counts them. */
    int keep(int[] docs, int count, GroupSet groups) throws IOException {
        int kept = 0;
        for (int from = 0; from < count; from += READ_AHEAD) {
            int size = Math.min(READ_AHEAD, count - from);
            // With no test between them, the processor waits for many rows at once.
            for (int i = 0; i < size; i++) {
                ahead[i] = half(docs[from + i], 0);
            }
            for (int i = 0; i < size; i++) {
                if (has(ahead[i], half(docs[from + i], 1), groups)) {
                    docs[kept++] = docs[from + i];
                }
            }
        }
        return kept;
    }

    private boolean has(long first, long second, GroupSet groups) throws IOException {
        long rest = second;
        for (long numbers = first; !packs(numbers, groups); ) {
            if (rest >= 0) {
                return packs(rest, groups);
            }
            numbers = half(~rest, 0);
            rest = half(~rest, 1);
        }
        return true;
    }

    private long half(long row, int half) throws IOException {
        return in.readLong(start + 16 * row + 8L * half);
    }

    private boolean packs(long numbers, GroupSet groups) {
        for (long rest = numbers, mask = (1L << bits) - 1; rest != 0; rest >>>= bits) {
            if (groups.contains((int) (rest & mask) - 1)) {
                return true;
            }
        }
        return false;
    }

    /** Collects the rows in memory. */
    static final class Writer {
        private final int bits;
        private long[] longs;
        private int size;

        Writer(int names, int groups) {
            bits = PackedInts.bitsRequired(groups);
            size = 2 * names;
            longs = new long[size + size / 8];
        }

        void add(int doc, int group) {
            int at = 2 * doc;
            while (longs[at + 1] < 0) {
                at = 2 * (int) ~longs[at + 1];
            }
            at += isFull(longs[at]) ? 1 : 0;
            if (isFull(longs[at])) {
                longs = ArrayUtil.grow(longs, size + 2);
                longs[size] = longs[at];
                longs[at] = ~(size / 2L);
                at = size + 1;
                size += 2;
            }
            longs[at] = longs[at] << bits | (group + 1L);
        }

        private boolean isFull(long numbers) {
            return numbers >>> (bits * (63 / bits - 1)) != 0;
        }

        void writeTo(IndexOutput out) throws IOException {
            for (int i = 0; i < size; i++) {
                out.writeLong(longs[i]);
            }
        }
    }
}
