package nomen.index.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import nomen.NomenException;
import nomen.index.IndexUnavailableException;
import okhttp3.Call;
import okhttp3.ConnectionPool;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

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
        ADMIN(180, 0),
        MERGE(3600, 0);

        private final Duration attempt;
        private final Duration retrying;

        Patience(int attemptSeconds, int retryingSeconds) {
            attempt = Duration.ofSeconds(attemptSeconds);
            retrying = Duration.ofSeconds(retryingSeconds);
        }
    }

    /** A node answered with an error, which says more than another node's silence. */
    private static final class ErrorReply extends IOException {
        private static final long serialVersionUID = 1L;

        ErrorReply(String message) {
            super(message);
        }
    }

    /** An update lost a race for a document's version. */
    static final class Conflict extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final String FORM = "application/x-www-form-urlencoded; charset=utf-8";
    private static final int IDLE_CONNECTIONS = 200;
    private static final long SHUNNED_NANOS = Duration.ofSeconds(5).toNanos();

    private final OkHttpClient client;
    private final Runnable guard;
    private final SolrOptions options;

    private final Map<String, Long> failedAt = new ConcurrentHashMap<>();

    SolrHttp(SolrOptions options) {
        // Each call has one time-out for all of it, and only this class decides what is repeated.
        this(
                options,
                new OkHttpClient.Builder()
                        .connectTimeout(Duration.ofSeconds(2))
                        .readTimeout(Duration.ZERO)
                        .writeTimeout(Duration.ZERO)
                        .retryOnConnectionFailure(false)
                        .followRedirects(false)
                        .connectionPool(new ConnectionPool(IDLE_CONNECTIONS, 1, TimeUnit.MINUTES))
                        .build(),
                () -> {});
    }

    private SolrHttp(SolrOptions options, OkHttpClient client, Runnable guard) {
        this.options = options;
        this.client = client;
        this.guard = guard;
    }

    /** The same, but the guard runs before every attempt, and may stop it. */
    SolrHttp guardedBy(Runnable guard) {
        return new SolrHttp(options, client, guard);
    }

    JsonNode select(String collection, Map<String, String> parameters) {
        return select(nodes("/" + collection), "", parameters);
    }

    /** A core of the shard answers by itself. Any other passes the request on. */
    JsonNode select(Generation generation, Generation.Shard shard, Map<String, String> parameters) {
        List<String> addresses = inTurn(shard.cores());
        addresses.addAll(nodes("/" + generation.name()));
        return select(addresses, "&shards=" + URLEncoder.encode(shard.name(), UTF_8), parameters);
    }

    /** Fails rather than give the answer of only some shards. */
    private JsonNode select(List<String> addresses, String query, Map<String, String> parameters) {
        String path = "/select?shards.tolerant=false&expandMacros=false&distrib.singlePass=true&indent=false" + query;
        JsonNode reply = send(addresses, path, FORM, encoded(parameters), Patience.QUERY);
        if (reply.path("responseHeader").has("partialResults")) {
            throw new IndexUnavailableException("part of " + options + " cannot be reached", null);
        }
        return reply;
    }

    /** The latest version of a document, committed or not; a missing node if there is none. */
    JsonNode get(String collection, String id) {
        JsonNode document = form(
                        "/" + collection + "/get", Map.of("id", id, "fl", "id,_version_,content"), Patience.WRITE)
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
        return send(path, FORM, encoded(parameters), patience);
    }

    private static byte[] encoded(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), UTF_8))
                .collect(Collectors.joining("&"))
                .getBytes(UTF_8);
    }

    JsonNode send(String path, String mediaType, byte[] body, Patience patience) {
        return send(nodes(""), path, mediaType, body, patience);
    }

    private JsonNode send(List<String> addresses, String path, String mediaType, byte[] body, Patience patience) {
        long deadline = System.nanoTime() + patience.retrying.toNanos();
        while (true) {
            IOException failure = null;
            for (String url : shunningFailed(addresses)) {
                guard.run();
                try {
                    return attempt(url, path, mediaType, body, patience);
                } catch (IOException e) {
                    failedAt.put(url, System.nanoTime());
                    failure = failure instanceof ErrorReply ? failure : e;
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

    private List<String> nodes(String path) {
        List<String> urls = inTurn(options.urls());
        urls.replaceAll(url -> url + path);
        return urls;
    }

    private static List<String> inTurn(List<String> addresses) {
        List<String> urls = new ArrayList<>(addresses);
        Collections.shuffle(urls, ThreadLocalRandom.current());
        return urls;
    }

    /** Puts those that have just failed last. */
    private List<String> shunningFailed(List<String> addresses) {
        List<String> urls = new ArrayList<>(addresses);
        long now = System.nanoTime();
        Set<String> shunned = urls.stream()
                .filter(url -> now - failedAt.getOrDefault(url, now - SHUNNED_NANOS) < SHUNNED_NANOS)
                .collect(Collectors.toSet());
        urls.sort(Comparator.comparing(shunned::contains));
        return urls;
    }

    private JsonNode attempt(String url, String path, String mediaType, byte[] body, Patience patience)
            throws IOException {
        Request.Builder request = new Request.Builder()
                .url(url + path)
                .header("Accept-Encoding", "identity")
                .post(RequestBody.create(body, MediaType.get(mediaType)));
        Optional.ofNullable(options.authorization()).ifPresent(value -> request.header("Authorization", value));
        Call call = client.newCall(request.build());
        call.timeout().timeout(patience.attempt.toMillis(), TimeUnit.MILLISECONDS);
        try (Response response = call.execute()) {
            return read(response.code(), response.body().bytes());
        } catch (InterruptedIOException e) {
            throw call.isCanceled() ? new IOException("no answer within " + patience.attempt.toSeconds() + " s", e) : e;
        }
    }

    private JsonNode read(int status, byte[] body) throws IOException {
        boolean json = body.length > 0 && body[0] == '{';
        JsonNode reply = json ? JSON.readTree(body) : MissingNode.getInstance();
        if (status == 200 && json && !reply.has("failure")) {
            return reply;
        }
        String cause = "Solr answered " + status + " "
                + reply.path("error").path("msg").asText("").lines().findFirst().orElse("");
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
        throw new ErrorReply(cause.strip());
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
        try {
            return JSON.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
