package nomen.index.lucene.write;

import java.util.Arrays;
import org.apache.lucene.util.IntroSorter;

/** Puts documents in order of rank. */
final class RankSort extends IntroSorter {
    private final int[] documents;
    private final long[] ranks;
    private long pivot;

    private RankSort(int[] documents, long[] ranks) {
        this.documents = documents;
        this.ranks = ranks;
    }

    /** Sorts the documents in place, and returns their ranks in the new order. */
    static long[] sort(int[] documents, long[] rankOfDocument) {
        long[] ranks =
                Arrays.stream(documents).mapToLong(doc -> rankOfDocument[doc]).toArray();
        new RankSort(documents, ranks).sort(0, documents.length);
        return ranks;
    }

    @Override
    protected void setPivot(int i) {
        pivot = ranks[i];
    }

    @Override
    protected int comparePivot(int j) {
        return Long.compare(pivot, ranks[j]);
    }

    @Override
    protected void swap(int i, int j) {
        int document = documents[i];
        documents[i] = documents[j];
        documents[j] = document;
        long rank = ranks[i];
        ranks[i] = ranks[j];
        ranks[j] = rank;
    }
}
