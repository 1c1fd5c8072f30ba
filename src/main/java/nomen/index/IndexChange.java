package nomen.index;

import nomen.Internal;
import org.jspecify.annotations.Nullable;

/** A change that nobody sees before {@link #commit}. Closing without that discards it. */
public interface IndexChange extends AutoCloseable {
    /** The index as it was when the change began, open until the change is closed; null if there was none. */
    @Nullable
    IndexView before();

    /** Drops everything. Call it before anything else. */
    void clear();

    /** Drops the source's records, before any are put. False if the engine cannot do that unseen: then rebuild. */
    boolean clear(String source);

    /**
     * Stores a record. Threads may call this together, but one id must always come from one thread.
     *
     * @param replaces false only if the id is certainly not in the index
     */
    void put(RecordDocuments documents, boolean replaces);

    /** The same for an entry. */
    @Internal
    default void put(Entry entry, boolean replaces) {
        throw new UnsupportedOperationException("this engine keeps no entries");
    }

    /** Removes an entry that was there before this change. */
    @Internal
    default void remove(Entry entry) {
        throw new UnsupportedOperationException("this engine keeps no entries");
    }

    /** Writes out what the calling thread has put. Each thread that put must call it before the commit. */
    void flush();

    /** Makes the change durable, and visible to this process's later views. */
    void commit(IndexState state);

    @Override
    void close();
}
