package nomen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A real HTTP client for one server on loopback. */
public record Http(String url) {
    public static final String TOKEN = "a-token-for-tests-only";
    public static final String STAFF = "Authorization: Bearer " + TOKEN;

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public HttpResponse<String> send(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .timeout(Duration.ofMinutes(2));
        Arrays.stream(headers)
                .map(header -> header.split(": ", 2))
                .forEach(header -> request.header(header[0], header[1]));
        try {
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public HttpResponse<String> get(String path, String... headers) {
        return send("GET", path, new byte[0], headers);
    }

    /** The JSON of a route under /api/v1, which must answer 200. */
    public JsonNode api(String path, String... headers) {
        HttpResponse<String> reply = get("/api/v1" + path, headers);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return json(reply.body());
    }

    public JsonNode staff(String path) {
        return api(path, STAFF);
    }

    public HttpResponse<String> post(String path, String body) {
        return send("POST", "/api/v1" + path, body.getBytes(UTF_8), STAFF);
    }

    /** With more keys and values after the decision. */
    public JsonNode decide(String a, String b, String decision, String... more) {
        ObjectNode body =
                new ObjectMapper().createObjectNode().put("a", a).put("b", b).put("decision", decision);
        for (int i = 0; i < more.length; i += 2) {
            body.put(more[i], more[i + 1]);
        }
        HttpResponse<String> reply = post("/decisions", body.toString());
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return json(reply.body());
    }

    /** Starts a background job, and gives its last state. */
    public JsonNode runJob(String path) {
        assertThat(post(path, "").statusCode()).isEqualTo(202);
        JsonNode state = staff(path);
        while (state.get("running").asBoolean()) {
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
            state = staff(path);
        }
        assertThat(state.get("failure")).isNull();
        return state;
    }

    /** The lines of a download for staff. */
    public List<String> csv(String path) {
        HttpResponse<String> reply = get("/api/v1" + path, STAFF);
        assertThat(reply.body()).startsWith("\uFEFF");
        return reply.body().substring(1).lines().toList();
    }

    public JsonNode lookup(String query, String... parameters) {
        return api("/lookup?q=" + encode(query) + "&" + String.join("&", parameters));
    }

    public JsonNode suggest(String query, String... parameters) {
        return api("/suggest?q=" + encode(query) + "&" + String.join("&", parameters));
    }

    public JsonNode first(String query, String... parameters) {
        return lookup(query, parameters).path("hits").path(0);
    }

    public JsonNode record(String id) {
        return api("/authorities/" + encode(id));
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    public static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> ids(JsonNode reply) {
        return each(reply.get("hits"), "/id");
    }

    /** The values at some JSON pointers, joined by bars, with "-" for one that is missing. */
    public static String at(JsonNode node, String... pointers) {
        return Arrays.stream(pointers)
                .map(pointer -> node.at(pointer).asText("-"))
                .collect(Collectors.joining(" | "));
    }

    public static List<String> each(JsonNode list, String... pointers) {
        assertThat(list.isArray()).isTrue();
        return list.valueStream().map(item -> at(item, pointers)).toList();
    }
}
