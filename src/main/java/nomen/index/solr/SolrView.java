package nomen.index.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import nomen.index.Entry;
import nomen.index.FiledName;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.StoredRecord;
import org.jspecify.annotations.Nullable;

/** Reads one generation. Unlike the embedded index's view, each request sees its latest commit. */
final class SolrView implements IndexView {
    /** Solr makes room for as many rows as are asked for, so long results are read in pages. */
    private static final int FIRST_PAGE = 100;

    private static final int SECOND_PAGE = 300;
    private static final int PAGE = 5000;
    private static final int KEYS_PER_REQUEST = 500;

    private final Shards shards;
    private final IndexState state;
    private final List<String> sources;
    private final Rounds rounds;
    private @Nullable RecordPages records;

    /** Whether anything was looked up, which Solr answers from its latest commit. */
    private boolean searched;

    SolrView(Shards shards, IndexState state, List<String> sources) {
        this.shards = shards;
        this.state = state;
        this.sources = sources;
        this.rounds = new Rounds(shards);
    }

    static List<String> sources(Shards shards) {
        return countKeys(shards, Keys.source("")).keySet().stream()
                .map(key -> key.substring(Keys.source("").length()))
                .toList();
    }

    @Override
    public IndexState state() {
        return state;
    }

    @Override
    public <T> T inRounds(Supplier<T> work) {
        try {
            return rounds.run(work);
        } finally {
            rounds.forget();
        }
    }

    @Override
    public boolean isInFirstRound() {
        return rounds.isFirst();
    }

    @Override
    public List<IndexedName> names(NameQuery query, int limit) {
        List<IndexedName> names = new ArrayList<>();
        forEachName(query, Math.min(limit, FIRST_PAGE), name -> names.add(name) && names.size() < limit);
        return names;
    }

    @Override
    public void forEachName(NameQuery query, Predicate<IndexedName> visitor) {
        forEachName(query, FIRST_PAGE, visitor);
    }

    @Override
    public void forEachName(NameQuery query, int likely, Predicate<IndexedName> visitor) {
        searched = true;
        long after = -1;
        for (int rows = Math.min(likely, PAGE); ; rows = rows < SECOND_PAGE ? SECOND_PAGE : PAGE) {
            Rounds.Page page = rounds.names(new Rounds.Question(query, after), rows);
            for (IndexedName name : page.names()) {
                after = name.rank();
                if (!visitor.test(name)) {
                    return;
                }
            }
            if (page.last()) {
                return;
            }
        }
    }

    @Override
    public List<FiledName> filed(String place, boolean forwards, List<NameQuery.AnyOf> filter, int limit) {
        if (place.isEmpty() && !forwards) {
            return List.of();
        }
        String range = place.isEmpty() ? "[* TO *]" : forwards ? "{" + place + " TO *]" : "[* TO " + place + "}";
        SolrQuery search = new SolrQuery()
                .all(filter)
                .within("filing:" + range)
                .with("sort", forwards ? "filing asc" : "filing desc")
                .with("fl", "rank,content,filing")
                .with("rows", limit);
        Comparator<JsonNode> order =
                Comparator.comparing(document -> document.path("filing").asText());
        return shards.select(search).first(limit, forwards ? order : order.reversed()).stream()
                .map(document -> new FiledName(
                        document.path("filing").asText(),
                        SolrDocuments.name(document).name()))
                .toList();
    }

    @Override
    public @Nullable StoredRecord record(String id) {
        searched = true;
        return rounds.record(id);
    }

    /** Every pass of one view gives the same records. One that is mixed with searches tolerates no write at all. */
    @Override
    public void forEachRecord(Consumer<StoredRecord> visitor) {
        records = records == null ? new RecordPages(shards) : records;
        records.forEach(visitor);
        if (searched) {
            records.requireUnchanged();
        }
    }

    @Override
    public void forEachEntry(Entry.Kind kind, long from, Predicate<Entry> visitor) {
        forEachEntry(SolrQuery::new, kind, from, visitor);
    }

    @Override
    public List<Entry> entries(Entry.Kind kind, Collection<String> ids) {
        List<String> keys = ids.stream().map(kind::about).toList();
        Map<Long, Entry> entries = new TreeMap<>();
        for (int from = 0; from < keys.size(); from += KEYS_PER_REQUEST) {
            NameQuery some = NameQuery.anyKey(keys.subList(from, Math.min(keys.size(), from + KEYS_PER_REQUEST)));
            forEachEntry(() -> new SolrQuery().all(some.clauses()), kind, 0, entry -> {
                entries.put(entry.place(), entry);
                return true;
            });
        }
        return List.copyOf(entries.values());
    }

    private void forEachEntry(Supplier<SolrQuery> among, Entry.Kind kind, long from, Predicate<Entry> visitor) {
        long next = from;
        for (int rows = FIRST_PAGE; ; rows = Math.min(PAGE, 4 * rows)) {
            SolrQuery search = among.get()
                    .within("rank:[" + kind.rank(next) + " TO " + kind.rank(Long.MAX_VALUE) + "]")
                    .firstByRank(rows);
            List<JsonNode> page = shards.select(search).first(rows, SolrDocuments.BY_RANK);
            for (JsonNode document : page) {
                Entry entry = SolrDocuments.entry(document);
                next = entry.place() + 1;
                if (!visitor.test(entry)) {
                    return;
                }
            }
            if (page.size() < rows) {
                return;
            }
        }
    }

    @Override
    public SortedMap<String, Long> countKeys(String prefix) {
        return countKeys(shards, prefix);
    }

    private static SortedMap<String, Long> countKeys(Shards shards, String prefix) {
        SolrQuery search = new SolrQuery()
                .with("rows", 0)
                .with("facet", true)
                .with("facet.field", "keys")
                .with("facet.prefix", prefix)
                .with("facet.method", "enum")
                .with("facet.limit", -1)
                .with("facet.mincount", 1)
                .with("json.nl", "map");
        SortedMap<String, Long> counts = new TreeMap<>();
        for (JsonNode reply : shards.replies(search)) {
            reply.at("/facet_counts/facet_fields/keys")
                    .forEachEntry((key, count) -> counts.merge(key, count.asLong(), Long::sum));
        }
        return counts;
    }

    @Override
    public List<String> sources() {
        return sources;
    }

    @Override
    public void close() {}
}
