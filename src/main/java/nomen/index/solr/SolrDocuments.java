package nomen.index.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nomen.NomenException;
import nomen.index.Hashes;
import nomen.index.IndexState;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.RecordDocuments;

/** Records and the index's state as Solr documents. */
final class SolrDocuments {
    static final String STATE_ID = "state";

    private SolrDocuments() {}

    /** The part before "!" keeps a record's documents on one shard, where a commit shows them together. */
    static String id(String record) {
        return Long.toHexString(Hashes.of(record)) + "!"
                + Base64.getUrlEncoder().withoutPadding().encodeToString(record.getBytes(UTF_8));
    }

    static List<Map<String, Object>> of(RecordDocuments record) {
        String id = id(record.id());
        List<Map<String, Object>> documents = new ArrayList<>();
        documents.add(document(id, record.rank(), record.stored(), List.of(Keys.source(record.source()))));
        for (RecordDocuments.NameDocument name : record.names()) {
            Map<String, Object> document =
                    document(id + "." + documents.size(), name.rank(), name.packed(), name.keys());
            if (name.filing() != null) {
                document.put("filing", HexFormat.of().formatHex(name.filing()));
            }
            documents.add(document);
        }
        return documents;
    }

    private static Map<String, Object> document(String id, long rank, byte[] content, Collection<String> keys) {
        return new HashMap<>(
                Map.of("id", id, "rank", rank, "content", Base64.getEncoder().encodeToString(content), "keys", keys));
    }

    static byte[] content(JsonNode document) {
        return Base64.getDecoder().decode(document.path("content").asText());
    }

    static IndexedName name(JsonNode document) {
        return IndexedName.unpack(content(document), 0, document.path("rank").asLong());
    }

    static Map<String, Object> of(IndexState state) {
        return Map.of(
                "id",
                STATE_ID,
                "content",
                SolrHttp.JSON.valueToTree(state.properties()).toString());
    }

    static IndexState state(JsonNode document) {
        Map<String, String> properties = new TreeMap<>();
        try {
            SolrHttp.JSON
                    .readTree(document.path("content").asText())
                    .forEachEntry((key, value) -> properties.put(key, value.asText()));
        } catch (IOException e) {
            throw NomenException.cannot("read the index's state", e);
        }
        return new IndexState(properties);
    }
}
