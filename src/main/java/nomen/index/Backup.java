package nomen.index;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import nomen.authority.Rules;

/**
 * A whole index in one file: its state and stored records as of one moment, in gzip, whose checksum guards them.
 * It holds no keys, so it restores to any engine and any later version.
 */
public final class Backup {
    private static final byte[] SIGNATURE = "Nomen backup 1\n".getBytes(US_ASCII);
    private static final int MAX_ENTRY = 64 << 20;

    private Backup() {}

    /** Returns the number of records. It does not close the stream. */
    public static long write(IndexView view, OutputStream stream, LongConsumer progress) throws IOException {
        GZIPOutputStream packed = new GZIPOutputStream(stream, 1 << 16);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(packed));
        out.write(SIGNATURE);
        Map<String, String> state = new TreeMap<>(view.state().properties());
        entry(
                out,
                new Packer()
                        .texts(List.copyOf(state.keySet()))
                        .texts(List.copyOf(state.values()))
                        .bytes());
        AtomicLong count = new AtomicLong();
        try {
            view.forEachRecord(record -> {
                entry(out, record.pack());
                count.incrementAndGet();
                progress.accept(1);
            });
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        out.writeInt(0);
        out.flush();
        packed.finish();
        return count.get();
    }

    private static void entry(DataOutputStream out, byte[] bytes) {
        try {
            out.writeInt(bytes.length);
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes the backup the index's whole content, all or nothing. Returns the number of records. */
    public static long restore(InputStream stream, NameIndex index, Rules rules) throws IOException {
        try {
            DataInputStream in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(stream, 1 << 16)));
            if (!Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)) {
                throw new ZipException("no signature");
            }
            return restore(in, index, rules);
        } catch (ZipException | EOFException | IndexOutOfBoundsException e) {
            throw new IOException("it is not a whole Nomen backup", e);
        }
    }

    private static long restore(DataInputStream in, NameIndex index, Rules rules) throws IOException {
        Unpacker state = new Unpacker(entry(in), 0);
        List<String> keys = state.texts();
        List<String> values = state.texts();
        try (IndexUpdate update =
                IndexUpdate.begin(index, rules, UpdateOptions.of(UpdateOptions.Rebuild.DISCARD), none -> {})) {
            IntStream.range(0, keys.size()).forEach(i -> update.set(keys.get(i), values.get(i)));
            long count = 0;
            for (byte[] record = entry(in); record.length > 0; record = entry(in), count++) {
                update.restore(StoredRecord.unpack(record, 0));
            }
            // Reading to the end verifies the checksum.
            if (in.read() >= 0) {
                throw new ZipException("data after the end");
            }
            update.commit();
            return count;
        }
    }

    private static byte[] entry(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > MAX_ENTRY) {
            throw new ZipException("an impossible length");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }
}
