package nomen.index.lucene.format;

import java.io.IOException;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRef;
import org.jspecify.annotations.Nullable;

/** Terms that can only be read from first to last, with their documents: all that Lucene needs to write a segment. */
public abstract class SequentialTerms extends Terms {
    private final int size;

    /** Is asked for each term in turn. What it returns may change with the next. */
    protected interface Source {
        BytesRef term(int number) throws IOException;

        /** In order. One may be repeated. */
        IntsRef docs(int number) throws IOException;
    }

    protected SequentialTerms(int size) {
        this.size = size;
    }

    protected abstract Source source() throws IOException;

    @Override
    public TermsEnum iterator() throws IOException {
        return new Walk(source(), size);
    }

    private static final class Walk extends BaseTermsEnum {
        private final Source source;
        private final int size;
        private int number = -1;
        private BytesRef current = new BytesRef();

        Walk(Source source, int size) {
            this.source = source;
            this.size = size;
        }

        @Override
        public @Nullable BytesRef next() throws IOException {
            if (++number >= size) {
                return null;
            }
            current = source.term(number);
            return current;
        }

        @Override
        public BytesRef term() {
            return current;
        }

        @Override
        public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
            return new Docs(source.docs(number));
        }

        @Override
        public int docFreq() throws IOException {
            return source.docs(number).length;
        }

        @Override
        public long totalTermFreq() throws IOException {
            return docFreq();
        }

        @Override
        public long ord() {
            return number;
        }

        @Override
        public SeekStatus seekCeil(BytesRef target) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void seekExact(long ord) {
            throw new UnsupportedOperationException();
        }

        @Override
        public ImpactsEnum impacts(int flags) {
            throw new UnsupportedOperationException();
        }
    }

    private static final class Docs extends PostingsEnum {
        private final int[] docs;
        private final int end;
        private int at;
        private int doc = -1;

        Docs(IntsRef list) {
            docs = list.ints;
            at = list.offset;
            end = at + list.length;
        }

        @Override
        public int nextDoc() {
            while (at < end && docs[at] == doc) {
                at++;
            }
            doc = at < end ? docs[at++] : NO_MORE_DOCS;
            return doc;
        }

        @Override
        public int docID() {
            return doc;
        }

        @Override
        public int advance(int target) throws IOException {
            return slowAdvance(target);
        }

        @Override
        public long cost() {
            return (long) end - at;
        }

        @Override
        public int freq() {
            return 1;
        }

        @Override
        public int nextPosition() {
            return -1;
        }

        @Override
        public int startOffset() {
            return -1;
        }

        @Override
        public int endOffset() {
            return -1;
        }

        @Override
        public @Nullable BytesRef getPayload() {
            return null;
        }
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public long getSumTotalTermFreq() {
        throw new UnsupportedOperationException();
    }

    @Override
    public long getSumDocFreq() {
        throw new UnsupportedOperationException();
    }

    @Override
    public int getDocCount() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean hasFreqs() {
        return false;
    }

    @Override
    public boolean hasOffsets() {
        return false;
    }

    @Override
    public boolean hasPositions() {
        return false;
    }

    @Override
    public boolean hasPayloads() {
        return false;
    }
}
