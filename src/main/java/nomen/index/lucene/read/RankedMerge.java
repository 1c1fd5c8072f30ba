package nomen.index.lucene.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import nomen.index.Entry;
import nomen.index.IndexedName;
import nomen.index.NameQuery;
import nomen.index.Ranks;
import nomen.index.StoredRecord;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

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

    private interface Selection {
        /** Null for none. */
        @Nullable
        DocIdSetIterator in(Segment segment) throws IOException;
    }

    private interface Visitor {
        boolean visit(Cursor at) throws IOException;
    }

    private RankedMerge() {}

    static void names(List<Segment> segments, NameQuery query, Predicate<IndexedName> visitor) throws IOException {
        read(
                segments,
                segment -> segment.keys().matches(query.clauses()),
                at -> at.rank < Ranks.ENTRIES && visitor.test(at.segment.name(at.docs.docID(), at.rank)));
    }

    static void records(List<Segment> segments, Consumer<StoredRecord> visitor) throws IOException {
        read(segments, Segment::records, at -> {
            visitor.accept(at.segment.record(at.docs.docID()));
            return true;
        });
    }

    static void entries(List<Segment> segments, Entry.Kind kind, long from, Predicate<Entry> visitor)
            throws IOException {
        long last = kind.rank(Long.MAX_VALUE);
        read(
                segments,
                segment -> segment.from(kind.rank(from)),
                at -> at.rank <= last && visitor.test(at.segment.entry(at.docs.docID())));
    }

    static List<Entry> entries(List<Segment> segments, NameQuery.AnyOf keys) throws IOException {
        List<Entry> entries = new ArrayList<>();
        read(segments, segment -> segment.keys().docs(keys), at -> entries.add(at.segment.entry(at.docs.docID())));
        return entries;
    }

    private static void read(List<Segment> segments, Selection selection, Visitor visitor) throws IOException {
        RankedMerge merge = new RankedMerge();
        for (Segment segment : segments) {
            DocIdSetIterator docs = selection.in(segment);
            if (docs != null) {
                merge.advance(new Cursor(segment, docs));
            }
        }
        for (Cursor next = merge.cursors.poll(); next != null && visitor.visit(next); next = merge.cursors.poll()) {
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
