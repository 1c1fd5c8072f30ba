package nomen.index.lucene.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.packed.PackedInts;

/** The groups that meet one clause in one segment. Their ranges are decoded only if they are needed. */
final class GroupSet {
    /** Up to so many ranges are sorted and searched. More are quicker as one bit for each group. */
    private static final int SEARCHED_RANGES = 128;

    private static final int COARSE_BITS = 12;

    private final KeyTable table;
    private final int allGroups;
    private final List<Varints> entries = new ArrayList<>();
    private long postings;
    private int groups;

    /** Each is a start in the high half and an end in the low. They may overlap. */
    private long[] ranges = new long[0];

    /** A bit for each 2^shift groups, set if any of them is in the set. */
    private long[] bits = new long[0];

    private int shift;

    GroupSet(KeyTable table, int allGroups) {
        this.table = table;
        this.allGroups = allGroups;
    }

    void add(int key) throws IOException {
        Varints entry = table.groups(key);
        postings += entry.next();
        groups += entry.next();
        entries.add(entry);
    }

    /** No fewer than the names that have one of the groups. */
    long postings() {
        return postings;
    }

    /** A group that has several of the keys counts for each. */
    int groups() {
        return groups;
    }

    long[] ranges() throws IOException {
        int size = ranges.length;
        for (Varints entry : entries) {
            int count = entry.next();
            ranges = ArrayUtil.grow(ranges, size + count);
            for (int i = 0; i < count; i++) {
                long start = entry.next();
                ranges[size++] = start << 32 | (start + entry.next());
            }
        }
        entries.clear();
        ranges = size == ranges.length ? ranges : Arrays.copyOf(ranges, size);
        return ranges;
    }

    /** Must come before {@link #contains}. */
    void prepare() throws IOException {
        if (bits.length > 0) {
            return;
        }
        shift = ranges().length > SEARCHED_RANGES ? 0 : Math.max(0, PackedInts.bitsRequired(allGroups) - COARSE_BITS);
        FixedBitSet set = new FixedBitSet((allGroups >>> shift) + 1);
        for (long range : ranges) {
            set.set((int) (range >>> 32) >>> shift, (((int) range - 1) >>> shift) + 1);
        }
        bits = set.getBits();
        if (shift > 0) {
            join();
        }
    }

    private void join() {
        Arrays.sort(ranges);
        int size = 0;
        for (long range : ranges) {
            if (size > 0 && (int) (range >>> 32) <= (int) ranges[size - 1]) {
                ranges[size - 1] += Math.max(0, (int) range - (int) ranges[size - 1]);
            } else {
                ranges[size++] = range;
            }
        }
        ranges = Arrays.copyOf(ranges, size);
    }

    boolean contains(int group) {
        int bit = group >>> shift;
        return (bits[bit >>> 6] >>> bit & 1) != 0 && (shift == 0 || isInRange(group));
    }

    private boolean isInRange(int group) {
        int before = -Arrays.binarySearch(ranges, (long) group << 32 | 0xFFFFFFFFL) - 2;
        return before >= 0 && group < (int) ranges[before];
    }
}
