package nomen.index.lucene;

import java.util.Iterator;
import java.util.List;
import nomen.index.Keys;
import nomen.index.RecordDocuments;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;

/** Turns a record's documents into Lucene's, one at a time, reusing the same fields. One for each thread. */
final class Documents {
    private final KeyStream keys = new KeyStream();
    private final Field id = new StringField(Fields.ID, "", Field.Store.NO);
    private final Field rank = new NumericDocValuesField(Fields.RANK, 0);
    private final Field keyField = new Field(Fields.KEYS, keys, keyType());
    private final Field name = new BinaryDocValuesField(Fields.NAME, new BytesRef());

    private final Field stored = new StoredField(Fields.RECORD, new BytesRef());
    private final List<IndexableField> ofRecord = List.of(id, rank, keyField, stored);
    private final List<IndexableField> ofName = List.of(id, rank, keyField, name);

    private static FieldType keyType() {
        FieldType type = new FieldType();
        type.setIndexOptions(IndexOptions.DOCS);
        type.setOmitNorms(true);
        type.freeze();
        return type;
    }

    /** Each document is valid only until the next is taken. */
    Iterable<List<IndexableField>> of(RecordDocuments record) {
        id.setStringValue(record.id());
        return () -> new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next <= record.names().size();
            }

            @Override
            public List<IndexableField> next() {
                return next++ < record.names().size() ? name(record.names().get(next - 1)) : record(record);
            }
        };
    }

    private List<IndexableField> name(RecordDocuments.NameDocument document) {
        rank.setLongValue(document.rank());
        keys.values = document.keys();
        name.setBytesValue(document.packed());
        if (document.filing() == null) {
            return ofName;
        }
        return List.of(
                id,
                rank,
                keyField,
                name,
                new StringField(Fields.FILING, new BytesRef(document.filing()), Field.Store.NO));
    }

    private List<IndexableField> record(RecordDocuments record) {
        rank.setLongValue(record.rank());
        keys.values = List.of(Keys.source(record.source()));
        stored.setBytesValue(record.stored());
        return ofRecord;
    }

    private static final class KeyStream extends TokenStream {
        private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
        private List<String> values = List.of();
        private int next;

        @Override
        public void reset() {
            next = 0;
        }

        @Override
        public boolean incrementToken() {
            if (next == values.size()) {
                return false;
            }
            clearAttributes();
            term.append(values.get(next++));
            return true;
        }
    }
}
