package nomen.index.lucene.write;

import java.io.IOException;
import java.util.Arrays;
import nomen.index.Ranks;
import nomen.index.lucene.format.Fields;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.ByteVectorValues;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FloatVectorValues;
import org.apache.lucene.index.LeafMetaData;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.TermVectors;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.KnnCollector;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/** A {@link Batch} in the shape of a segment, for Lucene to copy. It supports no more than that needs. */
final class BatchReader extends LeafReader {
    interface Content {
        /** Asked once for each field. */
        Terms terms(String field);

        /** The packed name or the stored record. */
        byte[] bytes(int doc) throws IOException;
    }

    private final long[] ranks;
    private final int nameCount;
    private final Content content;
    private final FieldInfos fields = Fields.infos();

    /** The ranks are in order, so the names come before the stored records. */
    BatchReader(long[] ranks, Content content) {
        this.ranks = ranks;
        this.nameCount =
                (int) Arrays.stream(ranks).filter(rank -> rank < Ranks.RECORDS).count();
        this.content = content;
    }

    @Override
    public Terms terms(String field) {
        return content.terms(field);
    }

    @Override
    public NumericDocValues getNumericDocValues(String field) {
        DocIdSetIterator docs = DocIdSetIterator.all(ranks.length);
        return new NumericDocValues() {
            @Override
            public long longValue() {
                return ranks[docs.docID()];
            }

            @Override
            public boolean advanceExact(int target) throws IOException {
                return advance(target) == target;
            }

            @Override
            public int docID() {
                return docs.docID();
            }

            @Override
            public int nextDoc() throws IOException {
                return docs.nextDoc();
            }

            @Override
            public int advance(int target) throws IOException {
                return docs.advance(target);
            }

            @Override
            public long cost() {
                return docs.cost();
            }
        };
    }

    @Override
    public BinaryDocValues getBinaryDocValues(String field) {
        NumericDocValues ranked = getNumericDocValues(field);
        return new BinaryDocValues() {
            @Override
            public BytesRef binaryValue() throws IOException {
                return docID() < nameCount ? new BytesRef(content.bytes(docID())) : new BytesRef();
            }

            @Override
            public boolean advanceExact(int target) throws IOException {
                return ranked.advanceExact(target);
            }

            @Override
            public int docID() {
                return ranked.docID();
            }

            @Override
            public int nextDoc() throws IOException {
                return ranked.nextDoc();
            }

            @Override
            public int advance(int target) throws IOException {
                return ranked.advance(target);
            }

            @Override
            public long cost() {
                return ranked.cost();
            }
        };
    }

    @Override
    public StoredFields storedFields() {
        return new StoredFields() {
            @Override
            public void document(int doc, StoredFieldVisitor visitor) throws IOException {
                if (doc >= nameCount) {
                    visitor.binaryField(fields.fieldInfo(Fields.RECORD), content.bytes(doc));
                }
            }
        };
    }

    @Override
    @SuppressWarnings("deprecation") // Lucene 9 still requires it.
    public void document(int doc, StoredFieldVisitor visitor) throws IOException {
        storedFields().document(doc, visitor);
    }

    @Override
    public FieldInfos getFieldInfos() {
        return fields;
    }

    @Override
    public LeafMetaData getMetaData() {
        return new LeafMetaData(Version.LATEST.major, Version.LATEST, Fields.ORDER, false);
    }

    @Override
    public int numDocs() {
        return ranks.length;
    }

    @Override
    public int maxDoc() {
        return ranks.length;
    }

    @Override
    public TermVectors termVectors() {
        return TermVectors.EMPTY;
    }

    @Override
    @SuppressWarnings("deprecation") // Lucene 9 still requires it.
    public org.apache.lucene.index.@Nullable Fields getTermVectors(int doc) {
        return null;
    }

    @Override
    public @Nullable SortedDocValues getSortedDocValues(String field) {
        return null;
    }

    @Override
    public @Nullable SortedNumericDocValues getSortedNumericDocValues(String field) {
        return null;
    }

    @Override
    public @Nullable SortedSetDocValues getSortedSetDocValues(String field) {
        return null;
    }

    @Override
    public @Nullable NumericDocValues getNormValues(String field) {
        return null;
    }

    @Override
    public @Nullable FloatVectorValues getFloatVectorValues(String field) {
        return null;
    }

    @Override
    public @Nullable ByteVectorValues getByteVectorValues(String field) {
        return null;
    }

    @Override
    public @Nullable PointValues getPointValues(String field) {
        return null;
    }

    @Override
    public @Nullable Bits getLiveDocs() {
        return null;
    }

    @Override
    public @Nullable CacheHelper getCoreCacheHelper() {
        return null;
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
        return null;
    }

    @Override
    public void searchNearestVectors(String field, float[] target, KnnCollector collector, Bits accepted) {}

    @Override
    public void searchNearestVectors(String field, byte[] target, KnnCollector collector, Bits accepted) {}

    @Override
    public void checkIntegrity() {}

    @Override
    protected void doClose() {}
}
