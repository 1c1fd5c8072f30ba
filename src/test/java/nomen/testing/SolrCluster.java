package nomen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import nomen.config.Config;
import nomen.index.NameIndex;
import nomen.index.solr.SolrIndex;
import nomen.index.solr.SolrOptions;

/** The real two-node cluster of scripts/solr-cluster, started once for all tests. */
public final class SolrCluster {
    private static SolrCluster running;

    private final Process process;
    private final BufferedReader out;
    private final List<String> urls;

    private SolrCluster() throws IOException {
        ProcessBuilder launch = new ProcessBuilder("scripts/solr-cluster").redirectErrorStream(true);
        launch.environment().put("SOLR_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        process = launch.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        out = process.inputReader(UTF_8);
        urls = List.of(await("Solr: ").split(",", -1));
        Thread drain = new Thread(
                () -> out.lines().filter(line -> line.startsWith("Done: ")).forEach(done::add));
        drain.setDaemon(true);
        drain.start();
    }

    private final BlockingQueue<String> done = new ArrayBlockingQueue<>(10);

    public static synchronized SolrCluster get() {
        try {
            running = running == null ? new SolrCluster() : running;
            return running;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String await(String start) throws IOException {
        StringBuilder said = new StringBuilder();
        for (String line = out.readLine(); line != null; line = out.readLine()) {
            if (line.startsWith(start)) {
                return line.substring(start.length());
            }
            said.append(line).append('\n');
        }
        throw new IOException("the cluster did not start: " + said);
    }

    public List<String> urls() {
        return urls;
    }

    public NameIndex index(String collection, int shards, int replicas) {
        return new SolrIndex(new SolrOptions(urls, collection, shards, replicas, null), Config.defaults());
    }

    /** One collection serves every test, because emptying it is far quicker than making another. */
    public NameIndex emptyIndex() {
        NameIndex index = index("behaviour", 2, 1);
        if (index.state() != null) {
            byte[] everything = "{\"delete\": {\"query\": \"*:*\"}}".getBytes(UTF_8);
            assertThat(new Http(urls.get(0))
                            .send("POST", "/behaviour/update?commit=true", everything, "Content-Type: application/json")
                            .statusCode())
                    .isEqualTo(200);
        }
        return index;
    }

    /** A line that scripts/solr/Cluster.java understands, such as "stop 1". */
    public void order(String line) throws IOException, InterruptedException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
        assertThat(done.poll(3, TimeUnit.MINUTES)).isEqualTo("Done: " + line);
    }
}
