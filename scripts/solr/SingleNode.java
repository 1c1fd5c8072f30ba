import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/**
 * One stand-alone Solr on 127.0.0.1, until the process is stopped. Arguments: Solr's home folder, and the port.
 *
 * <p>The runner binds to loopback alone. No test case class is loaded, so nothing is randomised or mocked.
 */
public final class SingleNode {
    public static void main(String[] args) throws Exception {
        JettyConfig config = JettyConfig.builder()
                .setContext("/solr")
                .setPort(Integer.parseInt(args[1]))
                .stopAtShutdown(true)
                .build();
        new JettySolrRunner(args[0], config).start();
        Thread.currentThread().join();
    }
}
