package nomen.index.solr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import nomen.NomenException;
import nomen.index.IndexUnavailableException;

/**
 * Puts any number of searches to a generation, in one request for each shard. Nomen merges the answers itself, which
 * spares Solr's coordinating node and its second phase. Thread-safe.
 */
final class Shards {
    private static final ExecutorService CALLERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "nomen-shard");
        thread.setDaemon(true);
        return thread;
    });

    private final SolrHttp http;
    private final SolrCollections collections;
    private final Generation generation;

    /** What the shards found, unsorted. The count is a lower bound unless the search asks for an exact one. */
    record Found(long count, List<JsonNode> documents) {
        /** The first so many of all shards. */
        List<JsonNode> first(int rows, Comparator<JsonNode> order) {
            return documents.stream().sorted(order).limit(rows).toList();
        }
    }

    Shards(SolrHttp http, SolrCollections collections, Generation generation) {
        this.http = http;
        this.collections = collections;
        this.generation = generation;
    }

    Found select(SolrQuery search) {
        return select(List.of(search)).get(0);
    }

    List<Found> select(List<SolrQuery> searches) {
        List<Map<SolrQuery, JsonNode>> replies = fromEach(shard -> select(
                shard,
                searches.stream().filter(search -> search.concerns(shard)).toList()));
        List<Found> found = new ArrayList<>();
        for (SolrQuery search : searches) {
            long count = 0;
            List<JsonNode> documents = new ArrayList<>();
            for (Map<SolrQuery, JsonNode> reply : replies) {
                JsonNode result = reply.getOrDefault(search, MissingNode.getInstance());
                count += result.path("numFound").asLong();
                result.path("docs").forEach(documents::add);
            }
            found.add(new Found(count, documents));
        }
        return found;
    }

    /** Several searches go as the subqueries of any one document. A shard without one has nothing to find. */
    private Map<SolrQuery, JsonNode> select(Generation.Shard shard, List<SolrQuery> searches) {
        if (searches.size() < 2) {
            return searches.isEmpty()
                    ? Map.of()
                    : Map.of(
                            searches.get(0),
                            http.select(generation, shard, searches.get(0).parameters())
                                    .path("response"));
        }
        Map<String, String> parameters = new HashMap<>(Map.of("q", "*:*", "rows", "1"));
        // A core that passes the request on returns only those of a subquery's fields that are also named here.
        List<String> fields = new ArrayList<>(List.of("id", "rank", "content"));
        for (int i = 0; i < searches.size(); i++) {
            String name = "s" + i;
            fields.add(name + ":[subquery]");
            parameters.put(name + ".distrib", "false");
            parameters.put(name + ".expandMacros", "false");
            searches.get(i).parameters().forEach((key, value) -> parameters.put(name + "." + key, value));
        }
        parameters.put("fl", String.join(",", fields));
        JsonNode documents =
                http.select(generation, shard, parameters).path("response").path("docs");
        Map<SolrQuery, JsonNode> results = new HashMap<>();
        for (int i = 0; i < searches.size() && !documents.isEmpty(); i++) {
            JsonNode result = documents.path(0).path("s" + i);
            if (!result.has("docs")) {
                throw new IndexUnavailableException("Solr left a search of " + generation.name() + " unanswered", null);
            }
            results.put(searches.get(i), result);
        }
        return results;
    }

    /** Each shard's whole reply. */
    List<JsonNode> replies(SolrQuery search) {
        return fromEach(shard -> http.select(generation, shard, search.parameters()));
    }

    private <T> List<T> fromEach(Function<Generation.Shard, T> call) {
        List<Generation.Shard> shards = generation.shards();
        List<CompletableFuture<T>> others = shards.stream()
                .skip(1)
                .map(shard -> CompletableFuture.supplyAsync(() -> call.apply(shard), CALLERS))
                .toList();
        try {
            List<T> replies = new ArrayList<>(List.of(call.apply(shards.get(0))));
            others.forEach(other -> replies.add(other.join()));
            return replies;
        } catch (CompletionException e) {
            throw e.getCause() instanceof NomenException cause ? explained(cause) : e;
        } catch (NomenException e) {
            throw explained(e);
        }
    }

    private NomenException explained(NomenException failure) {
        try {
            return generation.name().equals(collections.current())
                    ? failure
                    : new IndexUnavailableException(
                            "the index was reloaded while it was being read; try again", failure);
        } catch (NomenException e) {
            return failure;
        }
    }
}
