package nomen.index.lucene.write;

import java.util.function.IntFunction;
import nomen.index.lucene.format.SequentialTerms;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRef;

/** A buffered field as Lucene's terms and postings, which a counting sort makes. */
final class SortedPostings extends SequentialTerms {
    private final IntFunction<BytesRef> text;

    /** Where each term's documents end. */
    private final int[] ends;

    private final int[] docs;

    /** {@code ends} and {@code docs} are in the order of the terms. */
    SortedPostings(IntFunction<BytesRef> text, int[] ends, int[] docs) {
        super(ends.length);
        this.text = text;
        this.ends = ends;
        this.docs = docs;
    }

    @Override
    protected Source source() {
        return new Source() {
            @Override
            public BytesRef term(int number) {
                return text.apply(number);
            }

            @Override
            public IntsRef docs(int number) {
                int start = number == 0 ? 0 : ends[number - 1];
                return new IntsRef(docs, start, ends[number] - start);
            }
        };
    }
}
