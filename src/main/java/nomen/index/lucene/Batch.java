package nomen.index.lucene;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import nomen.index.Keys;
import nomen.index.RecordDocuments;
import nomen.index.WordKeys;
import nomen.text.Word;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefArray;
import org.apache.lucene.util.Counter;
import org.apache.lucene.util.IOUtils;

/**
 * One thread's records on their way into one segment. Lucene's own buffer would hash some thirty keys for every name
 * and sort each key's postings again at the end. This looks up each word once, sorts the documents once, and hands
 * Lucene a segment that it only has to encode.
 */
final class Batch implements Closeable {
    /** About what the map takes for a word. */
    private static final int WORD_BYTES = 100;

    private final Directory directory;
    private final FieldBuffer ids = new FieldBuffer();
    private final FieldBuffer keys = new FieldBuffer();
    private final FieldBuffer filing = new FieldBuffer();
    private final Map<String, Integer> words = new HashMap<>();
    private final Map<String, Integer> leads = new HashMap<>();
    private final Counter nameBytes = Counter.newCounter();
    private final BytesRefArray names = new BytesRefArray(nameBytes);

    /** Stored records are most of the bulk and stay in their order, so they wait on disk. */
    private final IndexOutput spool;

    private final BitSet replacing = new BitSet();
    private final BitSet superseded = new BitSet();
    private long[] ranks = new long[16];
    private long[] spooledAt = new long[16];

    /** By an id's term number: its first document, and the one after its last. */
    private int[] ranges = new int[16];

    private int documents;

    Batch(Directory directory) throws IOException {
        this.directory = directory;
        // Lucene removes a file with a name like its own if a killed load leaves it behind.
        this.spool = directory.createTempOutput("_batch", "records", IOContext.DEFAULT);
    }

    void add(RecordDocuments record, boolean replaces) throws IOException {
        int id = ids.term(record.id());
        ranges = ArrayUtil.grow(ranges, 2 * id + 2);
        superseded.set(ranges[2 * id], ranges[2 * id + 1]);
        ranges[2 * id] = documents;
        replacing.set(id, replaces || replacing.get(id));
        for (RecordDocuments.NameDocument name : record.names()) {
            for (Word word : name.words()) {
                keys.add(words.computeIfAbsent(word.text(), text -> keys.group(WordKeys.of(word))));
            }
            Word lead = name.lead();
            if (lead != null) {
                keys.add(leads.computeIfAbsent(lead.folded(), text -> keys.group(WordKeys.leads(lead))));
            }
            name.otherKeys().forEach(key -> keys.add(keys.term(key)));
            if (name.filing() != null) {
                filing.add(filing.term(new BytesRef(name.filing())));
            }
            endDocument(id, name.rank(), new BytesRef(name.packed()));
        }
        keys.add(keys.term(Keys.source(record.source())));
        endDocument(id, record.rank(), new BytesRef());
        spool.writeVInt(record.stored().length);
        spool.writeBytes(record.stored(), record.stored().length);
        ranges[2 * id + 1] = documents;
    }

    private void endDocument(int id, long rank, BytesRef name) {
        ranks = ArrayUtil.grow(ranks, documents + 1);
        spooledAt = ArrayUtil.grow(spooledAt, documents + 1);
        ranks[documents] = rank;
        spooledAt[documents++] = spool.getFilePointer();
        names.append(name);
        ids.add(id);
        ids.endDocument();
        keys.endDocument();
        filing.endDocument();
    }

    long memory() {
        return ids.memory()
                + keys.memory()
                + filing.memory()
                + nameBytes.get()
                + 8L * (ranks.length + spooledAt.length)
                + (long) WORD_BYTES * (words.size() + leads.size() / 2);
    }

    /** Deletes the records that these replace, and adds the segment. */
    void writeTo(IndexWriter writer) throws IOException {
        words.clear();
        leads.clear();
        spool.close();
        for (int id = replacing.nextSetBit(0); id >= 0; id = replacing.nextSetBit(id + 1)) {
            writer.deleteDocuments(new Term(Fields.ID, ids.text(id)));
        }
        int[] order = IntStream.range(0, documents)
                .filter(doc -> !superseded.get(doc))
                .toArray();
        long[] sortedRanks = RankSort.sort(order, ranks);
        try (IndexInput records = directory.openInput(spool.getName(), IOContext.DEFAULT)) {
            Map<String, FieldBuffer> fields = Map.of(Fields.ID, ids, Fields.KEYS, keys, Fields.FILING, filing);
            BatchReader.Content content = new BatchReader.Content() {
                @Override
                public SortedPostings terms(String field) {
                    return requireNonNull(fields.get(field)).invert(order);
                }

                @Override
                public BytesRef name(int doc, org.apache.lucene.util.BytesRefBuilder spare) {
                    return names.get(spare, order[doc]);
                }

                @Override
                public byte[] record(int doc) throws IOException {
                    records.seek(spooledAt[order[doc]]);
                    byte[] stored = new byte[records.readVInt()];
                    records.readBytes(stored, 0, stored.length);
                    return stored;
                }
            };
            writer.addIndexes(SlowCodecReaderWrapper.wrap(new BatchReader(sortedRanks, content)));
        }
    }

    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(spool);
        IOUtils.deleteFilesIgnoringExceptions(directory, spool.getName());
    }
}
