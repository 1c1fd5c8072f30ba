package nomen.index.lucene.format;

import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/**
 * Keys that a name has together or not at all, such as the dozen of one word, written as one term. The first key is
 * the group's label. Groups are numbered in the order of their labels, so the words with one prefix are a range.
 */
public final class KeyGroup {
    /** Never occurs in UTF-8. */
    static final byte SEPARATOR = (byte) 0xFF;

    private KeyGroup() {}

    /** The label, and then the other keys in the order of their bytes, each once. */
    public static BytesRef term(List<String> keys) {
        BytesRef[] texts = new BytesRef[keys.size()];
        Arrays.setAll(texts, i -> new BytesRef(keys.get(i)));
        Arrays.sort(texts, 1, texts.length);
        BytesRefBuilder term = new BytesRefBuilder();
        term.append(texts[0]);
        for (int i = 1; i < texts.length; i++) {
            if (!texts[i].bytesEquals(texts[i - 1]) && !texts[i].bytesEquals(texts[0])) {
                term.append(SEPARATOR);
                term.append(texts[i]);
            }
        }
        return term.get();
    }
}
