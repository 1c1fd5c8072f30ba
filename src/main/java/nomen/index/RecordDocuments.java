package nomen.index;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
     */
    public record NameDocument(
            long rank, byte[] packed, List<Word> words, List<String> otherKeys, byte @Nullable [] filing) {
        /** All its keys. An engine may instead take {@link WordKeys#of} each word once, and add the other keys. */
        public Set<String> keys() {
            Set<String> keys = new LinkedHashSet<>(otherKeys);
            words.forEach(word -> keys.addAll(WordKeys.of(word)));
            return keys;
        }
    }
}
