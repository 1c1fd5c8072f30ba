package nomen.server;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import nomen.authority.Authority;
import nomen.authority.DateParser;
import nomen.authority.EntityType;
import nomen.authority.Identity;
import nomen.authority.LifeDates;
import nomen.duplicates.Assessment;
import nomen.duplicates.Drafts;
import nomen.duplicates.Duplicates;
import nomen.search.AuthorityFile;
import nomen.search.Scope;
import nomen.search.Search;
import nomen.text.Scripts;

/** The duplicates and namesakes of a record, or of a heading or record about to be created. */
final class DuplicateRoutes {
    private record Candidates(List<Duplicates.Candidate> candidates, boolean more) {}

    private final Search search;
    private final Duplicates duplicates;

    DuplicateRoutes(Search search) {
        this.search = search;
        this.duplicates = new Duplicates(search.rules());
    }

    void register(RoutesConfig routes, AuthorityRoutes authorities) {
        authorities.get(
                routes,
                "/duplicates",
                (context, params, file, record) -> reply(
                        context,
                        params,
                        file,
                        record.authority(),
                        record.authority().dates()));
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
        Replies.json(context, assessment == null ? Map.of("evidence", List.of()) : assessment);
    }

    private void ofHeading(Context context) {
        Params params = new Params(context);
        String name = params.text("name");
        if (search.rules().analyzer().query(name).size() == 0) {
            throw Problem.badParameter("name", "it has no letters");
        }
        Authority draft = Drafts.of(
                search.rules(), name.strip(), requireNonNullElse(params.scope().type(), EntityType.PERSON));
        LifeDates given = new LifeDates(
                params.optional("birth", DateParser::single), params.optional("death", DateParser::single), null);
        try (AuthorityFile file = search.open()) {
            reply(context, params, file, draft, given.or(draft.dates()));
        }
    }

    private void ofDraft(Context context) throws IOException {
        Params params = new Params(context);
        Authority draft =
                Drafts.of(search.rules(), Bodies.small(context), requireNonNullElse(params.optional("source"), ""));
        try (AuthorityFile file = search.open()) {
            reply(context, params, file, draft, draft.dates());
        }
    }

    private void reply(Context context, Params params, AuthorityFile file, Authority authority, LifeDates dates) {
        int limit = params.limit();
        List<Duplicates.Candidate> all = duplicates.of(
                file,
                authority,
                dates,
                new Scope(null, params.scope().source()),
                params.optional("script", Scripts::parse));
        Replies.json(context, new Candidates(all.subList(0, Math.min(limit, all.size())), all.size() > limit));
    }
}
