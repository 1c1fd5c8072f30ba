package nomen.index.lucene.format;

import java.io.IOException;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefHash;

/** Collects the keys of the groups, which come in order, and writes them as a {@link KeyTable}. */
final class KeyTableWriter {
    private final BytesRefHash keys = new BytesRefHash();

    /** For each key in the order of arrival: its postings, and where its latest range is. */
    private int[] tallies = new int[64];

    /** For each range: its start, its end, and where its key's range before it is. None is at 0. */
    private int[] ranges = new int[64];

    private int rangesEnd = 3;
    private int[] labels = new int[64];
    private int groups;

    void add(BytesRef term, int postings) {
        BytesRef key = new BytesRef(term.bytes, term.offset, 0);
        for (int at = term.offset, end = at + term.length; at <= end; at++) {
            if (at == end || term.bytes[at] == KeyGroup.SEPARATOR) {
                key.length = at - key.offset;
                int number = keys.add(key);
                number = number < 0 ? ~number : number;
                if (key.offset == term.offset) {
                    labels = ArrayUtil.grow(labels, groups + 1);
                    labels[groups] = number;
                }
                addToKey(number, postings);
                key.offset = at + 1;
            }
        }
        groups++;
    }

    private void addToKey(int key, int postings) {
        tallies = ArrayUtil.grow(tallies, 2 * key + 2);
        tallies[2 * key] += postings;
        int latest = tallies[2 * key + 1];
        if (latest > 0 && ranges[latest + 1] == groups) {
            ranges[latest + 1]++;
        } else {
            ranges = ArrayUtil.grow(ranges, rangesEnd + 3);
            tallies[2 * key + 1] = rangesEnd;
            ranges[rangesEnd++] = groups;
            ranges[rangesEnd++] = groups + 1;
            ranges[rangesEnd++] = latest;
        }
    }

    /** Writes the number of each group's label, and then the table. */
    KeyTable.Layout writeTo(IndexOutput out) throws IOException {
        int size = keys.size();
        int[] sorted = keys.sort();
        int[] numbers = new int[size];
        for (int number = 0; number < size; number++) {
            numbers[sorted[number]] = number;
        }
        for (int group = 0; group < groups; group++) {
            out.writeInt(numbers[labels[group]]);
        }
        long entries = out.getFilePointer();
        int[] offsets = new int[size];
        long[] hashes = new long[2 * size];
        int hashCount = size;
        BytesRef key = new BytesRef();
        for (int number = 0; number < size; number++) {
            offsets[number] = Math.toIntExact(out.getFilePointer() - entries);
            writeEntry(out, sorted[number], keys.get(sorted[number], key));
            String text = key.utf8ToString();
            hashes[number] = KeyTable.hash(text);
            if (text.length() >= KeyTable.START && KeyTable.startHash(text) != hashes[hashCount - 1]) {
                hashes[hashCount++] = KeyTable.startHash(text);
            }
        }
        long offsetsStart = writeInts(out, offsets);
        int[] slots = slots(hashes, hashCount, size);
        return new KeyTable.Layout(entries, offsetsStart, writeInts(out, slots), size, slots.length);
    }

    private void writeEntry(IndexOutput out, int key, BytesRef text) throws IOException {
        int groupCount = 0;
        int rangeCount = 0;
        for (int at = tallies[2 * key + 1]; at > 0; at = ranges[at + 2]) {
            groupCount += ranges[at + 1] - ranges[at];
            rangeCount++;
        }
        Varints.write(out, text.length);
        out.writeBytes(text.bytes, text.offset, text.length);
        Varints.write(out, tallies[2 * key]);
        Varints.write(out, groupCount);
        Varints.write(out, rangeCount);
        for (int at = tallies[2 * key + 1]; at > 0; at = ranges[at + 2]) {
            Varints.write(out, ranges[at]);
            Varints.write(out, ranges[at + 1] - ranges[at]);
        }
    }

    /** The hashes are those of the keys, and then those of their starts. */
    private static int[] slots(long[] hashes, int count, int size) {
        int[] slots = new int[count * 7 / 4 + 1];
        int numberMask = KeyTable.numberMask(size);
        for (int i = 0; i < count; i++) {
            int slot = KeyTable.slot(hashes[i], slots.length);
            while (slots[slot] != 0) {
                slot = (slot + 1) % slots.length;
            }
            slots[slot] = ((int) hashes[i] & ~numberMask) | (i < size ? i + 1 : numberMask);
        }
        return slots;
    }

    private static long writeInts(IndexOutput out, int[] numbers) throws IOException {
        long start = out.alignFilePointer(Integer.BYTES);
        for (int number : numbers) {
            out.writeInt(number);
        }
        return start;
    }
}
