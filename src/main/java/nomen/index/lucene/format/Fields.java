package nomen.index.lucene.format;

import java.util.HashMap;
import nomen.index.Entry;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene912.Lucene912Codec;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.VectorEncoding;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.BytesRef;

/** The Lucene fields. A rebuild finds stored records by ID, RANK and RECORD, and entries by RANK and NAME, so those never change. */
public final class Fields {
    public static final String ID = "id";
    public static final String RANK = "rank";
    public static final String RECORD = "record";
    /** Sources, and the keys that identify. */
    public static final String KEYS = "keys";
    /** All other keys, and sources again, as {@link KeyGroup}s. */
    public static final String GROUPS = "groups";

    public static final String NAME = "name";
    public static final String FILING = "filing";

    public static final Sort ORDER = new Sort(new SortField(RANK, SortField.Type.LONG));

    private Fields() {}

    /** An entry's term in ID. No text starts with its first byte, so it is never a record's. */
    public static BytesRef id(Entry entry) {
        BytesRef id = new BytesRef(" " + entry.id());
        id.bytes[0] = (byte) 0xFF;
        return id;
    }

    public static Codec codec() {
        PostingsFormat groups = new GroupsFormat();
        return new Lucene912Codec() {
            @Override
            public PostingsFormat getPostingsFormatForField(String field) {
                return field.equals(GROUPS) ? groups : super.getPostingsFormatForField(field);
            }
        };
    }

    public static FieldInfos infos() {
        return new FieldInfos(new FieldInfo[] {
            info(ID, 0, IndexOptions.DOCS, DocValuesType.NONE),
            info(KEYS, 1, IndexOptions.DOCS, DocValuesType.NONE),
            info(FILING, 2, IndexOptions.DOCS, DocValuesType.NONE),
            info(RANK, 3, IndexOptions.NONE, DocValuesType.NUMERIC),
            info(NAME, 4, IndexOptions.NONE, DocValuesType.BINARY),
            info(RECORD, 5, IndexOptions.NONE, DocValuesType.NONE),
            info(GROUPS, 6, IndexOptions.DOCS, DocValuesType.NONE)
        });
    }

    /** With no norms, payloads, points or vectors. */
    private static FieldInfo info(String name, int number, IndexOptions terms, DocValuesType values) {
        return new FieldInfo(
                name,
                number,
                false,
                terms != IndexOptions.NONE,
                false,
                terms,
                values,
                -1,
                new HashMap<>(),
                0,
                0,
                0,
                0,
                VectorEncoding.FLOAT32,
                VectorSimilarityFunction.EUCLIDEAN,
                false,
                false);
    }
}
