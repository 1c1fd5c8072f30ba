package nomen.index.lucene.format;

import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** Writes what {@link Groups} reads. It needs about 30 bytes of heap for a name, and 70 for a key. */
final class GroupsWriter {
    private final KeyTableWriter keys = new KeyTableWriter();
    private final ByteBuffersDataOutput postings = new ByteBuffersDataOutput();
    private int[] offsets = new int[64];
    private int size;
    private int names;

    private GroupsWriter() {}

    static void write(TermsEnum terms, IndexOutput out) throws IOException {
        GroupsWriter writer = new GroupsWriter();
        PostingsEnum docs = null;
        for (BytesRef term = terms.next(); term != null; term = terms.next()) {
            docs = terms.postings(docs, PostingsEnum.NONE);
            writer.add(term, docs);
        }
        writer.writeTo(out);
    }

    /** A merge also gives the groups whose names are all deleted. */
    private void add(BytesRef term, PostingsEnum docs) throws IOException {
        int count = 0;
        int last = -1;
        for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
            Varints.write(postings, doc - last);
            last = doc;
            count++;
        }
        if (count > 0) {
            keys.add(term, count);
            names = Math.max(names, last + 1);
            offsets = ArrayUtil.grow(offsets, size + 2);
            offsets[++size] = Math.toIntExact(postings.size());
        }
    }

    private void writeTo(IndexOutput out) throws IOException {
        long postingsStart = out.getFilePointer();
        postings.writeInt(0);
        postings.copyTo(out);
        long offsetsStart = out.alignFilePointer(Integer.BYTES);
        for (int group = 0; group <= size; group++) {
            out.writeInt(offsets[group]);
        }
        long rowsStart = out.alignFilePointer(2 * Long.BYTES);
        rows().writeTo(out);
        postings.reset();
        long labelsStart = out.getFilePointer();
        new Groups.Layout(postingsStart, offsetsStart, rowsStart, labelsStart, size, names, keys.writeTo(out))
                .write(out);
    }

    private Rows.Writer rows() throws IOException {
        Rows.Writer rows = new Rows.Writer(names, size);
        Varints gaps = new Varints(postings.toDataInput(), 0);
        for (int group = 0; group < size; group++) {
            for (int doc = -1; gaps.position < offsets[group + 1]; ) {
                doc += gaps.next();
                rows.add(doc, group);
            }
        }
        return rows;
    }
}
