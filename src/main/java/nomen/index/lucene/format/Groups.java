package nomen.index.lucene.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nomen.index.NameQuery;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/** One thread's access to a segment's {@link KeyGroup}s. It reads the mapped file, and keeps nothing on the heap. */
public final class Groups {
    private final RandomAccessInput in;
    private final Layout layout;
    private final KeyTable keys;
    private final Rows rows;

    /**
     * Where the parts of the file are.
     *
     * @param postings each group's documents, as gaps from -1
     * @param offsets where each group's postings start, and where the last one's end
     * @param labels the number of each group's first key
     * @param names one more than the last document that has a group
     */
    record Layout(long postings, long offsets, long rows, long labels, int size, int names, KeyTable.Layout keys) {
        static final int BYTES = 7 * Long.BYTES + 4 * Integer.BYTES;

        static Layout read(DataInput in) throws IOException {
            return new Layout(
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readInt(),
                    in.readInt(),
                    KeyTable.Layout.read(in));
        }

        void write(DataOutput out) throws IOException {
            out.writeLong(postings);
            out.writeLong(offsets);
            out.writeLong(rows);
            out.writeLong(labels);
            out.writeInt(size);
            out.writeInt(names);
            keys.write(out);
        }
    }

    Groups(IndexInput file, Layout layout) throws IOException {
        this.in = file.randomAccessSlice(0, file.length());
        this.layout = layout;
        this.keys = new KeyTable(in, layout.keys());
        this.rows = new Rows(in, layout.rows(), layout.size());
    }

    /** Null for a segment of an older format. */
    public static @Nullable Groups of(LeafReader segment) throws IOException {
        return segment.terms(Fields.GROUPS) instanceof GroupTerms terms ? terms.open() : null;
    }

    /** The names that meet every clause, deleted ones included; null if there are certainly none. */
    public @Nullable DocIdSetIterator matches(List<NameQuery.AnyOf> clauses) throws IOException {
        List<GroupSet> sets = sets(clauses);
        return sets == null ? null : new GroupMatches(this, sets);
    }

    /** The same as a test of single documents. */
    public @Nullable Filter filter(List<NameQuery.AnyOf> clauses) throws IOException {
        List<GroupSet> sets = sets(clauses);
        return sets == null
                ? null
                : doc -> {
                    for (GroupSet set : sets) {
                        set.prepare();
                        if (doc >= names() || !rows.has(doc, set)) {
                            return false;
                        }
                    }
                    return true;
                };
    }

    public interface Filter {
        boolean admits(int doc) throws IOException;
    }

    private @Nullable List<GroupSet> sets(List<NameQuery.AnyOf> clauses) throws IOException {
        List<GroupSet> sets = new ArrayList<>(clauses.size());
        for (NameQuery.AnyOf clause : clauses) {
            GroupSet set = new GroupSet(keys, layout.size());
            keys.forEachOf(clause.keys(), set::add);
            for (String prefix : clause.prefixes()) {
                keys.forEachStarting(prefix, set::add);
            }
            if (set.postings() == 0) {
                return null;
            }
            sets.add(set);
        }
        sets.sort(Comparator.comparingLong(GroupSet::postings));
        return sets;
    }

    /** Keys that only deleted names have may be among them. */
    public List<String> keys(String prefix) throws IOException {
        List<String> found = new ArrayList<>();
        keys.forEachStarting(prefix, number -> {
            BytesRefBuilder text = new BytesRefBuilder();
            keys.appendKey(number, text);
            found.add(text.get().utf8ToString());
        });
        return found;
    }

    int size() {
        return layout.size();
    }

    int names() {
        return layout.names();
    }

    KeyTable keyTable() {
        return keys;
    }

    Rows rows() {
        return rows;
    }

    int label(int group) throws IOException {
        return in.readInt(layout.labels() + 4L * group);
    }

    int offset(int group) throws IOException {
        return in.readInt(layout.offsets() + 4L * group);
    }

    Varints postings(int offset) {
        return new Varints(in, layout.postings() + offset);
    }
}
