package nomen.marc.container;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Java's reader takes a file that is cut inside a later member's header for whole. This one does not. */
public final class WholeGzip extends GZIPInputStream {
    private static final int TRAILER = 8;

    public WholeGzip(InputStream in, int bufferSize) throws IOException {
        super(in, bufferSize);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && inf.getRemaining() > TRAILER && buf[len - inf.getRemaining() + TRAILER] == (byte) GZIP_MAGIC) {
            throw new EOFException("it ends inside the header of a member");
        }
        return count;
    }
}
