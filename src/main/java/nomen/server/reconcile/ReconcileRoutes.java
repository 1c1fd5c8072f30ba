package nomen.server.reconcile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.authority.Identity;
import nomen.index.RecordSummary;
import nomen.marc.Xml;
import nomen.search.AuthorityFile;
import nomen.search.Brief;
import nomen.search.Finder;
import nomen.search.Match;
import nomen.search.Scope;
import nomen.search.Search;
import nomen.search.SearchRequest;
import nomen.search.WholeRecord;
import nomen.server.Bodies;
import nomen.server.Json;
import nomen.server.Params;
import nomen.server.Problem;
import nomen.server.PublicAddress;
import nomen.server.Replies;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** The service's manifest, matching, suggestions, preview and data extension. */
public final class ReconcileRoutes {
    private static final int MAX_QUERIES = 200;
    private static final int MAX_EXTENDED = 1000;
    private static final int SUGGESTIONS = 10;
    private static final int PREVIEW_LINES = 12;

    private record Suggestion(
            String id, String name, @Nullable String description, List<Named> notable) {}

    private final Search search;
    private final PublicAddress address;

    public ReconcileRoutes(Search search, PublicAddress address) {
        this.search = search;
        this.address = address;
    }

    public void register(RoutesConfig routes) {
        routes.get("/reconcile", this::answer);
        routes.post("/reconcile", this::answer);
        routes.get("/reconcile/suggest/entity", this::suggestEntity);
        routes.get("/reconcile/suggest/type", context -> suggest(context, Named.types()));
        routes.get("/reconcile/suggest/property", context -> suggest(context, Extension.PROPERTIES));
        routes.get("/reconcile/properties", ReconcileRoutes::propose);
        routes.get("/reconcile/preview", this::preview);
    }

    private void answer(Context context) throws IOException {
        Params params = new Params(context);
        if (context.req().getMethod().equals("POST")) {
            params.add(new String(Bodies.small(context), UTF_8));
        }
        JsonNode queries = params.optional("queries", Json::object);
        JsonNode extend = params.optional("extend", Json::object);
        try (AuthorityFile file = queries == null && extend == null ? search.open() : search.openForHeavyWork()) {
            Replies.json(
                    context,
                    queries != null
                            ? match(file, queries)
                            : extend != null ? extend(file, extend) : manifest(address.of(context)));
        }
    }

    private static Map<String, Object> match(AuthorityFile file, JsonNode queries) {
        if (queries.size() > MAX_QUERIES || !queries.valueStream().allMatch(JsonNode::isObject)) {
            throw Problem.badParameter("queries", "it must hold at most " + MAX_QUERIES + " queries, each an object");
        }
        Map<String, Object> results = new LinkedHashMap<>();
        queries.forEachEntry((key, query) ->
                results.put(key, Map.of("result", new Reconciler(file, query).candidates())));
        return results;
    }

    private static Map<String, Object> extend(AuthorityFile file, JsonNode request) {
        if (!request.path("ids").isArray()
                || !request.path("properties").isArray()
                || request.get("ids").size() > MAX_EXTENDED
                || request.get("properties").size() > MAX_QUERIES) {
            throw Problem.badParameter("extend", "it needs 'properties', and at most " + MAX_EXTENDED + " 'ids'");
        }
        return Extension.extend(file, request);
    }

    private static Map<String, Object> manifest(String base) {
        Function<String, Map<String, String>> service =
                path -> Map.of("service_url", base + "/reconcile", "service_path", path);
        return new TreeMap<>(Map.of(
                "versions", List.of("0.2"),
                "name", "Nomen",
                "identifierSpace", base + Replies.path(""),
                "schemaSpace", base + "/reconcile/properties",
                "defaultTypes", Named.types(),
                "view", Map.of("url", base + "/?id={{id}}"),
                "preview", Map.of("url", base + "/reconcile/preview?id={{id}}", "width", 430, "height", 220),
                "suggest",
                        Map.of(
                                "entity",
                                service.apply("/suggest/entity"),
                                "type",
                                service.apply("/suggest/type"),
                                "property",
                                service.apply("/suggest/property")),
                "extend", Map.of("propose_properties", service.apply("/properties"), "property_settings", List.of())));
    }

    private void suggestEntity(Context context) {
        Params params = new Params(context);
        String prefix = params.text("prefix");
        int cursor = params.number("cursor", 0, 0, SearchRequest.MAX_OFFSET);
        try (AuthorityFile file = search.open()) {
            Stream<RecordSummary> byId = Stream.ofNullable(
                            file.fate(Identity.withoutSpaces(prefix)).single())
                    .map(AuthorityFile.Held::summary);
            Stream<RecordSummary> byName = new Finder(file)
                    .suggest(prefix, Scope.ALL, cursor + SUGGESTIONS).stream().map(Match::record);
            Replies.json(
                    context,
                    Map.of(
                            "result",
                            Stream.concat(byId, byName)
                                    .distinct()
                                    .skip(cursor)
                                    .limit(SUGGESTIONS)
                                    .map(record -> Brief.of(record, Scripts.of(prefix)))
                                    .map(brief -> new Suggestion(
                                            brief.id(),
                                            brief.heading(),
                                            brief.description(),
                                            List.of(Named.of(brief.type()))))
                                    .toList()));
        }
    }

    private static void suggest(Context context, List<Named> all) {
        Params params = new Params(context);
        String prefix = requireNonNullElse(params.optional("prefix"), "").toLowerCase(Locale.ROOT);
        Replies.json(
                context,
                Map.of(
                        "result",
                        all.stream()
                                .filter(named -> (named.id() + " " + named.name())
                                        .toLowerCase(Locale.ROOT)
                                        .contains(prefix))
                                .skip(params.number("cursor", 0, 0, SearchRequest.MAX_OFFSET))
                                .toList()));
    }

    private static void propose(Context context) {
        Params params = new Params(context);
        int limit = params.number("limit", Extension.PROPERTIES.size(), 1, Integer.MAX_VALUE);
        Replies.json(
                context,
                Map.of(
                        "type",
                        requireNonNullElse(params.optional("type"), ""),
                        "limit",
                        limit,
                        "properties",
                        Extension.PROPERTIES.stream().limit(limit).toList()));
    }

    /** Shown in a frame of another origin, so this page alone may be framed. */
    private void preview(Context context) {
        Params params = new Params(context);
        try (AuthorityFile file = search.open()) {
            AuthorityFile.Held held = file.fate(params.text("id")).single();
            if (held == null) {
                throw new Problem(404, "no living record has the id " + params.text("id"));
            }
            WholeRecord record = WholeRecord.of(
                    file, held, params.presentation(search.rules().relations()), null, false);
            String entry = record.display()
                    .lines()
                    .limit(PREVIEW_LINES)
                    .map(line -> "<div>" + Xml.escape(line) + "</div>")
                    .collect(Collectors.joining());
            context.header(
                    "Content-Security-Policy",
                    "default-src 'none'; style-src 'self'; base-uri 'none'; form-action 'none'");
            Replies.text(
                    context,
                    "text/html; charset=utf-8",
                    "<!doctype html><meta charset=\"utf-8\"><title>Nomen</title><link rel=\"stylesheet\" href=\"../assets/style.css\"><div class=\"card\"><div class=\"entry\">"
                            + entry + "</div><p class=\"soft small\">"
                            + Xml.escape(requireNonNullElse(record.record().description(), "")) + "</p></div>");
        }
    }
}
