package nomen.index.lucene;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import nomen.index.Entry;
import nomen.index.IndexChange;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.Keys;
import nomen.index.RecordDocuments;
import nomen.index.lucene.format.Fields;
import nomen.index.lucene.read.LuceneView;
import nomen.index.lucene.read.Snapshot;
import nomen.index.lucene.write.Batch;
import nomen.index.lucene.write.InlineMerges;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** One Lucene commit. Until it is whole on disk, readers and a restart after a crash see the one before. */
final class LuceneChange implements IndexChange {
    /** The part of the heap for records on their way to disk. The more it holds, the fewer segments a query must visit. */
    private static final long BUFFER_BYTES =
            Math.min(2L << 30, Runtime.getRuntime().maxMemory() / 2);

    /** Merging holds a segment's key groups on the heap, which takes up to a third of the segment's size. */
    private static final double MERGED_MEGABYTES =
            Math.min(5000, Runtime.getRuntime().maxMemory() * 0.7e-6);

    private final LuceneIndex index;
    private final Directory directory;
    private final Lock lock;
    private final @Nullable IndexView before;
    private final Map<Thread, Batch> batches = new ConcurrentHashMap<>();
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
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
            TieredMergePolicy merges =
                    new TieredMergePolicy().setSegmentsPerTier(5).setMaxMergedSegmentMB(MERGED_MEGABYTES);
            merges.setNoCFSRatio(0);
            writer = new IndexWriter(
                    directory,
                    new IndexWriterConfig(null)
                            .setOpenMode(mode)
                            .setCodec(Fields.codec())
                            .setIndexSort(Fields.ORDER)
                            .setMergePolicy(merges)
                            .setMergeScheduler(new InlineMerges())
                            .setMaxFullFlushMergeWaitMillis(0)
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
        } catch (IOException | IllegalStateException e) {
            // Another thread may have met the fault, such as a full disk, and Lucene closed the writer.
            Throwable cause = requireNonNullElse(writer == null ? null : writer.getTragicException(), e);
            if (cause instanceof OutOfMemoryError error) {
                throw error;
            }
            if (cause instanceof IOException failure) {
                throw index.unwritable(failure);
            }
            throw new IllegalStateException(cause);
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
    public boolean clear(String source) {
        write(open -> open.deleteDocuments(new Term(Fields.KEYS, Keys.source(source))));
        return true;
    }

    @Override
    public void put(RecordDocuments record, boolean replaces) {
        add(batch -> batch.add(record, replaces));
    }

    @Override
    public void put(Entry entry, boolean replaces) {
        add(batch -> batch.add(entry, replaces));
    }

    @Override
    public void remove(Entry entry) {
        write(open -> open.deleteDocuments(new Term(Fields.ID, Fields.id(entry))));
    }

    private interface Addition {
        void to(Batch batch) throws IOException;
    }

    private void add(Addition addition) {
        write(open -> {
            Thread thread = Thread.currentThread();
            Batch batch = batches.get(thread);
            if (batch == null) {
                batch = new Batch(directory);
                batches.put(thread, batch);
                threads.add(thread);
            }
            addition.to(batch);
            if (batch.memory() > BUFFER_BYTES / threads.size()) {
                flush();
            }
        });
    }

    @Override
    public void flush() {
        write(open -> {
            try (Batch batch = batches.remove(Thread.currentThread())) {
                if (batch != null) {
                    batch.writeTo(open);
                }
            }
        });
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
            batches.values().forEach(Batch::close);
            if (writer != null) {
                writer.rollback();
            }
        } catch (IOException e) {
            throw index.unwritable(e);
        }
    }
}
