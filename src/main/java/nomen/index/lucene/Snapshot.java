package nomen.index.lucene;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nomen.index.IndexState;
import nomen.index.Keys;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;

/**
 * One commit, open for reading, with what is worth working out only once for it.
 *
 * @param keys by each segment's identity
 */
record Snapshot(DirectoryReader reader, IndexState state, List<String> sources, Map<Object, SegmentKeys> keys) {
    private static final long CACHE_BYTES =
            Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 3);

    /** What is known of the earlier commit's segments carries over. */
    static Snapshot of(DirectoryReader reader, @Nullable Snapshot earlier) throws IOException {
        String prefix = Keys.source("");
        List<String> sources = KeyScan.keys(reader, prefix).stream()
                .map(key -> key.substring(prefix.length()))
                .toList();
        Map<Object, SegmentKeys> keys = new HashMap<>();
        for (LeafReaderContext leaf : reader.leaves()) {
            Object identity = leaf.reader().getCoreCacheHelper().getKey();
            int size = leaf.reader().maxDoc();
            SegmentKeys known = earlier == null ? null : earlier.keys.get(identity);
            keys.put(
                    identity,
                    known == null
                            ? new SegmentKeys(size, Math.min(CACHE_BYTES * size / reader.maxDoc(), 200L * size))
                            : known);
        }
        return new Snapshot(reader, new IndexState(reader.getIndexCommit().getUserData()), sources, keys);
    }

    SegmentKeys keys(LeafReaderContext leaf) {
        return requireNonNull(keys.get(leaf.reader().getCoreCacheHelper().getKey()));
    }
}
