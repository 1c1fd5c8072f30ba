package nomen.index.update;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import nomen.NomenException;
import nomen.Scratch;
import org.jspecify.annotations.Nullable;

/** Byte strings that are added and then read once, in order. Beyond a few megabytes they wait in a temporary file. */
final class Spool implements AutoCloseable {
    private static final int IN_MEMORY = 4 << 20;

    private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
    private @Nullable Scratch scratch;
    private long count;

    void add(byte[] bytes) {
        recent.writeBytes(
                ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        recent.writeBytes(bytes);
        count++;
        if (recent.size() > IN_MEMORY) {
            scratch = scratch == null ? new Scratch("nomen-update") : scratch;
            try (OutputStream out =
                    Files.newOutputStream(file(scratch), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                recent.writeTo(out);
                recent.reset();
            } catch (IOException e) {
                throw NomenException.cannot("write in " + scratch.folder(), e);
            }
        }
    }

    long size() {
        return count;
    }

    private static Path file(Scratch scratch) {
        return scratch.folder().resolve("spool");
    }

    void forEach(Consumer<byte[]> visitor) {
        try (DataInputStream in = new DataInputStream(new java.io.SequenceInputStream(
                scratch == null
                        ? InputStream.nullInputStream()
                        : new BufferedInputStream(Files.newInputStream(file(scratch))),
                new ByteArrayInputStream(recent.toByteArray())))) {
            for (long i = 0; i < count; i++) {
                visitor.accept(in.readNBytes(in.readInt()));
            }
        } catch (IOException e) {
            throw NomenException.cannot("read a temporary file", e);
        }
    }

    @Override
    public void close() {
        if (scratch != null) {
            scratch.close();
        }
    }
}
