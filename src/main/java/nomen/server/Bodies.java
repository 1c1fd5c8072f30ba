package nomen.server;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import nomen.Internal;
import nomen.marc.CountingStream;

/** Reads request bodies within a limit, whether or not their length is declared. */
public final class Bodies {
    private static final int MAX_SMALL_BYTES = 1 << 20;

    private Bodies() {}

    /** A form, a query or one record. */
    public static byte[] small(Context context) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        copy(context, out, MAX_SMALL_BYTES);
        return out.toByteArray();
    }

    @Internal
    public static void copy(Context context, OutputStream out, long limit) throws IOException {
        check(context.req().getContentLengthLong(), limit);
        AtomicLong size = new AtomicLong();
        new CountingStream(context.req().getInputStream(), count -> check(size.addAndGet(count), limit))
                .transferTo(out);
    }

    private static void check(long size, long limit) {
        if (size > limit) {
            throw new Problem(413, "the body is larger than the limit of " + (limit >> 20) + " MB");
        }
    }
}
