package nomen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.net.http.HttpResponse;
import java.util.Locale;

/** Checks replies against the server's own OpenAPI document. */
public final class Schemas {
    private Schemas() {}

    /** Also fails for a key that the document does not name. Returns the reply's JSON, if it is JSON. */
    public static JsonNode check(Http http, String method, String route, HttpResponse<String> reply) {
        ObjectNode document = (ObjectNode) Http.json(http.get("/openapi.json").body());
        JsonNode response = document.path("paths")
                .path(route)
                .path(method.toLowerCase(Locale.ROOT))
                .path("responses")
                .path(Integer.toString(reply.statusCode()));
        assertThat(response.isMissingNode())
                .as(method + " " + route + " documents " + reply.statusCode())
                .isFalse();
        String mediaType = reply.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        assertThat(reply.body().isEmpty() || response.path("content").has(mediaType))
                .as(route + " documents " + mediaType)
                .isTrue();
        if (!mediaType.contains("json") || reply.body().isEmpty()) {
            return null;
        }
        ObjectNode schema =
                response.path("content").path(mediaType).path("schema").deepCopy();
        schema.set("components", document.get("components"));
        close(schema);
        JsonNode body = Http.json(reply.body());
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                        .getSchema(schema)
                        .validate(body))
                .as(reply.body())
                .isEmpty();
        return body;
    }

    private static void close(JsonNode node) {
        node.forEach(Schemas::close);
        if (node.path("type").asText().equals("object")
                && node.has("properties")
                && !node.has("additionalProperties")) {
            ((ObjectNode) node).put("additionalProperties", false);
        }
    }
}
