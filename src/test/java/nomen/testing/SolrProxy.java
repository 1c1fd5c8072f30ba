package nomen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import nomen.config.Config;
import nomen.index.NameIndex;
import nomen.index.solr.SolrIndex;
import nomen.index.solr.SolrOptions;

/** Stands in front of one real Solr node, on loopback, to count requests or to act between two of them. */
public final class SolrProxy implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Http node;
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile Consumer<String> beforeReply = request -> {};

    public SolrProxy(String url) throws IOException {
        node = new Http(url.replaceFirst("/solr$", ""));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", this::forward);
        server.start();
    }

    private void forward(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            String path = exchange.getRequestURI().toString();
            String request = path + " " + new String(body, UTF_8);
            requests.add(request);
            HttpResponse<String> reply = node.send(
                    "POST",
                    path,
                    body,
                    "Content-Type: " + exchange.getRequestHeaders().getFirst("Content-Type"));
            beforeReply.accept(request);
            byte[] answer = reply.body().getBytes(UTF_8);
            exchange.sendResponseHeaders(reply.statusCode(), answer.length);
            exchange.getResponseBody().write(answer);
        }
    }

    public NameIndex index(String collection, int shards) {
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/solr";
        return new SolrIndex(new SolrOptions(List.of(url), collection, shards, 1, null), Config.defaults());
    }

    /** Holds back the reply to the first request that has this text in its address or body, until the action is over. */
    public void stallAt(String text, Runnable action) {
        AtomicBoolean done = new AtomicBoolean();
        beforeReply = request -> {
            if (request.contains(text) && !done.getAndSet(true)) {
                action.run();
            }
        };
    }

    /** The searches that the action sends to shards. */
    public List<String> searchesOf(Runnable action) {
        requests.clear();
        action.run();
        return requests.stream().filter(request -> request.contains("&shards=")).toList();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }
}
