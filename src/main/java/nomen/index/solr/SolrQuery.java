package nomen.index.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nomen.index.NameQuery;

/** The parameters of one search. Keys go in parameters of their own, so that none is ever read as query syntax. */
final class SolrQuery {
    private final Map<String, String> parameters = new HashMap<>(Map.of("minExactCount", "1", "separator", "\n"));
    private final List<String> required = new ArrayList<>();

    private String reference(String value) {
        String name = "p" + parameters.size();
        parameters.put(name, value);
        return "$" + name;
    }

    private String terms(String field, Collection<String> values) {
        return reference(
                "{!terms f=" + field + " separator=$separator v=" + reference(String.join("\n", values)) + "}");
    }

    SolrQuery anyOf(String field, Collection<String> values) {
        required.add(terms(field, values));
        return this;
    }

    SolrQuery all(List<NameQuery.AnyOf> clauses) {
        for (NameQuery.AnyOf clause : clauses) {
            List<String> choices = new ArrayList<>(List.of(terms("keys", clause.keys())));
            clause.prefixes().forEach(prefix -> choices.add(reference("{!prefix f=keys v=" + reference(prefix) + "}")));
            required.add(
                    choices.size() == 1
                            ? choices.get(0)
                            : reference("{!bool should=" + String.join(" should=", choices) + "}"));
        }
        return this;
    }

    /** A range in Solr's own syntax, of numbers or hexadecimal places. */
    SolrQuery within(String range) {
        required.add(reference(range));
        return this;
    }

    SolrQuery with(String name, Object value) {
        parameters.put(name, value.toString());
        return this;
    }

    JsonNode send(SolrHttp http, String collection) {
        parameters.put("q", required.isEmpty() ? "*:*" : "{!bool must=" + String.join(" must=", required) + "}");
        return http.select(collection, parameters);
    }

    List<JsonNode> documents(SolrHttp http, String collection) {
        return send(http, collection)
                .path("response")
                .path("docs")
                .valueStream()
                .toList();
    }
}
