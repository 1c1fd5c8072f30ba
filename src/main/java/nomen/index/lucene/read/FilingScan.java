package nomen.index.lucene.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import nomen.index.FiledName;
import nomen.index.lucene.format.Groups;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Reads one segment's names in alphabetical order, in either direction. */
final class FilingScan {
    private static final HexFormat HEX = HexFormat.of();
    private static final int STRETCH = 256;

    private final Segment segment;
    private final TermsEnum terms;
    private final Groups.Filter wanted;
    private final int limit;
    private final List<FiledName> found = new ArrayList<>();
    private @Nullable PostingsEnum docs;

    FilingScan(Segment segment, TermsEnum terms, Groups.Filter wanted, int limit) {
        this.segment = segment;
        this.terms = terms;
        this.wanted = wanted;
        this.limit = limit;
    }

    /** The names after a place, nearest first. */
    List<FiledName> after(String place) throws IOException {
        BytesRef start = new BytesRef(HEX.parseHex(place));
        if (terms.seekCeil(start) != TermsEnum.SeekStatus.END) {
            for (BytesRef term = terms.term(); term != null && found.size() < limit; term = terms.next()) {
                if (!term.equals(start)) {
                    collect(found);
                }
            }
        }
        return found;
    }

    /** The names before a place, nearest first. */
    List<FiledName> before(String place) throws IOException {
        byte[] end = HEX.parseHex(place);
        // Lucene's terms run only forwards, so go back through ever shorter prefixes of the place.
        for (int length = end.length - 1; length >= 0 && found.size() < limit; length--) {
            backwards(Arrays.copyOf(end, length), 0, end[length] & 0xFF);
        }
        return found;
    }

    /** Adds the names whose place is the prefix and then a byte from {@code low} to below {@code high}, last first. */
    private void backwards(byte[] prefix, int low, int high) throws IOException {
        if (low >= high || found.size() >= limit) {
            return;
        }
        byte[] start = Arrays.copyOf(prefix, prefix.length + 1);
        start[prefix.length] = (byte) low;
        if (scan(start, high, null) > STRETCH) {
            if (high - low == 1) {
                backwards(start, 0, 256);
            } else {
                backwards(prefix, (low + high) / 2, high);
                backwards(prefix, low, (low + high) / 2);
            }
            return;
        }
        List<FiledName> stretch = new ArrayList<>();
        scan(start, high, stretch);
        for (int i = stretch.size() - 1; i >= 0 && found.size() < limit; i--) {
            found.add(stretch.get(i));
        }
    }

    /** Counts the terms of a stretch, giving up once they are too many, and collects their names if asked. */
    private int scan(byte[] start, int high, @Nullable List<FiledName> names) throws IOException {
        int last = start.length - 1;
        int count = 0;
        BytesRef term = terms.seekCeil(new BytesRef(start)) == TermsEnum.SeekStatus.END ? null : terms.term();
        for (; term != null && count <= STRETCH; term = terms.next(), count++) {
            boolean inside = term.length > last
                    && Arrays.equals(term.bytes, term.offset, term.offset + last, start, 0, last)
                    && (term.bytes[term.offset + last] & 0xFF) < high;
            if (!inside) {
                break;
            }
            if (names != null) {
                collect(names);
            }
        }
        return count;
    }

    private void collect(List<FiledName> names) throws IOException {
        docs = terms.postings(docs, PostingsEnum.NONE);
        for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
            if (segment.isLive(doc) && wanted.admits(doc)) {
                BytesRef term = terms.term();
                names.add(new FiledName(
                        HEX.formatHex(term.bytes, term.offset, term.offset + term.length),
                        segment.name(doc, segment.rank(doc))));
            }
        }
    }
}
