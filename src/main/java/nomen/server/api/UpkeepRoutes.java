package nomen.server.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import nomen.authority.Rules;
import nomen.duplicates.Verdict;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.search.AuthorityFile;
import nomen.search.Search;
import nomen.server.Params;
import nomen.server.Problem;
import nomen.server.Replies;
import nomen.server.Staff;
import nomen.upkeep.Changes;
import nomen.upkeep.DecisionList;
import nomen.upkeep.DuplicateQueue;
import nomen.upkeep.DuplicateScan;
import nomen.upkeep.HealthCheck;
import nomen.upkeep.Job;
import nomen.upkeep.MergeList;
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
        routes.post("/api/v1/decisions", forStaff((context, params) -> DecisionBody.store(context, index, rules)));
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

    private void decisions(Context context, Params params) throws IOException {
        boolean csv = params.code("format", Format.class) == Format.CSV;
        try (AuthorityFile file = search.openForHeavyWork()) {

            if (csv) {
                Replies.csv(context, "merges.csv", params.separator(), new MergeList(file)::write);
            } else {
                Replies.json(context, DecisionList.of(file));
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
