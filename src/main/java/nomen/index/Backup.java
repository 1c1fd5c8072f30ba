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
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import nomen.Internal;
import nomen.Phases;
import nomen.authority.Rules;

/**
 * A whole index in one file: its state, stored records and entries as of one moment, and then their SHA-256, in gzip.
 * It holds no keys, so it restores to any engine and any later version.
 */
public final class Backup {
    private static final byte[] SIGNATURE = "Nomen backup 3\n".getBytes(US_ASCII);

    /** Of a backup that has no entries. */
    private static final byte[] SECOND_SIGNATURE = "Nomen backup 2\n".getBytes(US_ASCII);

    /** Of a backup that has no checksum but gzip's. */
    private static final byte[] FIRST_SIGNATURE = "Nomen backup 1\n".getBytes(US_ASCII);

    private static final int MAX_ENTRY = 64 << 20;

    private Backup() {}

    /** Returns the number of records. It does not close the stream. */
    public static long write(IndexView view, OutputStream stream, LongConsumer progress) throws IOException {
        GZIPOutputStream packed = new GZIPOutputStream(stream, 1 << 16);
        MessageDigest digest = digest();
        DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new java.security.DigestOutputStream(packed, digest)));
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
            out.writeInt(0);
            view.forEachEntry(kept -> entry(out, kept.pack()));
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        out.writeInt(0);
        out.flush();
        packed.write(digest.digest());
        packed.finish();
        return count.get();
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (java.security.NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whether a stream starts as a backup of any version does. */
    @Internal
    public static boolean isBackup(InputStream stream) throws IOException {
        try {
            return Arrays.mismatch(new GZIPInputStream(stream).readNBytes(SIGNATURE.length - 2), SIGNATURE)
                    == SIGNATURE.length - 2;
        } catch (ZipException | EOFException e) {
            return false;
        }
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
        return restoreWith(stream, index, state -> rules, Phases.NONE);
    }

    /** The same, with rules that are chosen by the state in the backup, which has its configuration. */
    @Internal
    public static long restoreWith(
            InputStream stream, NameIndex index, Function<IndexState, Rules> rules, Phases phases) throws IOException {
        try {
            MessageDigest digest = digest();
            DataInputStream in = new DataInputStream(new java.security.DigestInputStream(
                    new BufferedInputStream(new GZIPInputStream(stream, 1 << 16)), digest));
            byte[] signature = in.readNBytes(SIGNATURE.length);
            if (Stream.of(SIGNATURE, SECOND_SIGNATURE, FIRST_SIGNATURE)
                    .noneMatch(known -> Arrays.equals(signature, known))) {
                throw new ZipException("no signature");
            }
            IndexState state = state(entry(in));
            try (IndexUpdate update = IndexUpdate.begin(
                    index, rules.apply(state), UpdateOptions.of(UpdateOptions.Rebuild.DISCARD), phases)) {
                state.properties().forEach(update::set);
                long count = 0;
                for (byte[] record = entry(in); record.length > 0; record = entry(in), count++) {
                    update.restore(StoredRecord.unpack(record, 0));
                }
                if (Arrays.equals(signature, SIGNATURE)) {
                    for (byte[] kept = entry(in); kept.length > 0; kept = entry(in)) {
                        update.entries().restore(Entry.unpack(kept, 0));
                    }
                }
                byte[] expected = Arrays.equals(signature, FIRST_SIGNATURE) ? new byte[0] : digest.digest();
                // Reading to the end also verifies gzip's own checksum.
                if (!Arrays.equals(in.readNBytes(expected.length + 1), expected)) {
                    throw new ZipException("a wrong checksum");
                }
                update.commit();
                return count;
            }
        } catch (ZipException
                | EOFException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | IndexDamagedException e) {
            throw new IOException("it is not a whole Nomen backup, or it is damaged", e);
        }
    }

    private static IndexState state(byte[] entry) {
        Unpacker in = new Unpacker(entry, 0);
        List<String> keys = in.texts();
        List<String> values = in.texts();
        Map<String, String> properties = new TreeMap<>();
        IntStream.range(0, keys.size()).forEach(i -> properties.put(keys.get(i), values.get(i)));
        return new IndexState(properties);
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
