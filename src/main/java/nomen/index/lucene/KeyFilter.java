package nomen.index.lucene;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/**
 * A Bloom filter of one segment's keys and of their first letters. A misspelt word is sought under hundreds of
 * keys, and this says of nearly all that they are absent without a seek in the dictionary.
 */
final class KeyFilter {
    /** Says that anything may be there. */
    static final KeyFilter OPEN = new KeyFilter(new long[] {-1L});

    private static final int START = 6;
    private static final int KEYS_PER_WORD = 3;

    private final long[] bits;

    private KeyFilter(long[] bits) {
        this.bits = bits;
    }

    static KeyFilter of(LeafReader reader) throws IOException {
        Terms terms = reader.terms(Fields.KEYS);
        if (terms == null) {
            return OPEN;
        }
        KeyFilter filter = new KeyFilter(new long[(int) (terms.size() / KEYS_PER_WORD) + 1]);
        TermsEnum keys = terms.iterator();
        for (BytesRef term = keys.next(); term != null; term = keys.next()) {
            String key = term.utf8ToString();
            filter.add(key.hashCode());
            if (key.length() >= START) {
                filter.add(startHash(key));
            }
        }
        return filter;
    }

    boolean mayHave(String key) {
        return has(key.hashCode());
    }

    boolean mayHaveStart(String prefix) {
        return prefix.length() < START || has(startHash(prefix));
    }

    private static int startHash(String key) {
        int hash = 7;
        for (int i = 0; i < START; i++) {
            hash = 131 * hash + key.charAt(i);
        }
        return hash;
    }

    private void add(int hash) {
        long mixed = hash * 0x9E3779B97F4A7C15L;
        bits[slot(mixed)] |= mask(mixed);
    }

    private boolean has(int hash) {
        long mixed = hash * 0x9E3779B97F4A7C15L;
        return (~bits[slot(mixed)] & mask(mixed)) == 0;
    }

    private int slot(long mixed) {
        return (int) (((mixed >>> 32) * bits.length) >>> 32);
    }

    /** All three bits are in one word, so that a test is one memory access. */
    private static long mask(long mixed) {
        return (1L << (mixed >>> 14)) | (1L << (mixed >>> 20)) | (1L << (mixed >>> 26));
    }
}
