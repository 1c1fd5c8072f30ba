package nomen.server;

import static java.util.Objects.requireNonNullElse;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import java.time.Duration;
import java.util.List;
import nomen.NomenException;
import nomen.authority.EntityType;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.authority.Rules;
import nomen.index.NameIndex;
import nomen.ingest.Loader;
import nomen.search.Brief;
import nomen.search.Hit;
import nomen.search.Limits;
import nomen.search.Search;
import nomen.server.api.AuthorityRoutes;
import nomen.server.api.DuplicateRoutes;
import nomen.server.api.SearchRoutes;
import nomen.server.api.StaffRoutes;
import nomen.server.api.UpkeepRoutes;
import nomen.server.opensearch.OpenSearchRoutes;
import nomen.server.reconcile.ReconcileRoutes;
import nomen.server.sru.SruRoutes;
import nomen.server.workbench.PageRoutes;
import nomen.text.Quality;
import org.eclipse.jetty.http.UriCompliance;

/** The HTTP server over one index. */
public final class Server implements AutoCloseable {
    /** Room for the longest query in any script, percent-encoded. */
    private static final int MAX_HEADER_BYTES = 32 << 10;

    private static final Duration GRACE = Duration.ofSeconds(30);

    private final Javalin javalin;
    private final ServerOptions options;
    private final Refresher refresher;
    private final UpkeepRoutes upkeep;

    private Server(NameIndex index, Rules rules, ServerOptions options) {
        this.options = options;
        this.refresher = new Refresher(index, rules);
        Search search = new Search(index, rules, Limits.usual());
        upkeep = new UpkeepRoutes(index, search, options.staff());
        javalin = Javalin.create(config -> {
            configure(config);
            Failures.register(config.routes);
            CrossOrigin.register(config.routes);
            new Metrics(search).register(config);
            new SearchRoutes(search, refresher).register(config.routes);
            new StaffRoutes(new Loader(index, rules), options.staff()).register(config.routes);
            AuthorityRoutes authorities = new AuthorityRoutes(search, options.staff(), options.address());
            new SruRoutes(search, options.address()).register(config.routes);
            new ReconcileRoutes(search, options.address()).register(config.routes);
            new OpenSearchRoutes(search, options.address()).register(config.routes);
            authorities.register(config.routes);
            new DuplicateRoutes(search, options.staff()).register(config.routes, authorities);
            upkeep.register(config.routes);
            PageRoutes.register(config.routes);
        });
    }

    /** Loads the web and JSON libraries on another thread, while the caller reads the configuration and the index. */
    public static void prepare() {
        Thread loader = new Thread(
                () -> {
                    Brief brief = new Brief("", EntityType.PERSON, RecordKind.AUTHORITY, "", "", null);
                    Json.bytes(new Search.Suggestions(
                            "",
                            List.of(new Hit(
                                    brief,
                                    new Hit.Matched("", Role.AUTHORIZED, null, Quality.EXACT),
                                    null,
                                    null,
                                    null))));
                    Javalin.create(Server::configure);
                },
                "nomen-prepare");
        loader.setDaemon(true);
        loader.start();
    }

    /** Returns once queries are answered. Fails if there is no index or the port cannot be had. */
    public static Server start(NameIndex index, Rules rules, ServerOptions options) {
        WarmUp.run(new Search(index, rules));
        Server server = new Server(index, rules, options);
        try {
            server.javalin.start(options.host(), options.port());
        } catch (Exception e) {
            server.refresher.close();
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String reason = requireNonNullElse(cause.getMessage(), "no such host");
            throw new NomenException(
                    "cannot listen on " + options.host() + ":" + options.port() + ": " + reason
                            + "; choose another with --port or --host",
                    e);
        }
        return server;
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.modifyServer(server -> {
            server.setErrorHandler(new Failures());
            server.setHandler(new org.eclipse.jetty.server.handler.GracefulHandler());
            server.setStopTimeout(GRACE.toMillis());
        });
        config.jetty.modifyHttpConfiguration(http -> {
            http.setRequestHeaderSize(MAX_HEADER_BYTES);
            http.setSendServerVersion(false);
            // Ids hold encoded slashes and backslashes. No path is ever mapped to a file, so none is ambiguous.
            http.setUriCompliance(UriCompliance.UNSAFE);
        });
        config.jetty.modifyServletContextHandler(
                handler -> handler.getServletHandler().setDecodeAmbiguousURIs(true));
    }

    /** Every route, as "GET /health". */
    public List<String> routes() {
        return javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .map(handler -> handler.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod())
                .map(endpoint -> endpoint.method.name() + " " + endpoint.path)
                .toList();
    }

    public String url() {
        return "http://" + (options.host().contains(":") ? "[" + options.host() + "]" : options.host()) + ":"
                + javalin.port();
    }

    /** Stops taking requests, and lets those under way finish. */
    @Override
    public void close() {
        try (refresher;
                upkeep) {
            javalin.stop();
        }
    }
}
