package nomen.index.lucene;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A buffered field as Lucene's terms and postings, to be read once and in order. The postings are made by a counting
 * sort, for one window of terms at a time so that their memory is bounded.
 */
final class SortedPostings extends Terms {
    private static final long WINDOW = Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 128);

    private final IntFunction<BytesRef> text;
    private final int[] entries;
    private final int[] ends;
    private final int[] groups;

    /** Where each term's documents start among all postings. A document that repeats a term is there twice. */
    private final int[] starts;

    private int[] window = new int[0];
    private int windowFrom;
    private int windowTo;

    /** The arrays are those of a {@link FieldBuffer}, with terms and documents numbered in their final order. */
    SortedPostings(IntFunction<BytesRef> text, int termCount, int[] entries, int[] ends, int[] groups) {
        this.text = text;
        this.entries = entries;
        this.ends = ends;
        this.groups = groups;
        starts = new int[termCount + 1];
        for (int i = 0; ends.length > 0 && i < ends[ends.length - 1]; i++) {
            int entry = entries[i];
            if (entry >= 0) {
                starts[entry + 1]++;
            }
            for (int at = ~entry + 1; entry < 0 && at <= ~entry + groups[~entry]; at++) {
                starts[groups[at] + 1]++;
            }
        }
        for (int term = 0; term < termCount; term++) {
            starts[term + 1] += starts[term];
        }
    }

    private void fillWindow(int from) {
        int to = from + 1;
        while (to + 1 < starts.length && starts[to + 1] - starts[from] <= WINDOW) {
            to++;
        }
        int base = starts[from];
        int[] next = Arrays.copyOfRange(starts, from, to);
        int[] docs = window.length < starts[to] - base ? new int[starts[to] - base] : window;
        for (int doc = 0, i = 0; doc < ends.length; doc++) {
            for (; i < ends[doc]; i++) {
                int entry = entries[i];
                if (entry >= from && entry < to) {
                    docs[next[entry - from]++ - base] = doc;
                }
                for (int at = ~entry + 1; entry < 0 && at <= ~entry + groups[~entry]; at++) {
                    if (groups[at] >= from && groups[at] < to) {
                        docs[next[groups[at] - from]++ - base] = doc;
                    }
                }
            }
        }
        window = docs;
        windowFrom = from;
        windowTo = to;
    }

    @Override
    public TermsEnum iterator() {
        return new Walk();
    }

    private final class Walk extends BaseTermsEnum {
        private final Docs docs = new Docs();
        private int term = -1;
        private BytesRef current = new BytesRef();

        @Override
        public @Nullable BytesRef next() {
            if (++term >= starts.length - 1) {
                return null;
            }
            current = text.apply(term);
            return current;
        }

        @Override
        public BytesRef term() {
            return current;
        }

        @Override
        public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) {
            if (term < windowFrom || term >= windowTo) {
                fillWindow(term);
            }
            docs.at = starts[term] - starts[windowFrom];
            docs.end = starts[term + 1] - starts[windowFrom];
            docs.doc = -1;
            return docs;
        }

        @Override
        public int docFreq() {
            return starts[term + 1] - starts[term];
        }

        @Override
        public long totalTermFreq() {
            return docFreq();
        }

        @Override
        public long ord() {
            return term;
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

    private final class Docs extends PostingsEnum {
        private int at;
        private int end;
        private int doc;

        @Override
        public int nextDoc() {
            while (at < end && window[at] == doc) {
                at++;
            }
            doc = at < end ? window[at++] : NO_MORE_DOCS;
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
        return starts.length - 1L;
    }

    @Override
    public long getSumTotalTermFreq() {
        return getSumDocFreq();
    }

    @Override
    public long getSumDocFreq() {
        return starts[starts.length - 1];
    }

    @Override
    public int getDocCount() {
        return ends.length;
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
