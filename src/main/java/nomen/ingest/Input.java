package nomen.ingest;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import nomen.Internal;
import nomen.NomenException;
import nomen.index.lucene.LuceneIndex;
import nomen.marc.CountingStream;
import nomen.marc.Encoding;
import nomen.marc.MarcInput;
import nomen.marc.NoRecordsException;
import nomen.marc.RecordSink;
import org.jspecify.annotations.Nullable;

/**
 * A named stream of records.
 *
 * @param size in bytes; 0 if unknown
 * @param optional whether it may hold no records, like a file that was only found in a folder
 */
public record Input(String name, long size, boolean optional, Opener opener) {
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** The files that paths name, those in their folders by name, and standard input for "-". Fails if one is missing. */
    public static List<Input> of(List<Path> paths) {
        List<Input> inputs = new ArrayList<>();
        for (Path path : paths) {
            try {
                if (path.toString().equals("-")) {
                    inputs.add(new Input("standard input", redirectedSize(), false, () -> System.in));
                } else if (!Files.isDirectory(path)) {
                    inputs.add(file(path, false));
                } else if (!addFolder(path, inputs, new HashSet<>())) {
                    throw new NomenException("the folder " + path + " holds no files of records");
                }
            } catch (IOException e) {
                throw NomenException.cannot("read " + path, e);
            }
        }
        return inputs;
    }

    /** Standard input has a size only where it comes straight from a file. */
    private static long redirectedSize() {
        File in = new File("/dev/stdin");
        return in.isFile() ? in.length() : 0;
    }

    /** In bytes, as far as it is known. */
    @Internal
    public static long totalSize(List<Input> inputs) {
        return inputs.stream().mapToLong(Input::size).sum();
    }

    private static Input file(Path path, boolean optional) throws IOException {
        return new Input(path.toString(), Files.size(path), optional, () -> Files.newInputStream(path));
    }

    /** Leaves out hidden files and index folders. False if nothing is left. */
    private static boolean addFolder(Path folder, List<Input> inputs, Set<Path> visited) throws IOException {
        if (!visited.add(folder.toRealPath()) || Files.exists(folder.resolve(LuceneIndex.LOCK_FILE))) {
            return false;
        }
        int before = inputs.size();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path path : files.filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList()) {
                if (Files.isDirectory(path)) {
                    addFolder(path, inputs, visited);
                } else if (Files.isRegularFile(path)) {
                    inputs.add(file(path, true));
                }
            }
        }
        return inputs.size() > before;
    }

    /** Fails if a file that is about to be written is one of the inputs. */
    public static void refuseToOverwrite(Path output, List<Input> inputs) {
        for (Input input : inputs) {
            try {
                Path path = Path.of(input.name());
                if (Files.exists(output) && Files.exists(path) && Files.isSameFile(output, path)) {
                    throw new NomenException(output + " is also an input, and would be overwritten; name another file");
                }
            } catch (IOException e) {
                throw NomenException.cannot("read " + input.name(), e);
            }
        }
    }

    /** Reads the records into a sink, telling {@code progress} of every run of bytes. */
    public void read(RecordSink sink, @Nullable Encoding encoding, LongConsumer progress) {
        try (InputStream in = new CountingStream(opener.open(), progress)) {
            new MarcInput(sink, encoding).read(in, name);
        } catch (NoRecordsException e) {
            if (!optional) {
                throw e;
            }
            sink.skipped(e);
        } catch (IOException e) {
            throw NomenException.cannot("read " + name, e);
        }
    }
}
