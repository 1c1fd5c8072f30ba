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

/**
 * Two SolrCloud nodes and a ZooKeeper on 127.0.0.1, in a temporary folder, until the process is stopped. The lines
 * "stop 1" and "start 1" on standard input take a node down and bring it back.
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
                System.out.println("Done: " + line);
            }
        }
        Thread.currentThread().join();
    }
}
