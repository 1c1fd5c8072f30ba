package nomen.index.lucene.write;

import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefArray;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IntroSorter;
import org.apache.lucene.util.MSBRadixSorter;
import org.apache.lucene.util.Sorter;

/**
 * The order of some terms, among which there may be repeats. They are sorted by seven bytes at a time, copied side by
 * side, since most of the time of a plain sort goes on fetching bytes from all over the heap.
 */
final class TermOrder {
    private static final int STEP = 7;

    private final BytesRefArray terms;
    private final BytesRefBuilder scratch = new BytesRefBuilder();
    private final int[] numbers;

    /** Seven bytes of a term, and then how many it has left, up to eight. */
    private final long[] heads;

    private final FixedBitSet repeats;

    private final MSBRadixSorter sorter = new MSBRadixSorter(Long.BYTES) {
        @Override
        protected int byteAt(int i, int k) {
            return k < Long.BYTES ? (int) (heads[i] >>> (8 * (STEP - k))) & 0xFF : -1;
        }

        @Override
        protected Sorter getFallbackSorter(int k) {
            return few;
        }

        @Override
        protected void swap(int i, int j) {
            exchange(i, j);
        }
    };

    private final Sorter few = new IntroSorter() {
        private long pivot;

        @Override
        protected void setPivot(int i) {
            pivot = heads[i];
        }

        @Override
        protected int comparePivot(int j) {
            return Long.compareUnsigned(pivot, heads[j]);
        }

        @Override
        protected void swap(int i, int j) {
            exchange(i, j);
        }
    };

    /**
     * The result.
     *
     * @param places for each term, the place of its text among the different texts
     * @param distinct for each place, a term that has it
     */
    @SuppressWarnings("ArrayRecordComponent") // Read once, and never compared.
    record Places(int[] places, int[] distinct) {}

    private TermOrder(BytesRefArray terms) {
        this.terms = terms;
        numbers = IntStream.range(0, terms.size()).toArray();
        heads = new long[numbers.length];
        repeats = new FixedBitSet(numbers.length);
    }

    static Places of(BytesRefArray terms) {
        TermOrder order = new TermOrder(terms);
        order.sort(0, terms.size(), 0);
        int[] places = new int[terms.size()];
        int[] distinct = new int[terms.size() - order.repeats.cardinality()];
        for (int i = 0, place = -1; i < places.length; i++) {
            place += order.repeats.get(i) ? 0 : 1;
            places[order.numbers[i]] = place;
            distinct[place] = order.numbers[i];
        }
        return new Places(places, distinct);
    }

    /** These terms are alike up to the offset. */
    private void sort(int from, int to, int offset) {
        for (int i = from; i < to; i++) {
            heads[i] = head(terms.get(scratch, numbers[i]), offset);
        }
        sorter.sort(from, to);
        for (int start = from, end = from; start < to; start = end) {
            while (end < to && heads[end] == heads[start]) {
                end++;
            }
            if (end - start > 1 && (heads[start] & 0xFF) > STEP) {
                sort(start, end, offset + STEP);
            } else if (end - start > 1) {
                repeats.set(start + 1, end);
            }
        }
    }

    private static long head(BytesRef term, int offset) {
        long head = 0;
        for (int i = offset; i < offset + STEP; i++) {
            head = head << 8 | (i < term.length ? term.bytes[term.offset + i] & 0xFF : 0);
        }
        return head << 8 | Math.min(term.length - offset, STEP + 1);
    }

    private void exchange(int i, int j) {
        long head = heads[i];
        heads[i] = heads[j];
        heads[j] = head;
        int number = numbers[i];
        numbers[i] = numbers[j];
        numbers[j] = number;
    }
}
