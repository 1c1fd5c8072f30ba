package nomen.index.lucene.format;

import java.io.IOException;
import java.util.Collection;
import org.apache.lucene.internal.hppc.BitMixer;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.packed.PackedInts;

/**
 * One segment's keys in order, each with the groups that have it. An entry is the key, how many postings and groups it
 * has, and the groups as ranges. A hash table finds a key, or that none starts so, in about one memory access: a
 * misspelt word is sought under hundreds of keys that are not there.
 */
final class KeyTable {
    /** The hash table also has the first characters of the keys, if they are this many. */
    static final int START = 6;

    private final RandomAccessInput in;
    private final Layout layout;
    private final int numberMask;

    /** Where the entries, their offsets and the hash table are in the file. */
    record Layout(long entries, long offsets, long slots, int size, int slotCount) {
        static Layout read(DataInput in) throws IOException {
            return new Layout(in.readLong(), in.readLong(), in.readLong(), in.readInt(), in.readInt());
        }

        void write(DataOutput out) throws IOException {
            out.writeLong(entries);
            out.writeLong(offsets);
            out.writeLong(slots);
            out.writeInt(size);
            out.writeInt(slotCount);
        }
    }

    KeyTable(RandomAccessInput in, Layout layout) {
        this.in = in;
        this.layout = layout;
        this.numberMask = numberMask(layout.size());
    }

    /** These bits of a slot are a key's number plus one, or all set for a start. The others are bits of its hash. */
    static int numberMask(int size) {
        return (int) PackedInts.maxValue(PackedInts.bitsRequired(size + 1L));
    }

    static long hash(String key) {
        return BitMixer.mix64(key.hashCode());
    }

    static long startHash(String key) {
        int hash = 7;
        for (int i = 0; i < START; i++) {
            hash = 131 * hash + key.charAt(i);
        }
        return BitMixer.mix64(hash);
    }

    static int slot(long hash, int slotCount) {
        return (int) (((hash >>> 32) * slotCount) >>> 32);
    }

    int size() {
        return layout.size();
    }

    /** Gives the numbers of those of the keys that are here. */
    void forEachOf(Collection<String> keys, IOConsumer<Integer> visitor) throws IOException {
        int[] firsts = new int[keys.size()];
        int at = 0;
        for (String key : keys) {
            firsts[at++] = slot(hash(key), layout.slotCount());
        }
        // With no test between them, the processor waits for many slots at once.
        for (int i = 0; i < firsts.length; i++) {
            firsts[i] = held(firsts[i]);
        }
        at = 0;
        for (String key : keys) {
            int number = firsts[at++] == 0 ? -1 : find(key);
            if (number >= 0) {
                visitor.accept(number);
            }
        }
    }

    private int find(String key) throws IOException {
        long hash = hash(key);
        for (int slot = slot(hash, layout.slotCount()), held; (held = held(slot)) != 0; slot = after(slot)) {
            int number = (held & numberMask) - 1;
            if (((held ^ (int) hash) & ~numberMask) == 0 && number < size()) {
                BytesRef text = new BytesRef(key);
                if (entry(number).next() == text.length && compareStart(number, text) == 0) {
                    return number;
                }
            }
        }
        return -1;
    }

    /** Gives the numbers of the keys that start with a prefix. */
    void forEachStarting(String prefix, IOConsumer<Integer> visitor) throws IOException {
        if (prefix.length() >= START && !mayHaveStart(startHash(prefix))) {
            return;
        }
        BytesRef text = new BytesRef(prefix);
        int low = 0;
        for (int high = size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (compareStart(middle, text) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (; low < size() && compareStart(low, text) == 0; low++) {
            visitor.accept(low);
        }
    }

    private boolean mayHaveStart(long hash) throws IOException {
        for (int slot = slot(hash, layout.slotCount()), held; (held = held(slot)) != 0; slot = after(slot)) {
            if (held == ((int) hash | numberMask)) {
                return true;
            }
        }
        return false;
    }

    private int held(int slot) throws IOException {
        return in.readInt(layout.slots() + 4L * slot);
    }

    private int after(int slot) {
        return slot + 1 == layout.slotCount() ? 0 : slot + 1;
    }

    /** Zero if the key starts with the text. */
    private int compareStart(int number, BytesRef text) throws IOException {
        Varints entry = entry(number);
        int length = entry.next();
        for (int i = 0; i < text.length; i++) {
            int order = i == length ? -1 : Byte.compareUnsigned(in.readByte(entry.position + i), text.bytes[i]);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    private Varints entry(int number) throws IOException {
        return new Varints(in, layout.entries() + in.readInt(layout.offsets() + 4L * number));
    }

    void appendKey(int number, BytesRefBuilder text) throws IOException {
        Varints entry = entry(number);
        for (int i = 0, length = entry.next(); i < length; i++) {
            text.append(in.readByte(entry.position + i));
        }
    }

    /** What follows a key: its postings, groups and ranges, counted, and each range's start and length. */
    Varints groups(int number) throws IOException {
        Varints entry = entry(number);
        int length = entry.next();
        entry.position += length;
        return entry;
    }
}
