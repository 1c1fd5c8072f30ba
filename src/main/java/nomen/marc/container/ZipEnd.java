package nomen.marc.container;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Watches a zip archive for the mark of its end. Java's reader takes one that is cut between members for whole. */
public final class ZipEnd extends FilterInputStream {
    private static final int SIGNATURE = 0x504B0506;
    private static final int RECORD = 18;
    private static final int LONGEST_COMMENT = 0xFFFF;

    private int window;
    private long sinceSignature = -1;

    public ZipEnd(InputStream in) {
        super(in);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        for (int i = 0; i < count; i++) {
            window = window << 8 | (buffer[offset + i] & 0xFF);
            sinceSignature = window == SIGNATURE ? 0 : sinceSignature < 0 ? -1 : sinceSignature + 1;
        }
        return count;
    }

    /** Reads the rest, and fails unless the archive ends there. */
    public void require() throws IOException {
        transferTo(OutputStream.nullOutputStream());
        if (sinceSignature < RECORD || sinceSignature > RECORD + LONGEST_COMMENT) {
            throw new EOFException("it has no table of contents");
        }
    }
}
