package nomen.server.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import nomen.BadInputException;
import nomen.Codes;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.index.NameIndex;
import nomen.search.entity.PairDecision;
import nomen.server.Bodies;
import nomen.server.Json;
import nomen.server.Problem;
import nomen.server.Replies;
import nomen.upkeep.DecisionRequest;
import org.jspecify.annotations.Nullable;

/** Reads a decision from a request's JSON, and stores it. Each fault is a 400 that names the key. */
final class DecisionBody {
    private static final String IF_UNDECIDED = "ifUndecided";

    /** A listed decision may be sent back as it came. */
    private static final Set<String> KEYS =
            Set.of("a", "b", "decision", "keep", "note", IF_UNDECIDED, "time", "headingA", "headingB", "stands");

    private DecisionBody() {}

    static void store(Context context, NameIndex index, Rules rules) throws IOException {
        DecisionRequest request = read(context);
        try {
            PairDecision made = request.store(index, rules);
            Replies.json(
                    context,
                    made == null
                            ? new TreeMap<>(Map.of("a", request.a(), "b", request.b(), "decision", request.decision()))
                            : made);
        } catch (DecisionRequest.Refusal e) {
            String cause = String.valueOf(e.getMessage());
            throw e.part().equals(IF_UNDECIDED) ? new Problem(409, cause) : Problem.badParameter(e.part(), cause);
        }
    }

    private static DecisionRequest read(Context context) throws IOException {
        JsonNode body;
        try {
            body = Json.object(new String(Bodies.small(context), UTF_8).replaceFirst("^\uFEFF", ""));
        } catch (BadInputException e) {
            throw new Problem(400, "the body must be a JSON object with a, b and decision");
        }
        body.fieldNames().forEachRemaining(key -> {
            if (!KEYS.contains(key)) {
                throw Problem.badParameter(key, "a decision has only a, b, decision, keep, note and " + IF_UNDECIDED);
            }
        });
        if (body.has(IF_UNDECIDED) && !body.path(IF_UNDECIDED).isBoolean()) {
            throw Problem.badParameter(IF_UNDECIDED, "it must be true or false");
        }
        PairDecision.Kind kind;
        try {
            kind = Codes.parse(PairDecision.Kind.class, required(body, "decision"));
        } catch (NomenException e) {
            throw Problem.badParameter("decision", String.valueOf(e.getMessage()));
        }
        return new DecisionRequest(
                required(body, "a"),
                required(body, "b"),
                kind,
                text(body, "keep"),
                requireNonNullElse(text(body, "note"), ""),
                body.path(IF_UNDECIDED).asBoolean());
    }

    private static String required(JsonNode body, String key) {
        String text = text(body, key);
        if (text == null) {
            throw Problem.badParameter(key, "it is required");
        }
        return text;
    }

    private static @Nullable String text(JsonNode body, String key) {
        JsonNode value = body.path(key);
        if (!value.isTextual() && !value.isMissingNode() && !value.isNull()) {
            throw Problem.badParameter(key, "it must be a string");
        }
        return value.isTextual() && !value.asText().isBlank() ? value.asText() : null;
    }
}
