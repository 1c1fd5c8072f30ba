package nomen.index.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nomen.NomenException;
import nomen.authority.Identity;
import nomen.index.Entry;
import nomen.index.Hashes;
import nomen.index.IndexState;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.Ranks;
import nomen.index.RecordDocuments;
import nomen.index.StoredRecord;

/** Records and the index's state as Solr documents. */
final class SolrDocuments {
    static final String STATE_ID = "state";
    static final Comparator<JsonNode> BY_RANK = Comparator.comparingLong(SolrDocuments::rank);

    private static final int MAX_LINKED = 12;

    private static final char SEPARATOR = '\0';

    /**
     * A name's document.
     *
     * @param linked the ids of some records to which its record links, so that they can be fetched with it
     * @param linkKeys its own keys as a link, so that the links to many records can be asked for as one
     */
    record Name(IndexedName name, List<String> linked, List<String> linkKeys) {}

    private SolrDocuments() {}

    /** The part before "!" keeps a record's documents on one shard, where a commit shows them together. */
    static String id(String record) {
        return Long.toHexString(Hashes.of(record)) + "!"
                + Base64.getUrlEncoder().withoutPadding().encodeToString(record.getBytes(UTF_8));
    }

    /** A record's names are numbered from 1. */
    static String id(String record, int name) {
        return id(record) + "." + name;
    }

    static List<Map<String, Object>> of(RecordDocuments record) {
        List<Map<String, Object>> documents = new ArrayList<>();
        documents.add(document(id(record.id()), record.rank(), record.stored(), List.of(Keys.source(record.source()))));
        String linked = linked(record);
        for (RecordDocuments.NameDocument name : record.names()) {
            byte[] links = (linked
                            + SEPARATOR
                            + name.otherKeys().stream().filter(Keys::isLink).collect(Collectors.joining("\n")))
                    .getBytes(UTF_8);
            byte[] content = ByteBuffer.allocate(Integer.BYTES + links.length + name.packed().length)
                    .putInt(links.length)
                    .put(links)
                    .put(name.packed())
                    .array();
            Map<String, Object> document =
                    document(id(record.id(), documents.size()), name.rank(), content, name.keys());
            if (name.filing() != null) {
                document.put("filing", HexFormat.of().formatHex(name.filing()));
            }
            documents.add(document);
        }
        return documents;
    }

    /** No record's id starts so. */
    static String id(Entry entry) {
        return "k" + id(entry.id());
    }

    static Map<String, Object> of(Entry entry) {
        return document(id(entry), entry.rank(), entry.pack(), entry.keys());
    }

    static Entry entry(JsonNode document) {
        return Entry.unpack(content(document), 0);
    }

    private static String linked(RecordDocuments record) {
        return record.names().stream()
                .flatMap(name -> IndexedName.unpack(name.packed(), 0, name.rank()).links().stream()
                        .limit(1))
                .map(number -> Identity.id(record.source(), number))
                .filter(id -> id.indexOf(SEPARATOR) < 0)
                .distinct()
                .limit(MAX_LINKED)
                .collect(Collectors.joining("\n"));
    }

    private static Map<String, Object> document(String id, long rank, byte[] content, Collection<String> keys) {
        return new HashMap<>(Map.of("id", id, "rank", rank, "content", content, "keys", keys));
    }

    private static byte[] content(JsonNode document) {
        return Base64.getDecoder().decode(document.path("content").asText());
    }

    static long rank(JsonNode document) {
        return document.path("rank").asLong();
    }

    static boolean isRecord(JsonNode document) {
        return rank(document) >= Ranks.RECORDS;
    }

    static StoredRecord record(JsonNode document) {
        return StoredRecord.unpack(content(document), 0);
    }

    static Name name(JsonNode document) {
        byte[] content = content(document);
        int length = ByteBuffer.wrap(content).getInt();
        String links = new String(content, Integer.BYTES, length, UTF_8);
        int separator = links.indexOf(SEPARATOR);
        return new Name(
                IndexedName.unpack(content, Integer.BYTES + length, rank(document)),
                lines(links.substring(0, separator)),
                lines(links.substring(separator + 1)));
    }

    private static List<String> lines(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("\n", -1));
    }

    /** A document that holds only some text. */
    static Map<String, Object> note(String id, String text) {
        return new HashMap<>(Map.of("id", id, "content", text.getBytes(UTF_8)));
    }

    /** Empty for a missing document. Format 1 did not encode the text, which was never Base64. */
    static String text(JsonNode note) {
        String content = note.path("content").asText();
        return content.contains("{") || content.contains("-") ? content : new String(content(note), UTF_8);
    }

    /** It may be large, so it is sorted after the names: a shard's first document is sent with many replies. */
    static Map<String, Object> of(IndexState state) {
        Map<String, Object> document =
                note(STATE_ID, SolrHttp.JSON.valueToTree(state.properties()).toString());
        document.put("rank", Ranks.RECORDS - 1);
        return document;
    }

    static IndexState state(JsonNode document) {
        Map<String, String> properties = new TreeMap<>();
        try {
            SolrHttp.JSON.readTree(text(document)).forEachEntry((key, value) -> properties.put(key, value.asText()));
        } catch (IOException e) {
            throw NomenException.cannot("read the index's state", e);
        }
        return new IndexState(properties);
    }
}
