package nomen.index.lucene.format;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IntsRef;

/** A segment's groups as terms again, for a merge. The file has only each key's groups, so this turns that round. */
final class GroupTerms extends SequentialTerms {
    /** The keys of so many groups are gathered at a time. */
    private static final int WINDOW = 1 << 16;

    private final IndexInput file;
    private final Groups.Layout layout;

    GroupTerms(IndexInput file, Groups.Layout layout) {
        super(layout.size());
        this.file = file;
        this.layout = layout;
    }

    Groups open() throws IOException {
        return new Groups(file, layout);
    }

    @Override
    protected Source source() throws IOException {
        return new Inversion(open());
    }

    private static final class Inversion implements Source {
        private final Groups groups;
        private final BytesRefBuilder text = new BytesRefBuilder();

        /** A group in the high half and one of its keys in the low, in order. */
        private long[] pairs = new long[0];

        private int pairCount;
        private int next;
        private int[] docs = new int[0];

        Inversion(Groups groups) {
            this.groups = groups;
        }

        @Override
        public BytesRef term(int group) throws IOException {
            if (group % WINDOW == 0) {
                gather(group, group + WINDOW);
            }
            int label = groups.label(group);
            text.clear();
            groups.keyTable().appendKey(label, text);
            for (; next < pairCount && pairs[next] >>> 32 == group; next++) {
                if ((int) pairs[next] != label) {
                    text.append(KeyGroup.SEPARATOR);
                    groups.keyTable().appendKey((int) pairs[next], text);
                }
            }
            return text.get();
        }

        private void gather(int from, int to) throws IOException {
            next = 0;
            pairCount = 0;
            for (int key = 0; key < groups.keyTable().size(); key++) {
                Varints entry = groups.keyTable().groups(key);
                entry.next();
                entry.next();
                for (int ranges = entry.next(); ranges > 0; ranges--) {
                    int start = entry.next();
                    for (int end = Math.min(to, start + entry.next()), group = Math.max(from, start);
                            group < end;
                            group++) {
                        pairs = ArrayUtil.grow(pairs, pairCount + 1);
                        pairs[pairCount++] = (long) group << 32 | key;
                    }
                }
            }
            Arrays.sort(pairs, 0, pairCount);
        }

        @Override
        public IntsRef docs(int group) throws IOException {
            Varints gaps = groups.postings(groups.offset(group));
            long end = groups.postings(groups.offset(group + 1)).position;
            int count = 0;
            for (int doc = -1; gaps.position < end; ) {
                doc += gaps.next();
                docs = ArrayUtil.grow(docs, count + 1);
                docs[count++] = doc;
            }
            return new IntsRef(docs, 0, count);
        }
    }
}
