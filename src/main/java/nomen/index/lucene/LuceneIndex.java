package nomen.index.lucene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nomen.NomenException;
import nomen.index.IndexChange;
import nomen.index.IndexDamagedException;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.lucene.format.Damage;
import nomen.index.lucene.read.LuceneView;
import nomen.index.lucene.read.Snapshot;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.jspecify.annotations.Nullable;

/** An index in a folder. Any number of processes may read it while one writes. */
public final class LuceneIndex implements NameIndex {
    /** Every index folder has this file. */
    public static final String LOCK_FILE = "nomen.lock";

    private final Path folder;
    private final Consumer<String> messages;
    private @Nullable Directory directory;
    private volatile @Nullable Snapshot current;
    private @Nullable IndexState refused;

    /** Touches nothing until it is used. {@code messages} hears of waits for another writer. */
    public LuceneIndex(Path folder, Consumer<String> messages) {
        this.folder = folder;
        this.messages = messages;
    }

    private synchronized Directory directory() throws IOException {
        if (directory == null) {
            directory = FSDirectory.open(folder);
        }
        return directory;
    }

    @Override
    public @Nullable IndexState state() {
        try {
            boolean exists = Files.isDirectory(folder) && DirectoryReader.indexExists(directory());
            return exists
                    ? new IndexState(SegmentInfos.readLatestCommit(directory()).getUserData())
                    : null;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public IndexView view() {
        while (true) {
            Snapshot snapshot = current;
            if (snapshot == null) {
                if (state() == null) {
                    throw new NomenException(
                            "there is no index in " + folder + " yet; load a file with 'nomen index FILE'");
                }
                refresh(state -> true);
            } else if (snapshot.reader().tryIncRef()) {
                return new LuceneView(snapshot);
            }
        }
    }

    @Override
    public synchronized void refresh(Predicate<IndexState> acceptable) {
        try {
            Snapshot old = current;
            DirectoryReader reader = refused != null && refused.equals(state()) ? null : reopen(old);
            if (reader == null) {
                return;
            }
            Snapshot fresh = Snapshot.of(reader);
            Snapshot dropped = fresh;
            refused = fresh.state();
            if (acceptable.test(fresh.state())) {
                current = fresh;
                dropped = old;
                refused = null;
            }
            if (dropped != null) {
                dropped.reader().decRef();
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Null if nothing has changed. */
    private @Nullable DirectoryReader reopen(@Nullable Snapshot old) throws IOException {
        // Lucene's own test compares version numbers, which a folder that was deleted and loaded again repeats.
        if (old != null
                && old.state()
                        .equals(new IndexState(
                                SegmentInfos.readLatestCommit(directory()).getUserData()))) {
            return null;
        }
        try {
            DirectoryReader changed = old == null ? null : DirectoryReader.openIfChanged(old.reader());
            return changed == null ? DirectoryReader.open(directory()) : changed;
        } catch (IllegalStateException | CorruptIndexException e) {
            return DirectoryReader.open(directory());
        }
    }

    @Override
    public IndexChange change() {
        try {
            checkFolder();
            return new LuceneChange(this, directory(), WriteLock.obtain(directory(), folder, messages));
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    @Override
    public IndexChange replacement() {
        try {
            return change();
        } catch (IndexDamagedException damage) {
            try {
                if (!Files.exists(folder.resolve(LOCK_FILE))) {
                    throw damage;
                }
                return new Replacement(this, folder, WriteLock.obtain(directory(), folder, messages));
            } catch (IOException e) {
                throw unwritable(e);
            }
        }
    }

    /** Lucene deletes files whose names look like its own, so it must not be let loose among a user's. */
    private void checkFolder() throws IOException {
        if (Files.isDirectory(folder) && state() == null && !Files.exists(folder.resolve(LOCK_FILE))) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.anyMatch(Replacement::isLucenes)) {
                    throw new NomenException(
                            folder + " holds other files that an index would overwrite; give --index an empty folder");
                }
            }
        }
    }

    NomenException unwritable(IOException cause) {
        return Damage.isDamage(cause) ? Damage.of(cause) : NomenException.cannot("write the index in " + folder, cause);
    }

    private NomenException unreadable(IOException cause) {
        if (cause instanceof IndexFormatTooNewException) {
            return new NomenException(
                    "the index in " + folder + " was written by a newer Nomen; upgrade to open it", cause);
        }
        if (Damage.isDamage(cause)) {
            return Damage.of(cause);
        }
        return NomenException.cannot("read the index in " + folder, cause);
    }

    @Override
    public synchronized void close() {
        Snapshot last = current;
        current = null;
        try {
            if (last != null) {
                last.reader().decRef();
            }
            if (directory != null) {
                directory.close();
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }
}
