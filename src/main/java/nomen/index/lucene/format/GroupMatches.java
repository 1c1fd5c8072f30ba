package nomen.index.lucene.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * The names that meet every clause, in order. The rarest clause gives the candidates, and their rows are tested for the
 * others (Gog, Pibiri and Venturini, "Efficient and Effective Query Auto-Completion", 2020). Most callers want only the
 * first few, so it works through windows of documents, each twice the size of the last.
 */
final class GroupMatches extends DocIdSetIterator {
    private static final int FIRST_CANDIDATES = 24;

    /** Opening a group's postings costs about as much as testing this many rows. */
    private static final int ROWS_PER_GROUP = 2;

    private final Groups file;
    private final GroupSet rarest;
    private final List<GroupSet> others;

    /** Below this document, rows are read in turn: a short prefix is in too many groups to open them all at once. */
    private final long scanned;

    private long window;
    private int done;
    private int[] found = new int[2 * FIRST_CANDIDATES];
    private int foundCount;
    private int next;
    private int doc = -1;

    /** For each unfinished group: its next document, and where its further postings start and end. */
    private int @Nullable [] cursors;

    private int cursorsEnd;

    /** The clauses are in order, the rarest first. */
    GroupMatches(Groups file, List<GroupSet> clauses) {
        this.file = file;
        rarest = clauses.get(0);
        others = clauses.subList(1, clauses.size());
        window = 1 + (long) FIRST_CANDIDATES * file.names() / rarest.postings();
        scanned = (long) ROWS_PER_GROUP * rarest.groups();
    }

    @Override
    public int nextDoc() throws IOException {
        while (next == foundCount && done < file.names()) {
            readWindow();
        }
        doc = next < foundCount ? found[next++] : NO_MORE_DOCS;
        return doc;
    }

    private void readWindow() throws IOException {
        boolean scans = done + window <= scanned;
        if (!scans) {
            // Each group is visited for each window, so a window should have a document for each.
            window = Math.max(window, (long) rarest.groups() * file.names() / rarest.postings() / 4);
        }
        int end = (int) Math.min(file.names(), done + window);
        next = 0;
        foundCount = 0;
        if (scans) {
            scanRows(end);
        } else {
            readPostings(end);
        }
        for (int i = 0; i < others.size() && foundCount > 0; i++) {
            others.get(i).prepare();
            foundCount = file.rows().keep(found, foundCount, others.get(i));
        }
        sortFound();
        done = end;
        window *= 2;
    }

    private void scanRows(int end) throws IOException {
        rarest.prepare();
        for (int name = done; name < end; name++) {
            if (file.rows().has(name, rarest)) {
                add(name);
            }
        }
    }

    private void readPostings(int end) throws IOException {
        int[] open = cursors == null ? openCursors() : cursors;
        Varints postings = file.postings(0);
        long base = postings.position;
        int kept = 0;
        for (int at = 0; at < cursorsEnd; at += 3) {
            int name = open[at];
            postings.position = base + open[at + 1];
            for (long last = base + open[at + 2]; name < end; ) {
                if (name >= done) {
                    add(name);
                }
                name = postings.position < last ? name + postings.next() : NO_MORE_DOCS;
            }
            if (name != NO_MORE_DOCS) {
                open[kept] = name;
                open[kept + 1] = (int) (postings.position - base);
                open[kept + 2] = open[at + 2];
                kept += 3;
            }
        }
        cursorsEnd = kept;
    }

    private int[] openCursors() throws IOException {
        int[] open = new int[3 * rarest.groups()];
        for (long range : rarest.ranges()) {
            for (int group = (int) (range >>> 32), start = file.offset(group); group < (int) range; group++) {
                open[cursorsEnd++] = -1;
                open[cursorsEnd++] = start;
                start = file.offset(group + 1);
                open[cursorsEnd++] = start;
            }
        }
        cursors = open;
        return open;
    }

    private void add(int name) {
        if (foundCount == found.length) {
            found = Arrays.copyOf(found, 2 * foundCount);
        }
        found[foundCount++] = name;
    }

    /** A name may have several of the groups. */
    private void sortFound() {
        Arrays.sort(found, 0, foundCount);
        int kept = 0;
        for (int i = 0; i < foundCount; i++) {
            if (kept == 0 || found[i] != found[kept - 1]) {
                found[kept++] = found[i];
            }
        }
        foundCount = kept;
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
        return Math.min(file.names(), rarest.postings());
    }
}
