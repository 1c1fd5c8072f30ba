package nomen.index.lucene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nomen.index.Entry;
import nomen.index.IndexChange;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.RecordDocuments;
import org.apache.lucene.store.Lock;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Replaces an index that Lucene cannot open. The new one is built inside its folder, and takes its place once whole. */
final class Replacement implements IndexChange {
    private static final Pattern LUCENES = Pattern.compile("_.*\\..*|(pending_)?segments.*");

    private final LuceneIndex damaged;
    private final Path folder;
    private final Lock lock;
    private final Path inner;
    private final LuceneIndex fresh;
    private final IndexChange change;

    Replacement(LuceneIndex damaged, Path folder, Lock lock) throws IOException {
        this.damaged = damaged;
        this.folder = folder;
        this.lock = lock;
        inner = folder.resolve(".restoring");
        IOUtils.rm(inner);
        fresh = new LuceneIndex(inner, message -> {});
        change = fresh.change();
    }

    /** Whether Lucene would take a file for one of its own. */
    static boolean isLucenes(Path file) {
        return LUCENES.matcher(file.getFileName().toString()).matches();
    }

    @Override
    public @Nullable IndexView before() {
        return null;
    }

    @Override
    public void clear() {
        change.clear();
    }

    @Override
    public boolean clear(String source) {
        return change.clear(source);
    }

    @Override
    public void put(RecordDocuments documents, boolean replaces) {
        change.put(documents, replaces);
    }

    @Override
    public void put(Entry entry, boolean replaces) {
        change.put(entry, replaces);
    }

    @Override
    public void flush() {
        change.flush();
    }

    /** The file that names the others, segments_N, sorts last, and so arrives last. */
    @Override
    public void commit(IndexState state) {
        change.commit(state);
        try (Stream<Path> old = Files.list(folder);
                Stream<Path> made = Files.list(inner)) {
            IOUtils.rm(old.filter(Replacement::isLucenes).toArray(Path[]::new));
            for (Path file : made.filter(Replacement::isLucenes).sorted().toList()) {
                Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
            }
            IOUtils.fsync(folder, true);
        } catch (IOException e) {
            throw damaged.unwritable(e);
        }
        damaged.refresh(any -> true);
    }

    @Override
    public void close() {
        try (lock) {
            try (fresh) {
                change.close();
            }
            IOUtils.rm(inner);
        } catch (IOException e) {
            throw damaged.unwritable(e);
        }
    }
}
