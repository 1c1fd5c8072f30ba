package nomen.index.update;

import nomen.index.Hashes;
import nomen.index.LongSet;
import nomen.index.StoredRecord;
import org.jspecify.annotations.Nullable;

/** The records of a source that is being replaced, and which of them have not come again. */
public final class Removals {
    private final @Nullable String source;
    private final LongSet ids = new LongSet();
    private long count;

    /** The source is null if none is replaced. */
    public Removals(@Nullable String source) {
        this.source = source;
    }

    public boolean concern(StoredRecord stored) {
        return stored.source().equals(source);
    }

    public void noteOld(String id) {
        count += ids.add(Hashes.of(id)) ? 1 : 0;
    }

    /** Once for the hash of each id that is put. */
    public void notePut(long hash) {
        count -= ids.contains(hash) ? 1 : 0;
    }

    public long count() {
        return count;
    }
}
