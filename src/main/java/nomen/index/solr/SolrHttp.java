package nomen.index.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import nomen.NomenException;
import nomen.index.IndexUnavailableException;

/**
 * Solr's JSON API over any of several nodes. Every call has a time-out, and one that fails is tried on the other
 * nodes, so each must be safe to repeat. Thread-safe.
 */
final class SolrHttp {
    static final ObjectMapper JSON = new ObjectMapper();

    /** How long one attempt may take, and for how long attempts are made. */
    enum Patience {
        QUERY(10, 2),
        /** Outlasts the election of a new leader. */
        WRITE(120, 90),
        /** Not safe to repeat once a node has taken it. */
        ADMIN(180, 0);

        private final Duration attempt;
        private final Duration retrying;

        Patience(int attemptSeconds, int retryingSeconds) {
            attempt = Duration.ofSeconds(attemptSeconds);
            retrying = Duration.ofSeconds(retryingSeconds);
        }
    }

    /** An update lost a race for a document's version. */
    static final class Conflict extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final long SHUNNED_NANOS = Duration.ofSeconds(5).toNanos();

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(2))
            .build();
    private final SolrOptions options;
    private final AtomicInteger turn = new AtomicInteger();
    private final Map<String, Long> failedAt = new ConcurrentHashMap<>();

    SolrHttp(SolrOptions options) {
        this.options = options;
    }

    /** Fails rather than give the answer of only some shards. */
    JsonNode select(String collection, Map<String, String> parameters) {
        JsonNode reply = form(
                "/" + collection + "/select?shards.tolerant=false&expandMacros=false&distrib.singlePass=true",
                parameters,
                Patience.QUERY);
        if (reply.path("responseHeader").has("partialResults")) {
            throw new IndexUnavailableException("part of " + options + " cannot be reached", null);
        }
        return reply;
    }

    /** The latest version of a document, committed or not; a missing node if there is none. */
    JsonNode get(String collection, String id) {
        JsonNode document = form("/" + collection + "/get", Map.of("id", id), Patience.WRITE)
                .path("doc");
        return document.isObject() ? document : MissingNode.getInstance();
    }

    /** Those of the ids that have a document, committed or not. No id has a comma. */
    List<String> existing(String collection, List<String> ids) {
        JsonNode reply =
                form("/" + collection + "/get", Map.of("ids", String.join(",", ids), "fl", "id"), Patience.WRITE);
        return reply.path("response")
                .path("docs")
                .valueStream()
                .map(document -> document.path("id").asText())
                .toList();
    }

    JsonNode update(String collection, String query, byte[] json) {
        return send("/" + collection + "/update?" + query, "application/json", json, Patience.WRITE);
    }

    JsonNode form(String path, Map<String, String> parameters, Patience patience) {
        String body = parameters.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return send(path, "application/x-www-form-urlencoded; charset=utf-8", body.getBytes(UTF_8), patience);
    }

    JsonNode send(String path, String mediaType, byte[] body, Patience patience) {
        long deadline = System.nanoTime() + patience.retrying.toNanos();
        while (true) {
            IOException failure = null;
            for (String url : nodes()) {
                try {
                    return attempt(url, path, mediaType, body, patience);
                } catch (IOException e) {
                    failedAt.put(url, System.nanoTime());
                    failure = failure == null || e.getMessage() != null ? e : failure;
                }
            }
            if (System.nanoTime() >= deadline) {
                String cause =
                        failure == null || failure.getMessage() == null ? "no node answers" : failure.getMessage();
                throw new IndexUnavailableException("cannot reach " + options + ": " + cause, failure);
            }
            pause(200);
        }
    }

    /** In turn, but those that have just failed last. */
    private List<String> nodes() {
        List<String> urls = new ArrayList<>(options.urls());
        Collections.rotate(urls, Math.floorMod(turn.incrementAndGet(), urls.size()));
        long now = System.nanoTime();
        Set<String> shunned = urls.stream()
                .filter(url -> now - failedAt.getOrDefault(url, now - SHUNNED_NANOS) < SHUNNED_NANOS)
                .collect(Collectors.toSet());
        urls.sort(Comparator.comparing(shunned::contains));
        return urls;
    }

    private JsonNode attempt(String url, String path, String mediaType, byte[] body, Patience patience)
            throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .header("Content-Type", mediaType)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        Optional.ofNullable(options.authorization()).ifPresent(value -> request.header("Authorization", value));
        // A request's own time-out would not cover the reply's body.
        CompletableFuture<HttpResponse<byte[]>> call =
                client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        try {
            return read(call.get(patience.attempt.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException e) {
            throw new IOException(e.getCause() == null ? null : e.getCause().getMessage(), e);
        } catch (TimeoutException e) {
            call.cancel(true);
            throw new IOException("no answer within " + patience.attempt.toSeconds() + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IndexUnavailableException("stopped while waiting for Solr", e);
        }
    }

    private JsonNode read(HttpResponse<byte[]> response) throws IOException {
        int status = response.statusCode();
        boolean json = response.body().length > 0 && response.body()[0] == '{';
        JsonNode reply = json ? JSON.readTree(response.body()) : MissingNode.getInstance();
        String cause = "Solr answered " + status + " "
                + reply.path("error").path("msg").asText("").lines().findFirst().orElse("");
        if (status == 200 && json && !reply.has("failure")) {
            return reply;
        }
        if (status == 409) {
            throw new Conflict();
        }
        if (status == 401 || status == 403) {
            throw new NomenException(
                    "Solr refused the credentials; set NOMEN_SOLR_USER and NOMEN_SOLR_PASSWORD, or NOMEN_SOLR_TOKEN");
        }
        if (status == 400) {
            throw new NomenException(cause + ", for " + options);
        }
        throw new IOException(cause.strip());
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IndexUnavailableException("stopped while waiting for Solr", e);
        }
    }

    static byte[] json(Object value) {
        return JSON.valueToTree(value).toString().getBytes(UTF_8);
    }
}
