package nomen.index.solr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.StoredRecord;
import org.jspecify.annotations.Nullable;

/**
 * The reads of one piece of work, gathered into few requests. The work is run with what is known, and a question
 * that has no answer yet is noted and finds nothing. All that were noted are then asked together, and the work is run
 * again, until it has asked nothing new. Use it from one thread.
 */
final class Rounds {
    /** Work that pages through a long result would otherwise be run again for every page. */
    private static final int MAX_ROUNDS = 5;

    private static final int MAX_LINKED = 10_000;
    private static final int JOINED_LINKS = 200;

    private final Shards shards;
    private final Map<Question, Page> pages = new HashMap<>();
    private final Map<String, Optional<StoredRecord>> records = new HashMap<>();

    /** The records to which a record links. Whoever reads it reads those next. */
    private final Map<String, List<String>> linked = new HashMap<>();

    private final Map<Question, Integer> wantedRows = new LinkedHashMap<>();
    private final Set<String> wantedRecords = new LinkedHashSet<>();
    private int round;

    /** The names that fit a query and come after a rank, which is -1 for the first of them. */
    record Question(NameQuery query, long after) {
        boolean isForLinks() {
            return after < 0
                    && query.clauses().size() == 1
                    && query.clauses().get(0).prefixes().isEmpty()
                    && keys().stream().allMatch(Keys::isLink);
        }

        Collection<String> keys() {
            return query.clauses().get(0).keys();
        }

        SolrQuery search(int rows) {
            SolrQuery search = new SolrQuery().all(query.clauses()).firstByRank(rows);
            return after < 0 ? search : search.within("rank:{" + after + " TO *]");
        }
    }

    record Page(List<IndexedName> names, boolean last) {
        static final Page UNKNOWN = new Page(List.of(), true);
    }

    Rounds(Shards shards) {
        this.shards = shards;
    }

    <T> T run(Supplier<T> work) {
        if (linked.size() > MAX_LINKED) {
            linked.clear();
        }
        for (round = 1; round < MAX_ROUNDS; round++) {
            T result = work.get();
            if (wantedRows.isEmpty() && wantedRecords.isEmpty()) {
                return result;
            }
            fetch();
        }
        round = 0;
        return work.get();
    }

    boolean isFirst() {
        return round == 1;
    }

    /** Outside a round, it is asked at once and not kept. */
    Page names(Question question, int rows) {
        Page page = pages.get(question);
        if (page != null) {
            return page;
        }
        if (round == 0) {
            return page(shards.select(question.search(rows)), rows);
        }
        wantedRows.merge(question, rows, Math::max);
        return Page.UNKNOWN;
    }

    @Nullable
    StoredRecord record(String id) {
        if (records.containsKey(id)) {
            return records.get(id).orElse(null);
        }
        if (round == 0) {
            return stored(shards.select(recordSearch(List.of(id)))).get(SolrDocuments.id(id));
        }
        wantedRecords.add(id);
        wantedRecords.addAll(linked.getOrDefault(id, List.of()));
        return null;
    }

    /** Drops the answers, and keeps what they told of links. */
    void forget() {
        round = 0;
        pages.clear();
        records.clear();
        wantedRows.clear();
        wantedRecords.clear();
    }

    /** What a page of hits needs is records and links, which one plain search finds. False if it found too many. */
    private boolean fetchAsOne() {
        List<String> keys = wantedRows.keySet().stream()
                .flatMap(question -> question.keys().stream())
                .toList();
        int rows = JOINED_LINKS + wantedRecords.size();
        Shards.Found found = shards.select(new SolrQuery()
                .recordsOrKeys(wantedRecords, keys)
                .firstByRank(rows)
                .with("fl", "id,rank,content"));
        if (found.documents().size() >= rows) {
            return false;
        }
        List<SolrDocuments.Name> links = names(found, rows);
        for (Question question : wantedRows.keySet()) {
            pages.put(
                    question,
                    new Page(
                            links.stream()
                                    .filter(link -> !Collections.disjoint(link.linkKeys(), question.keys()))
                                    .map(SolrDocuments.Name::name)
                                    .toList(),
                            true));
        }
        keep(stored(found));
        return true;
    }

    private void fetch() {
        if (wantedRows.isEmpty() || !wantedRows.keySet().stream().allMatch(Question::isForLinks) || !fetchAsOne()) {
            fetchEach();
        }
        wantedRows.clear();
        wantedRecords.clear();
    }

    private void fetchEach() {
        List<SolrQuery> searches = new ArrayList<>();
        wantedRows.forEach((question, rows) -> searches.add(question.search(rows)));
        if (!wantedRecords.isEmpty()) {
            searches.add(recordSearch(wantedRecords));
        }
        Iterator<Shards.Found> found = shards.select(searches).iterator();
        wantedRows.forEach((question, rows) -> pages.put(question, page(found.next(), rows)));
        keep(found.hasNext() ? stored(found.next()) : Map.of());
    }

    private void keep(Map<String, StoredRecord> stored) {
        wantedRecords.forEach(id -> records.put(id, Optional.ofNullable(stored.get(SolrDocuments.id(id)))));
    }

    private Page page(Shards.Found found, int rows) {
        List<SolrDocuments.Name> names = names(found, rows);
        for (SolrDocuments.Name name : names) {
            if (round > 0 && !name.linked().isEmpty()) {
                linked.put(name.name().record().id(), name.linked());
            }
        }
        return new Page(names.stream().map(SolrDocuments.Name::name).toList(), names.size() < rows);
    }

    private static List<SolrDocuments.Name> names(Shards.Found found, int rows) {
        return found.first(rows, SolrDocuments.BY_RANK).stream()
                .filter(document -> !SolrDocuments.isRecord(document))
                .map(SolrDocuments::name)
                .toList();
    }

    private static SolrQuery recordSearch(Collection<String> ids) {
        return new SolrQuery().records(ids).firstByRank(ids.size()).with("fl", "id,rank,content");
    }

    /** By their Solr ids. */
    private static Map<String, StoredRecord> stored(Shards.Found found) {
        Map<String, StoredRecord> records = new HashMap<>();
        found.documents().stream()
                .filter(SolrDocuments::isRecord)
                .forEach(document -> records.put(document.path("id").asText(), SolrDocuments.record(document)));
        return records;
    }
}
