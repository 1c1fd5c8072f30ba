package nomen.server.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import nomen.BadInputException;
import nomen.Codes;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.duplicates.Verdict;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.search.AuthorityFile;
import nomen.search.Search;
import nomen.search.entity.PairDecision;
import nomen.server.Bodies;
import nomen.server.Json;
import nomen.server.Params;
import nomen.server.Problem;
import nomen.server.Replies;
import nomen.server.Staff;
import nomen.upkeep.Changes;
import nomen.upkeep.DecisionList;
import nomen.upkeep.DecisionRequest;
import nomen.upkeep.DuplicateQueue;
import nomen.upkeep.DuplicateScan;
import nomen.upkeep.HealthCheck;
import nomen.upkeep.Job;
import nomen.validation.Rule;
import org.jspecify.annotations.Nullable;

/** The duplicates queue, decisions, changed headings and the file's health. All are for staff. */
public final class UpkeepRoutes implements AutoCloseable {
    private enum Format {
        JSON,
        CSV
    }

    /** A job of this server, and the last one that any server finished. */
    private record JobReply(
            @JsonUnwrapped Job.State state, @Nullable Object last) {}

    private interface Handler {
        void handle(Context context, Params params) throws IOException;
    }

    /** One thread for both jobs, so that the other cores are left to readers. */
    private final ExecutorService background = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "nomen-upkeep");
        thread.setDaemon(true);
        return thread;
    });

    private final NameIndex index;
    private final Search search;
    private final Rules rules;
    private final Staff staff;

    public UpkeepRoutes(NameIndex index, Search search, Staff staff) {
        this.index = index;
        this.search = search;
        this.rules = search.rules();
        this.staff = staff;
    }

    public void register(RoutesConfig routes) {
        register(
                routes,
                "/api/v1/duplicates/scan",
                new Job(background, DuplicateScan.PHASES, phases -> DuplicateScan.run(index, rules, phases)),
                DuplicateScan::last);
        register(
                routes,
                "/api/v1/validation",
                new Job(background, HealthCheck.PHASES, phases -> HealthCheck.run(index, rules, phases)),
                HealthCheck::last);
        routes.get("/api/v1/duplicates/queue", forStaff(this::queue));
        routes.post("/api/v1/decisions", forStaff(this::decide));
        routes.get("/api/v1/decisions", forStaff(this::decisions));
        routes.get("/api/v1/changes", forStaff(this::changes));
        routes.get("/api/v1/validation/findings", forStaff(this::findings));
    }

    private io.javalin.http.Handler forStaff(Handler handler) {
        return context -> {
            staff.require(context);
            handler.handle(context, new Params(context));
        };
    }

    private void register(RoutesConfig routes, String path, Job job, Function<IndexView, @Nullable Object> last) {
        Handler report = (context, params) -> {
            // The state first: a job that is seen to have ended has stored its report.
            Job.State state = job.state();
            try (AuthorityFile file = search.open()) {
                Replies.json(context, new JobReply(state, last.apply(file.view())));
            }
        };
        routes.get(path, forStaff(report));
        routes.post(path, forStaff((context, params) -> {
            job.start();
            report.handle(context.status(202), params);
        }));
    }

    private void queue(Context context, Params params) {
        Verdict verdict = params.code("verdict", Verdict.class);
        if (verdict == Verdict.NAMESAKE) {
            throw Problem.badParameter("verdict", "the queue has only same and possible pairs");
        }
        try (AuthorityFile file = search.openForHeavyWork()) {
            Replies.json(
                    context,
                    new DuplicateQueue(file, params.phrases(rules.relations()))
                            .page(verdict, params.scope(), params.offset(), params.limit()));
        }
    }

    private void decide(Context context, Params params) throws IOException {
        JsonNode body;
        try {
            body = Json.object(new String(Bodies.small(context), UTF_8).replaceFirst("^\uFEFF", ""));
        } catch (BadInputException e) {
            throw new Problem(400, "the body must be a JSON object with a, b and decision");
        }
        PairDecision.Kind kind;
        try {
            kind = Codes.parse(PairDecision.Kind.class, required(body, "decision"));
        } catch (NomenException e) {
            throw Problem.badParameter("decision", String.valueOf(e.getMessage()));
        }
        DecisionRequest request = new DecisionRequest(
                required(body, "a"),
                required(body, "b"),
                kind,
                text(body, "keep"),
                requireNonNullElse(text(body, "note"), ""));
        PairDecision made = request.store(index, rules);
        Replies.json(
                context,
                made == null ? new TreeMap<>(Map.of("a", request.a(), "b", request.b(), "decision", kind)) : made);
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

    private void decisions(Context context, Params params) throws IOException {
        boolean csv = params.code("format", Format.class) == Format.CSV;
        try (AuthorityFile file = search.openForHeavyWork()) {
            DecisionList list = DecisionList.of(file);
            if (csv) {
                Replies.csv(context, "merges.csv", params.separator(), list::writeMerges);
            } else {
                Replies.json(context, list);
            }
        }
    }

    private void changes(Context context, Params params) throws IOException {
        long from = Math.max(
                requireNonNullElse(params.optional("since", Changes::since), 0L),
                requireNonNullElse(params.optional("cursor", Changes::cursor), 0L));
        boolean csv = params.code("format", Format.class) == Format.CSV;
        // The whole list takes as long as it needs.
        try (AuthorityFile file = csv ? new AuthorityFile(index.view(), rules) : search.open()) {
            Changes changes = new Changes(file, from, params.optional("source"));
            if (csv) {
                Replies.csv(context, "changes.csv", params.separator(), changes::write);
            } else {
                Replies.json(context, changes.page(params.limit()));
            }
        }
    }

    private void findings(Context context, Params params) {
        Rule rule = params.code("rule", Rule.class);
        if (rule == null) {
            throw Problem.badParameter("rule", "it is required");
        }
        try (AuthorityFile file = search.open()) {
            Replies.json(context, HealthCheck.findings(file, rule, params.offset(), params.limit()));
        }
    }

    /** Never interrupts: that would close Lucene's files under a job. */
    @Override
    public void close() {
        background.shutdown();
        try {
            background.awaitTermination(30, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
