package nomen.index;

import java.util.List;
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
    public record NameDocument(long rank, byte[] packed, List<String> keys, byte @Nullable [] filing) {}
}
