package nomen.server.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nomen.authority.Authority;
import nomen.authority.DateParser;
import nomen.authority.Identity;
import nomen.authority.LifeDates;
import nomen.authority.Phrases;
import nomen.duplicates.Assessment;
import nomen.duplicates.Drafts;
import nomen.duplicates.Duplicates;
import nomen.duplicates.Ground;
import nomen.search.AuthorityFile;
import nomen.search.Scope;
import nomen.search.Search;
import nomen.server.Bodies;
import nomen.server.Params;
import nomen.server.Problem;
import nomen.server.Replies;
import nomen.server.Staff;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** The duplicates and namesakes of a record, or of a heading or record about to be created. */
public final class DuplicateRoutes {
    private record Candidates(List<Duplicates.Candidate> candidates, boolean more) {}

    /** The grounds are the evidence again, each line with what it speaks for. */
    private record Compared(@JsonUnwrapped Assessment assessment, List<Ground.Worded> grounds) {}

    private final Search search;
    private final Duplicates duplicates;

    private final Staff staff;

    public DuplicateRoutes(Search search, Staff staff) {
        this.staff = staff;
        this.search = search;
        this.duplicates = new Duplicates(search.rules());
    }

    public void register(RoutesConfig routes, AuthorityRoutes authorities) {
        authorities.get(
                routes,
                "/duplicates",
                search::openForHeavyWork,
                (context, params, file, record) -> reply(
                        context,
                        params,
                        file,
                        duplicates.of(
                                file,
                                record.authority(),
                                record.authority().dates(),
                                inSource(params),
                                script(params))));
        authorities.get(routes, "/compare", this::compare);
        routes.get("/api/v1/duplicates", this::ofHeading);
        routes.post("/api/v1/duplicates", this::ofDraft);
    }

    private void compare(Context context, Params params, AuthorityFile file, AuthorityFile.Held record) {
        AuthorityFile.Held other =
                file.fate(Identity.withoutSpaces(params.text("with"))).single();
        if (other == null) {
            throw Problem.badParameter("with", "it is not the id of a living record");
        }
        Assessment assessment = duplicates.between(file, record.authority(), other.authority());
        if (assessment == null) {
            Replies.json(context, Map.of("evidence", List.of()));
            return;
        }
        Assessment shown = shown(context, assessment, Stream.of(record, other));
        Phrases phrases = params.phrases(search.rules().relations());
        Replies.json(context, new Compared(shown.in(phrases), shown.worded(phrases)));
    }

    /** With the records' notes for staff, if staff ask. */
    private Assessment shown(Context context, Assessment assessment, Stream<AuthorityFile.Held> records) {
        Assessment shown = assessment;
        for (AuthorityFile.Held held : staff.sent(context) ? records.toList() : List.<AuthorityFile.Held>of()) {
            shown = shown.withStaffNotes(held, search.rules());
        }
        return shown;
    }

    private void ofHeading(Context context) {
        Params params = new Params(context);
        String name = params.text("name");
        if (search.rules().analyzer().query(name).size() == 0) {
            throw Problem.badParameter("name", "it has no letters");
        }

        LifeDates given = new LifeDates(
                params.optional("birth", DateParser::single), params.optional("death", DateParser::single), null);
        try (AuthorityFile file = search.openForHeavyWork()) {
            reply(
                    context,
                    params,
                    file,
                    duplicates.ofHeading(file, name.strip(), given, params.scope(), script(params)));
        }
    }

    private void ofDraft(Context context) throws IOException {
        Params params = new Params(context);
        Authority draft =
                Drafts.of(search.rules(), Bodies.small(context), requireNonNullElse(params.optional("source"), ""));
        try (AuthorityFile file = search.openForHeavyWork()) {
            reply(context, params, file, duplicates.ofDraft(file, draft, inSource(params), script(params)));
        }
    }

    private static Scope inSource(Params params) {
        return new Scope(null, params.scope().source());
    }

    private static @Nullable String script(Params params) {
        return params.optional("script", Scripts::parse);
    }

    private void reply(Context context, Params params, AuthorityFile file, List<Duplicates.Candidate> all) {
        context.header("Vary", "Accept-Language, Authorization");
        Phrases phrases = params.phrases(search.rules().relations());
        List<Duplicates.Candidate> page = all.stream()
                .limit(params.limit())
                .map(candidate -> new Duplicates.Candidate(
                        candidate.id(),
                        candidate.heading(),
                        candidate.description(),
                        shown(context, candidate.assessment(), Stream.ofNullable(file.record(candidate.id())))
                                .in(phrases)))
                .toList();
        Replies.json(context, new Candidates(page, all.size() > page.size()));
    }
}
