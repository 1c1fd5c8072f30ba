package nomen.index;

/** A set of hashes in eight to twenty bytes each, where a {@code HashSet} would take fifty. */
public final class LongSet {
    private long[] slots = new long[64];
    private int size;

    /** Whether the value is new. Values must be well mixed; 0 and 1 count as one. */
    public boolean add(long hash) {
        long value = hash == 0 ? 1 : hash;
        int slot = find(slots, value);
        if (slots[slot] == value) {
            return false;
        }
        slots[slot] = value;
        if (++size > slots.length * 0.8) {
            long[] larger = new long[slots.length * 2];
            for (long kept : slots) {
                if (kept != 0) {
                    larger[find(larger, kept)] = kept;
                }
            }
            slots = larger;
        }
        return true;
    }

    public boolean contains(long hash) {
        return slots[find(slots, hash == 0 ? 1 : hash)] != 0;
    }

    void clear() {
        slots = new long[64];
        size = 0;
    }

    private static int find(long[] slots, long value) {
        int slot = (int) (value >>> 8) & (slots.length - 1);
        while (slots[slot] != 0 && slots[slot] != value) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
