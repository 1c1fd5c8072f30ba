package nomen.server.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nomen.authority.EntityType;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.search.AuthorityFile;
import nomen.search.Browse;
import nomen.search.Search;
import nomen.search.SearchRequest;
import nomen.search.Status;
import nomen.server.Params;
import nomen.server.Refresher;
import nomen.server.Replies;

/** Suggest, lookup, browse and the index's status. */
public final class SearchRoutes {
    private final Search search;

    private final Refresher refresher;

    public SearchRoutes(Search search, Refresher refresher) {
        this.refresher = refresher;
        this.search = search;
    }

    public void register(RoutesConfig routes) {
        routes.get("/api/v1/suggest", context -> Replies.json(context, search.suggest(request(context))));
        routes.get("/api/v1/lookup", context -> Replies.json(context, search.lookup(request(context))));
        routes.get("/api/v1/browse", this::browse);
        routes.get("/api/v1/status", this::status);
        routes.get("/health", this::health);
    }

    private SearchRequest request(Context context) {
        return new Params(context).search(search.rules());
    }

    private void browse(Context context) {
        Params params = new Params(context);
        context.header("Vary", "Accept-Language");
        String cursor = params.optional("cursor");
        String from = params.optional("from") == null ? "" : params.text("from");
        try (AuthorityFile file = search.open()) {
            Browse browse = new Browse(
                    file, params.scope(), params.presentation(search.rules().relations()));
            Replies.json(
                    context, cursor == null ? browse.from(from, params.limit()) : browse.at(cursor, params.limit()));
        }
    }

    private void status(Context context) {
        try (AuthorityFile file = search.open()) {
            Replies.json(context, Status.of(file.view()));
        }
    }

    private void health(Context context) {
        try (AuthorityFile file = search.open()) {
            file.view().names(NameQuery.anyKey(List.of(Keys.type(EntityType.PERSON))), 1);
            String stale = refresher.complaint();
            Replies.json(
                    context,
                    stale.isEmpty()
                            ? Map.of("status", "ok")
                            : new TreeMap<>(Map.of("status", "stale", "detail", stale)));
        }
    }
}
