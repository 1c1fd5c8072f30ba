package nomen.marc;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells a listener of every run of bytes that is read. */
public final class CountingStream extends FilterInputStream {
    private final LongConsumer listener;

    public CountingStream(InputStream in, LongConsumer listener) {
        super(in);
        this.listener = listener;
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        listener.accept(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        listener.accept(Math.max(0, count));
        return count;
    }

    /** Never 0: Java's gzip reader takes that for the end, and would drop the later members of a pipe. */
    @Override
    public int available() {
        return 1;
    }
}
