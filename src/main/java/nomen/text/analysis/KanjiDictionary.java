package nomen.text.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.ja.dict.TokenInfoDictionary;
import org.apache.lucene.analysis.ja.dict.TokenInfoFST;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.fst.FST;

/** The readings of words in kanji, from kuromoji's dictionary, which is loaded when first asked. Thread-safe. */
public final class KanjiDictionary {
    private KanjiDictionary() {}

    /** In katakana: those of personal names first, then those of other nouns, each by how common they are. */
    public static List<String> readings(String word) {
        TokenInfoDictionary dictionary = TokenInfoDictionary.getInstance();
        IntsRef found = new IntsRef();
        int entry = entry(dictionary.getFST(), word);
        if (entry < 0) {
            return List.of();
        }
        dictionary.lookupWordIds(entry, found);
        return IntStream.range(found.offset, found.offset + found.length)
                .mapToObj(i -> found.ints[i])
                .sorted(Comparator.<Integer, Boolean>comparing(
                                id -> !dictionary.getPartOfSpeech(id).contains("人名"))
                        .thenComparingInt(dictionary::getWordCost))
                .map(id -> dictionary.getReading(id, word.toCharArray(), 0, word.length()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** -1 if the dictionary lacks the word. */
    private static int entry(TokenInfoFST words, String word) {
        FST.Arc<Long> arc = words.getFirstArc(new FST.Arc<>());
        FST.BytesReader bytes = words.getBytesReader();
        long entry = 0;
        try {
            for (int i = 0; i < word.length(); i++) {
                if (words.findTargetArc(word.charAt(i), arc, arc, i == 0, bytes) == null) {
                    return -1;
                }
                entry += arc.output();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return arc.isFinal() ? (int) (entry + arc.nextFinalOutput()) : -1;
    }
}
