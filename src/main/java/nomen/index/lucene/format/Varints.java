package nomen.index.lucene.format;

import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.RandomAccessInput;

/** Reads numbers below 2^30 of one to four bytes. The first two bits give the length, so decoding needs no branch. */
final class Varints {
    private final RandomAccessInput in;
    long position;

    /** Three bytes must follow the last number. */
    Varints(RandomAccessInput in, long position) {
        this.in = in;
        this.position = position;
    }

    static void write(DataOutput out, int number) throws IOException {
        if (number >>> 30 != 0) {
            throw new IOException("a segment has grown too large for its format");
        }
        int extra = number < 1 << 6 ? 0 : number < 1 << 14 ? 1 : number < 1 << 22 ? 2 : 3;
        for (int i = 0, word = number << 2 | extra; i <= extra; i++, word >>>= 8) {
            out.writeByte((byte) word);
        }
    }

    int next() throws IOException {
        int word = in.readInt(position);
        int extra = word & 3;
        position += extra + 1;
        return (word & -1 >>> (24 - 8 * extra)) >>> 2;
    }
}
