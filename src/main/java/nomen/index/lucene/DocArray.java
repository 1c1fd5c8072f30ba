package nomen.index.lucene;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.search.DocIdSet;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitDocIdSet;
import org.apache.lucene.util.FixedBitSet;

/** Documents in a sorted array, which is the quickest form to skip through. */
final class DocArray extends DocIdSet {
    private final int[] docs;

    private DocArray(int[] docs) {
        this.docs = docs;
    }

    /** Merges posting lists. */
    static final class Builder {
        private int[] docs = new int[0];
        private int size;
        private int lists;

        Builder add(DocIdSetIterator list) throws IOException {
            docs = ArrayUtil.grow(docs, size + (int) list.cost());
            for (int doc = list.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = list.nextDoc()) {
                docs[size++] = doc;
            }
            lists++;
            return this;
        }

        /** A bit set where that is no larger. */
        DocIdSet build(int maxDoc) {
            if (size > maxDoc / Integer.SIZE) {
                FixedBitSet bits = new FixedBitSet(maxDoc);
                for (int i = 0; i < size; i++) {
                    bits.set(docs[i]);
                }
                return new BitDocIdSet(bits, size);
            }
            int[] sorted = Arrays.copyOf(docs, size);
            if (lists > 1) {
                Arrays.sort(sorted);
            }
            return new DocArray(sorted);
        }
    }

    @Override
    public DocIdSetIterator iterator() {
        return new DocIdSetIterator() {
            private int next;
            private int doc = -1;

            @Override
            public int docID() {
                return doc;
            }

            @Override
            public int nextDoc() {
                return advance(doc + 1);
            }

            /** Gallops, and then bisects for the first document that is not less: a document may be there twice. */
            @Override
            public int advance(int target) {
                int low = next;
                int high = low;
                for (int step = 1; high < docs.length && docs[high] < target; step *= 2) {
                    low = high + 1;
                    high += step;
                }
                high = Math.min(high, docs.length);
                while (low < high) {
                    int middle = (low + high) >>> 1;
                    if (docs[middle] < target) {
                        low = middle + 1;
                    } else {
                        high = middle;
                    }
                }
                next = low + 1;
                doc = low < docs.length ? docs[low] : NO_MORE_DOCS;
                return doc;
            }

            @Override
            public long cost() {
                return docs.length;
            }
        };
    }

    @Override
    public long ramBytesUsed() {
        return (long) Integer.BYTES * docs.length;
    }
}
