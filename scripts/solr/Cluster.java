import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import org.apache.solr.cloud.MiniSolrCloudCluster;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;
import org.apache.solr.security.Sha256AuthenticationProvider;

/**
 * Two SolrCloud nodes and a ZooKeeper on 127.0.0.1, in a temporary folder, until the process is stopped. The lines
 * "stop 1" and "start 1" on standard input take a node down and bring it back. "secure USER PASSWORD" turns on basic
 * authentication, and "open" turns it off.
 */
public final class Cluster {
    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("nomen-solr");
        MiniSolrCloudCluster cluster = new MiniSolrCloudCluster(
                2, folder, JettyConfig.builder().setContext("/solr").build());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                PathUtils.deleteDirectory(folder);
            } catch (Exception e) {
                System.err.println("solr: could not remove " + folder);
            }
        }));
        List<JettySolrRunner> nodes = List.copyOf(cluster.getJettySolrRunners());
        System.out.println("Solr: "
                + nodes.stream().map(node -> node.getBaseUrl().toString()).collect(Collectors.joining(",")));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (line.matches("(stop|start) [12]")) {
                JettySolrRunner node = nodes.get(line.endsWith("1") ? 0 : 1);
                if (line.startsWith("stop")) {
                    node.stop();
                } else {
                    node.start();
                }
            } else if (line.matches("secure \\w+ \\S+|open")) {
                secure(cluster, line.split(" "));
            } else {
                continue;
            }
            System.out.println("Done: " + line);
        }
        Thread.currentThread().join();
    }

    private static void secure(MiniSolrCloudCluster cluster, String[] order) throws Exception {
        boolean open = order.length == 1;
        String settings = open
                ? "{}"
                : """
                {"authentication": {"class": "solr.BasicAuthPlugin", "blockUnknown": true, "credentials": {"%s": "%s"}}}
                """.formatted(order[1], Sha256AuthenticationProvider.getSaltedHashedValue(order[2]));
        cluster.getZkClient().setData("/security.json", settings.getBytes(StandardCharsets.UTF_8), true);
        for (JettySolrRunner node : cluster.getJettySolrRunners()) {
            while ((node.getCoreContainer().getAuthenticationPlugin() == null) != open) {
                Thread.sleep(20);
            }
        }
    }
}
