package nomen.index.lucene;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;

/** The documents in any of several lists. Lucene's own disjunction needs scorers, which cost more than they give here. */
final class Union extends DocIdSetIterator {
    /** A heap by current document. */
    private final DocIdSetIterator[] lists;

    private final int[] docs;
    private final long cost;

    Union(List<DocIdSetIterator> postings) {
        lists = postings.toArray(new DocIdSetIterator[0]);
        docs = new int[lists.length];
        Arrays.fill(docs, -1);
        long sum = 0;
        for (DocIdSetIterator list : lists) {
            sum += list.cost();
        }
        cost = sum;
    }

    @Override
    public int docID() {
        return docs[0];
    }

    @Override
    public int nextDoc() throws IOException {
        return advance(docs[0] + 1);
    }

    @Override
    public int advance(int target) throws IOException {
        while (docs[0] < target) {
            DocIdSetIterator list = lists[0];
            int doc = list.advance(target);
            int at = 0;
            for (int child = 1; child < docs.length; child = 2 * at + 1) {
                int least = child + 1 < docs.length && docs[child + 1] < docs[child] ? child + 1 : child;
                if (docs[least] >= doc) {
                    break;
                }
                lists[at] = lists[least];
                docs[at] = docs[least];
                at = least;
            }
            lists[at] = list;
            docs[at] = doc;
        }
        return docs[0];
    }

    @Override
    public long cost() {
        return cost;
    }
}
