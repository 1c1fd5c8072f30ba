package nomen.marc.container;

import java.io.InputStream;
import nomen.BadInputException;
import nomen.marc.CountingStream;

/** Stops an archive that unpacks to far more than records ever do. MARC XML shrinks by about 30 to 1. */
public final class UnpackLimit {
    private static final long FREE_BYTES = 64L << 20;
    private static final long MAX_RATIO = 200;

    private final String file;
    private long packed;
    private long unpacked;

    public UnpackLimit(String file) {
        this.file = file;
    }

    public InputStream packed(InputStream in) {
        return new CountingStream(in, count -> packed += count);
    }

    public InputStream unpacked(InputStream in) {
        return new CountingStream(in, count -> {
            unpacked += count;
            if (unpacked > FREE_BYTES + MAX_RATIO * packed) {
                throw new BadInputException(file + " unpacks to more than the limit of " + MAX_RATIO
                        + " times its size; if it is sound, unpack it first");
            }
        });
    }
}
