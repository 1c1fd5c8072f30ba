package nomen.ingest;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import nomen.NomenException;
import nomen.marc.MarcInput;

/**
 * A named stream of records.
 *
 * @param size in bytes; 0 if unknown
 */
public record Input(String name, long size, Opener opener) {
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** The inputs that paths name. Fails at once if one is missing. */
    public static List<Input> of(List<Path> paths) {
        List<Input> inputs = new ArrayList<>();
        for (Path path : paths) {
            try {
                inputs.add(new Input(path.toString(), Files.size(path), () -> Files.newInputStream(path)));
            } catch (IOException e) {
                throw NomenException.cannot("read " + path, e);
            }
        }
        return inputs;
    }

    /** Reads the records into a sink, telling {@code progress} of every run of bytes. */
    public void read(MarcInput reader, LongConsumer progress) {
        try (InputStream in = new FilterInputStream(opener.open()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                progress.accept(Math.max(0, count));
                return count;
            }
        }) {
            reader.read(in, name);
        } catch (IOException e) {
            throw NomenException.cannot("read " + name, e);
        }
    }
}
