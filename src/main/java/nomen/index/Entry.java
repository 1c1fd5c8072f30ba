package nomen.index;

import java.time.Instant;
import java.util.List;
import nomen.Internal;

/**
 * What an index keeps beside its records, such as a decision. Entries are committed with records, and outlast every
 * rebuild and backup. Every later release must read this form.
 *
 * @param key unique within its kind: putting it again replaces the entry
 * @param place orders a kind's entries as they were put, and tells when that was
 * @param about the ids by which {@link IndexView#entries} finds it
 */
@Internal
public record Entry(Kind kind, String key, long place, List<String> about, List<String> values) {
    private static final int PLACE_BITS = 56;

    /** A place is a time in milliseconds, and then a count. */
    private static final int COUNT_BITS = 12;

    /** Their order is stored: add only at the end. */
    public enum Kind {
        DECISION,
        CHANGE,
        /** What a scan or a check has found, in sum. */
        REPORT,
        PAIRS,
        EVIDENCE,
        FINDINGS;

        /** The rank of the entry at a place. */
        public long rank(long place) {
            return Ranks.ENTRIES + ((long) number() << PLACE_BITS) + Math.min(place, (1L << PLACE_BITS) - 1);
        }

        /** The key of the entries about an id. */
        public String about(String id) {
            return Keys.entry(number(), id);
        }

        private int number() {
            return List.of(values()).indexOf(this);
        }
    }

    /** No entry put at or after this time has a lower place. */
    public static long placeAt(Instant time) {
        long latest = (1L << (PLACE_BITS - COUNT_BITS)) - 1;
        return time.isBefore(Instant.EPOCH)
                ? 0
                : time.isAfter(Instant.ofEpochMilli(latest)) ? latest << COUNT_BITS : time.toEpochMilli() << COUNT_BITS;
    }

    public Instant time() {
        return Instant.ofEpochMilli(place >> COUNT_BITS);
    }

    public long rank() {
        return kind.rank(place);
    }

    /** Unique among entries. */
    public String id() {
        return kind.number() + " " + key;
    }

    public List<String> keys() {
        return about.stream().map(kind::about).toList();
    }

    public byte[] pack() {
        return new Packer()
                .number(kind.number())
                .text(key)
                .text(Long.toString(place))
                .texts(about)
                .texts(values)
                .bytes();
    }

    public static Entry unpack(byte[] bytes, int offset) {
        Unpacker in = new Unpacker(bytes, offset);
        return new Entry(Kind.values()[in.number()], in.text(), Long.parseLong(in.text()), in.texts(), in.texts());
    }
}
