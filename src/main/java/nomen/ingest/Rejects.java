package nomen.ingest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import nomen.NomenException;
import nomen.marc.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * Saves rejected records as their files had them, so that they can be mended and loaded. Records of a second format
 * go to FILE.2, and so on. Nothing is created if nothing is rejected.
 */
final class Rejects implements AutoCloseable {
    private final @Nullable Path file;
    private final Map<Envelope, OutputStream> outputs = new LinkedHashMap<>();

    Rejects(@Nullable Path file) {
        this.file = file;
    }

    void save(byte[] content, Envelope envelope) {
        if (file == null) {
            return;
        }
        try {
            OutputStream out = outputs.get(envelope);
            if (out == null) {
                out = new BufferedOutputStream(
                        Files.newOutputStream(outputs.isEmpty() ? file : Path.of(file + "." + (outputs.size() + 1))));
                outputs.put(envelope, out);
                out.write(envelope.opening().getBytes(ISO_8859_1));
            }
            out.write(content);
            out.write(envelope.separator(content).getBytes(ISO_8859_1));
        } catch (IOException e) {
            throw NomenException.cannot("write " + file, e);
        }
    }

    @Override
    public void close() {
        try {
            for (Map.Entry<Envelope, OutputStream> entry : outputs.entrySet()) {
                try (OutputStream out = entry.getValue()) {
                    out.write(entry.getKey().closing().getBytes(ISO_8859_1));
                }
            }
        } catch (IOException e) {
            throw NomenException.cannot("write " + file, e);
        }
    }
}
