package nomen.index.lucene.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nomen.index.lucene.format.Fields;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/** Walks the keys that start with a prefix. */
final class KeyScan {
    interface Visitor {
        void visit(TermsEnum positioned) throws IOException;
    }

    private KeyScan() {}

    static void scan(TermsEnum terms, String prefix, Visitor visitor) throws IOException {
        BytesRef start = new BytesRef(prefix);
        if (terms.seekCeil(start) == TermsEnum.SeekStatus.END) {
            return;
        }
        for (BytesRef term = terms.term(); term != null && StringHelper.startsWith(term, start); term = terms.next()) {
            visitor.visit(terms);
        }
    }

    /** Keys that only deleted documents have may be among them. */
    static List<String> keys(IndexReader reader, String prefix) throws IOException {
        List<String> keys = new ArrayList<>();
        Terms terms = MultiTerms.getTerms(reader, Fields.KEYS);
        if (terms != null) {
            scan(terms.iterator(), prefix, found -> keys.add(found.term().utf8ToString()));
        }
        return keys;
    }
}
