package nomen.server.opensearch;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import nomen.marc.MarcXml;
import nomen.marc.Xml;
import nomen.search.Hit;
import nomen.search.Search;
import nomen.search.SearchRequest;
import nomen.server.Json;
import nomen.server.Params;
import nomen.server.PublicAddress;
import nomen.server.Replies;

/** OpenSearch Suggestions 1.1, and the description document that announces them. */
public final class OpenSearchRoutes {
    private static final String DESCRIPTION = """
            <OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
              <ShortName>Nomen</ShortName>
              <Description>Established forms of names</Description>
              <InputEncoding>UTF-8</InputEncoding>
              <Url type="text/html" template="BASE/?q={searchTerms}"/>
              <Url type="application/x-suggestions+json" rel="suggestions" template="BASE/opensearch/suggest?q={searchTerms}"/>
              <Url type="application/opensearchdescription+xml" rel="self" template="BASE/opensearch.xml"/>
            </OpenSearchDescription>
            """;

    private final Search search;
    private final PublicAddress address;

    public OpenSearchRoutes(Search search, PublicAddress address) {
        this.search = search;
        this.address = address;
    }

    public void register(RoutesConfig routes) {
        routes.get(
                "/opensearch.xml",
                context -> Replies.text(
                        context,
                        "application/opensearchdescription+xml; charset=utf-8",
                        MarcXml.DECLARATION + DESCRIPTION.replace("BASE", Xml.escape(address.of(context)))));
        routes.get("/opensearch/suggest", this::suggest);
    }

    private void suggest(Context context) {
        Params params = new Params(context);
        SearchRequest request = params.search(search.rules());
        List<Hit> hits = search.suggest(request).hits();
        // A browser drops a reply whose query is not exactly what it sent.
        Replies.text(
                context,
                "application/x-suggestions+json; charset=utf-8",
                Json.text(List.of(
                        request.text(),
                        hits.stream().map(hit -> hit.record().heading()).toList(),
                        hits.stream().map(OpenSearchRoutes::description).toList(),
                        hits.stream()
                                .map(hit -> Replies.page(
                                        address.of(context), hit.record().id()))
                                .toList())));
    }

    private static String description(Hit hit) {
        return hit.reference() == null
                ? requireNonNullElse(hit.record().description(), "")
                : hit.matched().text() + " — " + hit.reference().phrase() + " "
                        + hit.record().heading();
    }
}
