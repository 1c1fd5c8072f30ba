package nomen.index.lucene.read;

import java.io.IOException;
import java.util.List;
import nomen.index.Entry;
import nomen.index.FiledName;
import nomen.index.IndexedName;
import nomen.index.NameQuery;
import nomen.index.Ranks;
import nomen.index.StoredRecord;
import nomen.index.lucene.format.Fields;
import nomen.index.lucene.format.Groups;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One thread's access to one segment, whose documents are in order of rank: names, then entries, then stored records. */
final class Segment {
    private final LeafReader reader;

    private final @Nullable Bits live;
    private @Nullable KeySearch keys;
    private @Nullable NumericDocValues ranks;
    private @Nullable BinaryDocValues names;
    private @Nullable StoredFields stored;

    Segment(LeafReader reader) {
        this.reader = reader;
        this.live = reader.getLiveDocs();
    }

    boolean isLive(int doc) {
        return live == null || live.get(doc);
    }

    KeySearch keys() throws IOException {
        if (keys == null) {
            keys = new KeySearch(reader);
        }
        return keys;
    }

    List<FiledName> filed(String place, boolean forwards, List<NameQuery.AnyOf> filter, int limit) throws IOException {
        Terms terms = reader.terms(Fields.FILING);
        Groups.Filter wanted = keys().filter(filter);
        if (terms == null || wanted == null) {
            return List.of();
        }
        FilingScan scan = new FilingScan(this, terms.iterator(), wanted, limit);
        return forwards ? scan.after(place) : scan.before(place);
    }

    long rank(int doc) throws IOException {
        if (ranks == null || ranks.docID() > doc) {
            ranks = DocValues.getNumeric(reader, Fields.RANK);
        }
        ranks.advanceExact(doc);
        return ranks.longValue();
    }

    IndexedName name(int doc, long rank) throws IOException {
        BytesRef packed = packed(doc);
        return IndexedName.unpack(packed.bytes, packed.offset, rank);
    }

    Entry entry(int doc) throws IOException {
        BytesRef packed = packed(doc);
        return Entry.unpack(packed.bytes, packed.offset);
    }

    private BytesRef packed(int doc) throws IOException {
        if (names == null || names.docID() > doc) {
            names = DocValues.getBinary(reader, Fields.NAME);
        }
        names.advanceExact(doc);
        return names.binaryValue();
    }

    @Nullable
    StoredRecord record(String id) throws IOException {
        PostingsEnum docs = reader.postings(new Term(Fields.ID, id), PostingsEnum.NONE);
        int last = -1;
        while (docs != null && docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            last = isLive(docs.docID()) ? docs.docID() : last;
        }
        return last < 0 ? null : record(last);
    }

    StoredRecord record(int doc) throws IOException {
        if (stored == null) {
            stored = reader.storedFields();
        }
        BytesRef packed = stored.document(doc).getBinaryValue(Fields.RECORD);
        return StoredRecord.unpack(packed.bytes, packed.offset);
    }

    /** The documents of the stored records, for reading them all in turn. Only the files that hold them must be sound. */
    DocIdSetIterator records() throws IOException {
        ((CodecReader) reader).getFieldsReader().checkIntegrity();
        ((CodecReader) reader).getDocValuesReader().checkIntegrity();
        // The instance for merging keeps a block unpacked from one record to the next.
        stored = ((CodecReader) reader).getFieldsReader().getMergeInstance();
        return from(Ranks.RECORDS);
    }

    /** The documents of this rank and all later ones. */
    DocIdSetIterator from(long first) throws IOException {
        int low = 0;
        int high = reader.maxDoc();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rank(middle) < first) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == reader.maxDoc() ? DocIdSetIterator.empty() : DocIdSetIterator.range(low, reader.maxDoc());
    }
}
