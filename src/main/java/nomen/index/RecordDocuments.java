package nomen.index;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nomen.Internal;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/**
 * All that an engine stores for one record.
 *
 * @param rank the place of the stored record, from {@link Ranks#RECORDS} up
 * @param stored a packed {@link StoredRecord}
 */
@SuppressWarnings("ArrayRecordComponent") // Passed once to an engine, and never compared.
public record RecordDocuments(String id, String source, long rank, byte[] stored, List<NameDocument> names) {
    /**
     * One access point.
     *
     * @param packed a packed {@link IndexedName}
     * @param filing its unique place in the alphabet; null if it is not browsed
     * @param lead the word under which it is filed, which has keys of its own
     */
    public record NameDocument(
            long rank,
            byte[] packed,
            List<Word> words,
            List<String> otherKeys,
            byte @Nullable [] filing,
            @Internal @Nullable Word lead) {
        public NameDocument(
                long rank, byte[] packed, List<Word> words, List<String> otherKeys, byte @Nullable [] filing) {
            this(rank, packed, words, otherKeys, filing, null);
        }
        /** All its keys. An engine may instead take {@link WordKeys#of} each word once, and add the other keys. */
        public Set<String> keys() {
            Set<String> keys = new LinkedHashSet<>(otherKeys);
            words.forEach(word -> keys.addAll(WordKeys.of(word)));
            keys.addAll(lead == null ? List.of() : WordKeys.leads(lead));
            return keys;
        }
    }
}
