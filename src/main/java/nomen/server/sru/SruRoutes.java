package nomen.server.sru;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import nomen.Codes;
import nomen.authority.Flavour;
import nomen.index.IndexUnavailableException;
import nomen.search.AuthorityFile;
import nomen.search.Search;
import nomen.server.Problem;
import nomen.server.PublicAddress;
import nomen.server.Replies;

/** A path for each output flavour, because clients such as Koha convert nothing. */
public final class SruRoutes {
    private final Search search;
    private final PublicAddress address;
    private final SearchRetrieve searchRetrieve = new SearchRetrieve();

    public SruRoutes(Search search, PublicAddress address) {
        this.search = search;
        this.address = address;
    }

    public void register(RoutesConfig routes) {
        routes.get("/sru/{flavour}", this::answer);
        routes.post("/sru/{flavour}", this::answer);
    }

    private void answer(Context context) throws IOException {
        Flavour flavour = Arrays.stream(Flavour.values())
                .filter(known -> Codes.of(known).equalsIgnoreCase(context.pathParam("flavour")))
                .findFirst()
                .orElseThrow(() -> new Problem(404, "the SRU databases are sru/unimarc, sru/marc21 and sru/comarc"));
        SruRequest request = SruRequest.of(context);
        SruReply reply = new SruReply(request);
        try (AuthorityFile file = request.operation().equals("explain") ? search.open() : search.openForHeavyWork()) {
            if (!List.of("1.1", "1.2", "2.0").contains(request.version())) {
                throw new Diagnostic(Diagnostic.Code.VERSION, "2.0");
            }
            switch (request.operation()) {
                case "searchRetrieve" -> searchRetrieve.answer(request, file, flavour, reply);
                case "scan" -> Scan.answer(request, file, reply);
                case "explain" ->
                    Explain.answer(request, address.of(context) + "/sru/" + Codes.of(flavour), flavour, reply);
                default -> throw new Diagnostic(Diagnostic.Code.OPERATION, request.operation());
            }
        } catch (Diagnostic diagnostic) {
            reply.refuse(diagnostic);
        } catch (IndexUnavailableException e) {
            context.status(503).header("Retry-After", "5");
            reply = new SruReply(request);
            reply.refuse(new Diagnostic(Diagnostic.Code.UNAVAILABLE, String.valueOf(e.getMessage())));
        }
        Replies.text(context, reply.mediaType(), reply.document());
    }
}
