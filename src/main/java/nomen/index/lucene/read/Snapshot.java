package nomen.index.lucene.read;

import java.io.IOException;
import java.util.List;
import nomen.index.IndexState;
import nomen.index.Keys;
import org.apache.lucene.index.DirectoryReader;

/** One commit, open for reading, with what is worth working out only once for it. */
public record Snapshot(DirectoryReader reader, IndexState state, List<String> sources) {
    public static Snapshot of(DirectoryReader reader) throws IOException {
        String prefix = Keys.source("");
        List<String> sources = KeyScan.keys(reader, prefix).stream()
                .map(key -> key.substring(prefix.length()))
                .toList();
        return new Snapshot(reader, new IndexState(reader.getIndexCommit().getUserData()), sources);
    }
}
