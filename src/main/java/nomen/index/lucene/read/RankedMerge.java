package nomen.index.lucene.read;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import nomen.index.IndexedName;
import nomen.index.NameQuery;
import nomen.index.Ranks;
import nomen.index.StoredRecord;
import org.apache.lucene.search.DocIdSetIterator;

/** Reads documents from all segments in order of rank, going no further in any than is needed. */
final class RankedMerge {
    private final PriorityQueue<Cursor> cursors = new PriorityQueue<>(Comparator.comparingLong(cursor -> cursor.rank));

    private static final class Cursor {
        final Segment segment;
        final DocIdSetIterator docs;
        long rank;

        Cursor(Segment segment, DocIdSetIterator docs) {
            this.segment = segment;
            this.docs = docs;
        }
    }

    private RankedMerge() {}

    static void names(List<Segment> segments, NameQuery query, Predicate<IndexedName> visitor) throws IOException {
        RankedMerge merge = new RankedMerge();
        for (Segment segment : segments) {
            DocIdSetIterator docs = segment.keys().matches(query.clauses());
            if (docs != null) {
                merge.advance(new Cursor(segment, docs));
            }
        }

        for (Cursor next = merge.cursors.poll();
                next != null && next.rank < Ranks.RECORDS;
                next = merge.cursors.poll()) {
            if (!visitor.test(next.segment.name(next.docs.docID(), next.rank))) {
                break;
            }
            merge.advance(next);
        }
    }

    static void records(List<Segment> segments, Consumer<StoredRecord> visitor) throws IOException {
        RankedMerge merge = new RankedMerge();
        for (Segment segment : segments) {
            merge.advance(new Cursor(segment, segment.records()));
        }
        for (Cursor next = merge.cursors.poll(); next != null; next = merge.cursors.poll()) {
            visitor.accept(next.segment.record(next.docs.docID()));
            merge.advance(next);
        }
    }

    private void advance(Cursor cursor) throws IOException {
        for (int doc = cursor.docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = cursor.docs.nextDoc()) {
            if (cursor.segment.isLive(doc)) {
                cursor.rank = cursor.segment.rank(doc);
                cursors.add(cursor);
                return;
            }
        }
    }
}
