package nomen.index;

import nomen.Internal;
import nomen.authority.EntityType;
import nomen.authority.Role;

/**
 * The fixed order of names in the index. It follows the contract's order as far as that is known before the query,
 * so that an engine can stop after the first few matches.
 */
public final class Ranks {
    /** Ranks from here to {@link #RECORDS} are entries, by kind and place. */
    @Internal
    public static final long ENTRIES = 1L << 61;

    /** Ranks from here up are stored records, in the order of loading. */
    public static final long RECORDS = 1L << 62;

    private static final int USAGE_BITS = 10;
    private static final int TIE_BITS = 36;

    private Ranks() {}

    /** Authorized forms, then the other names of the entity, then related names, then suppressed tracings. */
    public static int standing(Role role, boolean suppressed) {
        if (suppressed) {
            return 3;
        }
        return switch (role) {
            case IDENTIFIER, AUTHORIZED -> 0;
            case PARALLEL, VARIANT, FORMER -> 1;
            case RELATED -> 2;
        };
    }

    /** Until usage is learned, the number of names that cataloguers gave an entity shows how well known it is. */
    @Internal
    public static long of(RecordSummary record, Role role, boolean suppressed, int namesInRecord, int words, long tie) {
        long rank = record.living() ? standing(role, suppressed) : 4;
        rank = rank << 1 | (record.type() == EntityType.WORK ? 1 : 0);
        rank = rank << USAGE_BITS | ((1 << USAGE_BITS) - 1 - scaled(record.usage()));
        rank = rank << 2 | (namesInRecord >= 40 ? 0 : namesInRecord >= 15 ? 1 : namesInRecord >= 6 ? 2 : 3);
        rank = rank << 3 | Math.min(words, 7);
        return rank << TIE_BITS | tie >>> (Long.SIZE - TIE_BITS);
    }

    /** The rank without its arbitrary part. */
    public static long prominence(long rank) {
        return rank >>> TIE_BITS;
    }

    /** Exact up to 256, and within two per cent above. */
    private static int scaled(int usage) {
        return usage < 256 ? usage : (int) Math.min((1 << USAGE_BITS) - 1, 256 + 48 * StrictMath.log(usage / 256.0));
    }
}
