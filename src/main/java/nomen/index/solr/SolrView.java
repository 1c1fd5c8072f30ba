package nomen.index.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import nomen.index.FiledName;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.Ranks;
import nomen.index.StoredRecord;
import org.jspecify.annotations.Nullable;

/** Reads the collection behind the alias. Unlike the embedded index's view, each call sees the latest commit. */
final class SolrView implements IndexView {
    /** Solr makes room for as many rows as are asked for, so long results are read in pages. */
    private static final int FIRST_PAGE = 100;

    private static final int PAGE = 5000;
    private static final int RECORD_PAGE = 500;

    private final SolrHttp http;
    private final String collection;
    private final IndexState state;
    private final List<String> sources;

    SolrView(SolrHttp http, String collection, IndexState state) {
        this.http = http;
        this.collection = collection;
        this.state = state;
        this.sources = countKeys(Keys.source("")).keySet().stream()
                .map(key -> key.substring(Keys.source("").length()))
                .toList();
    }

    @Override
    public IndexState state() {
        return state;
    }

    @Override
    public List<IndexedName> names(NameQuery query, int limit) {
        List<IndexedName> names = new ArrayList<>();
        visit(query, limit, names::add);
        return names;
    }

    @Override
    public void forEachName(NameQuery query, Predicate<IndexedName> visitor) {
        visit(query, Integer.MAX_VALUE, visitor);
    }

    private void visit(NameQuery query, int limit, Predicate<IndexedName> visitor) {
        long last = -1;
        for (int page = FIRST_PAGE, left = limit; left > 0; left -= page, page = PAGE) {
            int rows = Math.min(page, left);
            SolrQuery search = new SolrQuery().all(query.clauses());
            List<JsonNode> documents = byRank(last < 0 ? search : search.within("rank:{" + last + " TO *]"), rows);
            for (JsonNode document : documents) {
                last = document.path("rank").asLong();
                if (last >= Ranks.RECORDS || !visitor.test(SolrDocuments.name(document))) {
                    return;
                }
            }
            if (documents.size() < rows) {
                return;
            }
        }
    }

    private List<JsonNode> byRank(SolrQuery search, int rows) {
        return search.with("sort", "rank asc")
                .with("fl", "id,rank,content")
                .with("rows", rows)
                .documents(http, collection);
    }

    @Override
    public List<FiledName> filed(String place, boolean forwards, List<NameQuery.AnyOf> filter, int limit) {
        if (place.isEmpty() && !forwards) {
            return List.of();
        }
        return new SolrQuery()
                        .all(filter)
                        .within(
                                place.isEmpty()
                                        ? "filing:[* TO *]"
                                        : forwards ? "filing:{" + place + " TO *]" : "filing:[* TO " + place + "}")
                        .with("sort", forwards ? "filing asc" : "filing desc")
                        .with("fl", "id,rank,content,filing")
                        .with("rows", limit)
                        .documents(http, collection)
                        .stream()
                        .map(document -> new FiledName(document.path("filing").asText(), SolrDocuments.name(document)))
                        .toList();
    }

    @Override
    public @Nullable StoredRecord record(String id) {
        String own = SolrDocuments.id(id);
        List<JsonNode> found = byRank(
                new SolrQuery().anyOf("id", List.of(own)).with("_route_", own.substring(0, own.indexOf('!') + 1)), 1);
        return found.isEmpty() ? null : StoredRecord.unpack(SolrDocuments.content(found.get(0)), 0);
    }

    @Override
    public void forEachRecord(Consumer<StoredRecord> visitor) {
        long next = Ranks.RECORDS;
        List<JsonNode> page;
        do {
            page = byRank(new SolrQuery().within("rank:[" + next + " TO *]"), RECORD_PAGE);
            for (JsonNode document : page) {
                visitor.accept(StoredRecord.unpack(SolrDocuments.content(document), 0));
                next = document.path("rank").asLong() + 1;
            }
        } while (page.size() == RECORD_PAGE);
    }

    @Override
    public SortedMap<String, Long> countKeys(String prefix) {
        SortedMap<String, Long> counts = new TreeMap<>();
        new SolrQuery()
                .with("rows", 0)
                .with("facet", true)
                .with("facet.field", "keys")
                .with("facet.prefix", prefix)
                .with("facet.method", "enum")
                .with("facet.limit", -1)
                .with("facet.mincount", 1)
                .with("json.nl", "map")
                .send(http, collection)
                .path("facet_counts")
                .path("facet_fields")
                .path("keys")
                .forEachEntry((key, count) -> counts.put(key, count.asLong()));
        return counts;
    }

    @Override
    public List<String> sources() {
        return sources;
    }

    /** It holds nothing, so one view serves every request. */
    @Override
    public void close() {}
}
