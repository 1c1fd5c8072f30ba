package nomen.index.solr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nomen.index.Keys;
import nomen.index.NameQuery;

/** The parameters of one search. Keys go in parameters of their own, so that none is ever read as query syntax. */
final class SolrQuery {
    private final Map<String, String> parameters = new HashMap<>(Map.of("minExactCount", "1", "separator", "\n"));
    private final List<String> required = new ArrayList<>();
    private Collection<String> ids = List.of();

    private String reference(String value) {
        String name = "p" + parameters.size();
        parameters.put(name, value);
        return "$" + name;
    }

    private String terms(String field, Collection<String> values) {
        return values.size() == 1
                ? "{!raw f=" + field + " v=" + reference(values.iterator().next()) + "}"
                : "{!terms f=" + field + " separator=$separator v=" + reference(String.join("\n", values)) + "}";
    }

    private String combined(String how, List<String> queries) {
        return queries.size() == 1
                ? queries.get(0)
                : queries.stream()
                        .map(query -> " " + how + "=" + reference(query))
                        .collect(Collectors.joining("", "{!bool", "}"));
    }

    SolrQuery withId(String id) {
        required.add(terms("id", List.of(id)));
        return this;
    }

    /** Only the shards that may hold these records are asked. */
    SolrQuery records(Collection<String> records) {
        ids = records.stream().map(SolrDocuments::id).toList();
        required.add(terms("id", ids));
        return this;
    }

    /** These records, and the names that have one of these keys. */
    SolrQuery recordsOrKeys(Collection<String> records, Collection<String> keys) {
        List<String> choices = new ArrayList<>(List.of(terms("keys", keys)));
        if (!records.isEmpty()) {
            choices.add(terms("id", records.stream().map(SolrDocuments::id).toList()));
        }
        required.add(combined("should", choices));
        return this;
    }

    /** Traits are few and each is on very many names, so they go in a filter, which Solr caches. */
    SolrQuery all(List<NameQuery.AnyOf> clauses) {
        List<String> traits = new ArrayList<>();
        for (NameQuery.AnyOf clause : clauses) {
            boolean trait =
                    clause.prefixes().isEmpty() && clause.keys().stream().allMatch(Keys::isTrait);
            (trait ? traits : required).add(anyOf(clause));
        }
        if (required.isEmpty()) {
            required.addAll(traits);
        } else if (!traits.isEmpty()) {
            parameters.put("fq", combined("must", traits));
        }
        return this;
    }

    private String anyOf(NameQuery.AnyOf clause) {
        List<String> choices = new ArrayList<>();
        if (!clause.keys().isEmpty() || clause.prefixes().isEmpty()) {
            choices.add(terms("keys", clause.keys()));
        }
        clause.prefixes().forEach(prefix -> choices.add("{!prefix f=keys v=" + reference(prefix) + "}"));
        return combined("should", choices);
    }

    /** A range in Solr's own syntax, of numbers or hexadecimal places. */
    SolrQuery within(String range) {
        required.add(range);
        return this;
    }

    SolrQuery with(String name, Object value) {
        parameters.put(name, value.toString());
        return this;
    }

    /** The index is sorted by rank, so Solr stops after these. */
    SolrQuery firstByRank(int rows) {
        return with("sort", "rank asc").with("fl", "rank,content").with("rows", rows);
    }

    boolean concerns(Generation.Shard shard) {
        return ids.isEmpty() || ids.stream().anyMatch(shard::mayHold);
    }

    /** Call it last. Each shard's thread may. */
    synchronized Map<String, String> parameters() {
        if (!parameters.containsKey("q")) {
            parameters.put("q", required.isEmpty() ? "*:*" : combined("must", required));
        }
        return parameters;
    }
}
