package nomen.index.lucene.write;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nomen.index.Entry;
import nomen.index.Keys;
import nomen.index.RecordDocuments;
import nomen.index.WordKeys;
import nomen.index.lucene.format.Fields;
import nomen.index.lucene.format.KeyGroup;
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
import org.apache.lucene.util.IOUtils;

/**
 * One thread's records on their way into one segment. Lucene's own buffer would hash some thirty keys for every name
 * and sort each key's postings again at the end. This looks up each word once, sorts the documents once, and hands
 * Lucene a segment that it only has to encode.
 */
public final class Batch implements Closeable {
    /** About what the map takes for a word. */
    private static final int WORD_BYTES = 100;

    private final Directory directory;
    private final FieldBuffer ids = new FieldBuffer();
    private final FieldBuffer keys = new FieldBuffer();
    private final FieldBuffer filing = new FieldBuffer();
    private final FieldBuffer groups = new FieldBuffer();
    private final Map<String, Integer> words = new HashMap<>();
    private final Map<String, Integer> leads = new HashMap<>();
    private final Map<List<String>, Integer> traitGroups = new HashMap<>();

    /** Packed names and stored records are most of the bulk, so they wait on disk. */
    private final IndexOutput spool;

    private final BitSet replacing = new BitSet();

    private long[] ranks = new long[16];
    private long[] spooledAt = new long[16];

    /** Each record's first document, and then the end of the last. Records have the numbers of their ids. */
    private int[] starts = new int[16];

    private int documents;

    public Batch(Directory directory) throws IOException {
        this.directory = directory;
        // Lucene removes a file with a name like its own if a killed load leaves it behind.
        this.spool = directory.createTempOutput("_batch", "records", IOContext.DEFAULT);
    }

    public void add(RecordDocuments record, boolean replaces) throws IOException {
        int id = ids.term(new BytesRef(record.id()));
        replacing.set(id, replaces);
        int source = keys.term(Keys.source(record.source()));
        for (RecordDocuments.NameDocument name : record.names()) {
            addWords(name);
            addOtherKeys(name);
            if (name.filing() != null) {
                filing.add(filing.term(new BytesRef(name.filing())));
            }
            keys.add(source);
            endDocument(id, name.rank(), name.packed());
        }
        keys.add(source);
        endDocument(id, record.rank(), record.stored());
        endRecord(id);
    }

    public void add(Entry entry, boolean replaces) throws IOException {
        int id = ids.term(Fields.id(entry));
        replacing.set(id, replaces);
        entry.keys().forEach(key -> keys.add(keys.term(key)));
        endDocument(id, entry.rank(), entry.pack());
        endRecord(id);
    }

    private void endRecord(int id) {
        starts = ArrayUtil.grow(starts, id + 2);
        starts[id + 1] = documents;
    }

    private void addWords(RecordDocuments.NameDocument name) {
        Word lead = name.lead();
        if (lead != null) {
            groups.add(leads.computeIfAbsent(lead.text(), text -> {
                List<String> all = new ArrayList<>(WordKeys.leads(lead));
                all.addAll(WordKeys.of(lead));
                return groups.term(KeyGroup.term(all));
            }));
        }
        for (Word word : name.words()) {
            if (lead == null || !word.text().equals(lead.text())) {
                groups.add(words.computeIfAbsent(word.text(), text -> groups.term(KeyGroup.term(WordKeys.of(word)))));
            }
        }
    }

    private void addOtherKeys(RecordDocuments.NameDocument name) {
        List<String> traits = new ArrayList<>();
        for (String key : name.otherKeys()) {
            if (Keys.isTrait(key)) {
                traits.add(key);
            } else if (Keys.isIdentifying(key)) {
                keys.add(keys.term(key));
            } else if (name.words().stream().noneMatch(word -> WordKeys.isWhole(word, key))) {
                groups.add(groups.term(key));
            }
        }
        if (!traits.isEmpty()) {
            groups.add(traitGroups.computeIfAbsent(traits, all -> groups.term(KeyGroup.term(all))));
        }
    }

    private void endDocument(int id, long rank, byte[] content) throws IOException {
        ranks = ArrayUtil.grow(ranks, documents + 1);
        spooledAt = ArrayUtil.grow(spooledAt, documents + 1);
        ranks[documents] = rank;
        spooledAt[documents++] = spool.getFilePointer();
        spool.writeVInt(content.length);
        spool.writeBytes(content, content.length);
        ids.add(id);
        ids.endDocument();
        keys.endDocument();
        filing.endDocument();
        groups.endDocument();
    }

    public long memory() {
        return ids.memory()
                + keys.memory()
                + filing.memory()
                + groups.memory()
                + Math.max(keys.sortingMemory(), filing.sortingMemory())
                + 8L * (ranks.length + spooledAt.length)
                + (long) WORD_BYTES * (words.size() + leads.size());
    }

    /** Deletes the records that these replace, and adds the segment. */
    public void writeTo(IndexWriter writer) throws IOException {
        words.clear();
        leads.clear();
        spool.close();
        for (int id = replacing.nextSetBit(0); id >= 0; id = replacing.nextSetBit(id + 1)) {
            writer.deleteDocuments(new Term(Fields.ID, ids.text(id)));
        }
        BitSet superseded = superseded();
        int[] order = IntStream.range(0, documents)
                .filter(doc -> !superseded.get(doc))
                .toArray();
        long[] sortedRanks = RankSort.sort(order, ranks);
        try (IndexInput records = directory.openInput(spool.getName(), IOContext.DEFAULT)) {
            Map<String, FieldBuffer> fields =
                    Map.of(Fields.ID, ids, Fields.KEYS, keys, Fields.FILING, filing, Fields.GROUPS, groups);
            BatchReader.Content content = new BatchReader.Content() {
                @Override
                public SortedPostings terms(String field) {
                    return requireNonNull(fields.get(field)).invert(order);
                }

                @Override
                public byte[] bytes(int doc) throws IOException {
                    records.seek(spooledAt[order[doc]]);
                    byte[] stored = new byte[records.readVInt()];
                    records.readBytes(stored, 0, stored.length);
                    return stored;
                }
            };
            writer.addIndexes(SlowCodecReaderWrapper.wrap(new BatchReader(sortedRanks, content)));
        }
    }

    /** The documents of the records that a later one in this batch replaces. */
    private BitSet superseded() {
        BitSet superseded = new BitSet();
        int[] places = replacing.isEmpty() ? new int[0] : ids.places().places();
        BitSet seen = new BitSet();
        for (int id = places.length - 1; id >= 0; id--) {
            superseded.set(starts[id], starts[id + 1], seen.get(places[id]));
            seen.set(places[id]);
        }
        return superseded;
    }

    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(spool);
        IOUtils.deleteFilesIgnoringExceptions(directory, spool.getName());
    }
}
