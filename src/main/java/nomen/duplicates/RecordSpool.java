package nomen.duplicates;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import nomen.NomenException;
import nomen.Scratch;
import nomen.index.StoredRecord;

/** Stored records in a temporary file, by ordinal: the heap holds eight bytes for each. Add them all, then read. */
final class RecordSpool implements AutoCloseable {
    private final Scratch scratch = new Scratch("nomen-duplicates");
    private final Longs offsets = new Longs();
    private final FileChannel file;
    private final OutputStream out;

    RecordSpool() {
        try {
            file = FileChannel.open(
                    scratch.folder().resolve("records"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw failure(e);
        }
        out = new BufferedOutputStream(java.nio.channels.Channels.newOutputStream(file), 1 << 16);
        offsets.add(0);
    }

    /** Returns the record's ordinal. */
    int add(StoredRecord record) {
        byte[] bytes = record.pack();
        try {
            out.write(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
        offsets.add(offsets.get(offsets.size() - 1) + bytes.length);
        return offsets.size() - 2;
    }

    StoredRecord get(int ordinal) {
        ByteBuffer bytes = ByteBuffer.allocate((int) (offsets.get(ordinal + 1) - offsets.get(ordinal)));
        try {
            out.flush();
            while (bytes.hasRemaining()) {
                if (file.read(bytes, offsets.get(ordinal) + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return StoredRecord.unpack(bytes.array(), 0);
    }

    private NomenException failure(IOException cause) {
        return NomenException.cannot("use the temporary folder " + scratch.folder(), cause);
    }

    @Override
    public void close() {
        try (scratch) {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
