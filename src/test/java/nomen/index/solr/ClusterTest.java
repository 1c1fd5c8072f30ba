package nomen.index.solr;

import static nomen.testing.Http.STAFF;
import static nomen.testing.Http.ids;
import static nomen.testing.Records.person;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nomen.marc.MarcRecord;
import nomen.testing.Http;
import nomen.testing.Library;
import nomen.testing.Program;
import nomen.testing.SolrCluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@DisabledIfSystemProperty(named = "engines", matches = "lucene")
class ClusterTest {
    @Test
    void bothEnginesGiveTheSameAnswers(@TempDir Path folder) throws Exception {
        try (Library embedded = new Library(folder);
                Library clustered = new Library(SolrCluster.get().emptyIndex())) {
            Http one = embedded.loadSample();
            Http other = clustered.loadSample();
            for (String query : List.of(
                    "a",
                    "tch",
                    "dumas",
                    "Strauss, Johann",
                    "Tschaikowski Peter",
                    "Shakspere",
                    "m1",
                    "иван",
                    "${x} {!a}")) {
                assertThat(other.suggest(query)).as(query).isEqualTo(one.suggest(query));
                assertThat(other.lookup(query)).as(query).isEqualTo(one.lookup(query));
            }
            assertThat(other.api("/browse?from=k&limit=50")).isEqualTo(one.api("/browse?from=k&limit=50"));
            Program nomen = new Program(folder);
            assertThat(nomen.run(
                            "export",
                            "--solr",
                            String.join(",", SolrCluster.get().urls()),
                            "--collection",
                            "behaviour"))
                    .isEqualTo(nomen.run("export", "--index", folder));
        }
    }

    @Test
    void aClusterWithBasicAuthenticationTakesOnlyTheRightPassword(@TempDir Path folder) throws Exception {
        SolrCluster cluster = SolrCluster.get();
        Program nomen = new Program(folder);
        Path file = nomen.file("names.xml", person("1", "Novak, Janez"), person("2", "Kovač, Ana"));
        // With one node named, the other's shard is reached through it.
        String node = cluster.urls().get(0);
        cluster.order("secure librarian geslo:1");
        try {
            Program.Result loaded = as(
                    "geslo:1",
                    nomen.command("index", "--solr", node, "--collection=secured", "--shards=2", "--replicas=1", file));
            ProcessBuilder lookup = nomen.command("lookup", "--solr", node, "--collection=secured", "Janez Nvoak");

            assertThat(loaded.status()).as(loaded.err()).isZero();
            assertThat(as("geslo:1", lookup).out()).contains("Novak, Janez");
            assertThat(as("wrong", lookup).err())
                    .contains("Solr refused the credentials")
                    .doesNotContain("wrong");
        } finally {
            cluster.order("open");
        }
    }

    private static Program.Result as(String password, ProcessBuilder command) throws Exception {
        command.environment().putAll(Map.of("NOMEN_SOLR_USER", "librarian", "NOMEN_SOLR_PASSWORD", password));
        return Program.run(command, new byte[0]);
    }

    @Test
    void aLostNodeLosesNothingAndALostShardIsNeverHidden() throws Exception {
        SolrCluster cluster = SolrCluster.get();
        MarcRecord[] records = IntStream.range(0, 40)
                .mapToObj(n -> person("r" + n, "Novak, Number" + n))
                .toArray(MarcRecord[]::new);
        try (Library safe = new Library(cluster.index("safe", 2, 2));
                Library fragile = new Library(cluster.emptyIndex())) {
            Http replicated = safe.load(records);
            Http single = fragile.load(records);
            assertThat(replicated
                            .send("POST", "/api/v1/records", xml(person("before", "Novak, Before")), STAFF)
                            .statusCode())
                    .isEqualTo(200);
            cluster.order("stop 1");
            try {
                assertThat(ids(replicated.lookup("Novak", "limit=100"))).hasSize(41);
                assertThat(replicated
                                .send("POST", "/api/v1/records", xml(person("during", "Novak, During")), STAFF)
                                .statusCode())
                        .isEqualTo(200);
                assertThat(single.get("/api/v1/lookup?q=Novak").statusCode()).isEqualTo(503);
                assertThat(single.get("/api/v1/lookup?q=Novak").body()).contains("Solr answered");
                assertThat(single.get("/health").statusCode()).isEqualTo(503);
            } finally {
                cluster.order("start 1");
            }
            for (int tries = 0; tries < 100 && single.get("/health").statusCode() != 200; tries++) {
                Thread.sleep(200);
            }
            assertThat(ids(single.lookup("Novak", "limit=100"))).hasSize(40);
            assertThat(ids(replicated.lookup("Novak", "limit=100"))).hasSize(42).contains("before", "during");
        }
    }
}
