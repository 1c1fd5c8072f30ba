package nomen.index.lucene;

import java.io.IOException;
import nomen.index.IndexChange;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.Keys;
import nomen.index.RecordDocuments;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** One Lucene commit. Until it is whole on disk, readers and a restart after a crash see the one before. */
final class LuceneChange implements IndexChange {
    private static final double MAX_BUFFER_MB = 512;

    private final LuceneIndex index;
    private final Directory directory;
    private final Lock lock;
    private final @Nullable IndexView before;
    private final ThreadLocal<Documents> documents = ThreadLocal.withInitial(Documents::new);
    private IndexWriterConfig.OpenMode mode = IndexWriterConfig.OpenMode.CREATE_OR_APPEND;
    private volatile @Nullable IndexWriter writer;

    LuceneChange(LuceneIndex index, Directory directory, Lock lock) throws IOException {
        this.index = index;
        this.directory = directory;
        this.lock = lock;
        try {
            before = DirectoryReader.indexExists(directory)
                    ? new LuceneView(Snapshot.of(DirectoryReader.open(directory)))
                    : null;
        } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(lock);
            throw e;
        }
    }

    private IndexWriter writer() throws IOException {
        IndexWriter open = writer;
        return open == null ? openWriter() : open;
    }

    private synchronized IndexWriter openWriter() throws IOException {
        if (writer == null) {
            writer = new IndexWriter(
                    directory,
                    new IndexWriterConfig(null)
                            .setOpenMode(mode)
                            .setIndexSort(new Sort(new SortField(Fields.RANK, SortField.Type.LONG)))
                            .setRAMBufferSizeMB(
                                    Math.min(MAX_BUFFER_MB, Runtime.getRuntime().maxMemory() / 4.0 / (1 << 20)))
                            .setMergePolicy(new TieredMergePolicy().setSegmentsPerTier(5))
                            // Merges finish before the commit, since nothing stays open to finish them after it.
                            .setMergeScheduler(new SerialMergeScheduler())
                            .setMaxFullFlushMergeWaitMillis(0)
                            .setUseCompoundFile(false)
                            .setCommitOnClose(false));
        }
        return writer;
    }

    private interface Write {
        void run(IndexWriter writer) throws IOException;
    }

    private void write(Write write) {
        try {
            write.run(writer());
        } catch (IOException e) {
            throw index.unwritable(e);
        } catch (IllegalStateException e) {
            // Another thread met the fault, such as a full disk, and Lucene closed the writer.
            Throwable tragedy = writer == null ? null : writer.getTragicException();
            if (tragedy instanceof OutOfMemoryError error) {
                throw error;
            }
            throw tragedy instanceof IOException cause ? index.unwritable(cause) : e;
        }
    }

    @Override
    public @Nullable IndexView before() {
        return before;
    }

    @Override
    public void clear() {
        mode = IndexWriterConfig.OpenMode.CREATE;
    }

    @Override
    public void clear(String source) {
        write(open -> open.deleteDocuments(new Term(Fields.KEYS, Keys.source(source))));
    }

    @Override
    public void put(RecordDocuments record, boolean replaces) {
        write(open -> open.updateDocuments(
                replaces ? new Term(Fields.ID, record.id()) : null,
                documents.get().of(record)));
    }

    @Override
    public void commit(IndexState state) {
        write(open -> {
            open.flush();
            open.setLiveCommitData(state.properties().entrySet());
            open.commit();
        });
        index.refresh(any -> true);
    }

    @Override
    public void close() {
        try (lock;
                IndexView view = before) {
            if (writer != null) {
                writer.rollback();
            }
        } catch (IOException e) {
            throw index.unwritable(e);
        }
    }
}
