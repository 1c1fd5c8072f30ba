package nomen.server;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import nomen.search.AuthorityFile;
import nomen.search.Search;
import nomen.search.Status;

/** Prometheus metrics. Requests are labelled by their route's pattern, so no query or token ever reaches them. */
final class Metrics {
    private static final List<Duration> BUCKETS =
            IntStream.of(1, 5, 25, 100, 500, 2500).mapToObj(Duration::ofMillis).toList();

    private record Labels(String method, String route, int status) {}

    private final Map<Labels, Timer> timers = new ConcurrentHashMap<>();

    /** Made a little later on another thread, so that the first answer does not wait for it. */
    private final CompletableFuture<PrometheusMeterRegistry> registry;

    Metrics(Search search) {
        registry = CompletableFuture.supplyAsync(
                () -> {
                    PrometheusMeterRegistry made = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
                    new JvmMemoryMetrics().bindTo(made);
                    new UptimeMetrics().bindTo(made);
                    Gauge.builder("nomen.records", () -> status(search).records())
                            .description("Living records")
                            .register(made);
                    Gauge.builder(
                                    "nomen.last.change",
                                    () -> Instant.parse(status(search).lastChange())
                                            .getEpochSecond())
                            .baseUnit("seconds")
                            .description("When the index last changed")
                            .register(made);
                    return made;
                },
                CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS));
    }

    private static Status status(Search search) {
        try (AuthorityFile file = search.open()) {
            return Status.of(file.view());
        }
    }

    void register(JavalinConfig config) {
        config.requestLogger.http(this::count);
        config.routes.get(
                "/metrics",
                context -> Replies.text(
                        context,
                        "text/plain; version=0.0.4; charset=utf-8",
                        registry.join().scrape()));
    }

    private void count(Context context, Float millis) {
        Endpoint endpoint = context.endpoints().lastHttpEndpoint();
        Labels labels = endpoint == null
                ? new Labels("", "other", context.statusCode())
                : new Labels(endpoint.method.name(), endpoint.path, context.statusCode());
        long nanos = (long) (millis * 1e6);
        CompletableFuture<Void> unused = registry.thenAccept(made -> timers.computeIfAbsent(
                        labels,
                        key -> Timer.builder("nomen.http.requests")
                                .tags(
                                        "method",
                                        key.method(),
                                        "route",
                                        key.route(),
                                        "status",
                                        Integer.toString(key.status()))
                                .serviceLevelObjectives(BUCKETS.toArray(Duration[]::new))
                                .register(made))
                .record(nanos, TimeUnit.NANOSECONDS));
    }
}
