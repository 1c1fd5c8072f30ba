package nomen.index.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nomen.config.Config;
import nomen.testing.Http;
import nomen.testing.Library;
import nomen.testing.Program;
import nomen.testing.SolrCluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The files in src/test/resources/solr-format-1 are the config set that format 1 uploaded. */
@DisabledIfSystemProperty(named = "engines", matches = "lucene")
class FormatOneTest {
    @Test
    void aCollectionWithTheFirstSchemaAndStateIsRebuiltWhenOpened(@TempDir Path folder) throws Exception {
        List<String> urls = SolrCluster.get().urls();
        Map<String, byte[]> files = new HashMap<>();
        for (String file : List.of("schema.xml", "solrconfig.xml")) {
            files.put("solr/" + file, Files.readAllBytes(Path.of("src/test/resources/solr-format-1", file)));
        }
        try (Library old = new Library(new SolrIndex(new SolrOptions(urls, "first", 1, 1, null), Config.of(files)))) {
            assertThat(Http.ids(old.load(person("1", "Novak, Janez")).lookup("Janez Nvoak")))
                    .containsExactly("1");
        }
        byte[] state =
                "[{\"id\": \"state\", \"content\": \"{\\\"format\\\": \\\"1\\\", \\\"sequence\\\": \\\"1\\\"}\"}]"
                        .getBytes(UTF_8);
        assertThat(new Http(urls.get(0))
                        .send("POST", "/first/update?commit=true", state, "Content-Type: application/json")
                        .statusCode())
                .isEqualTo(200);

        Program.Result found =
                new Program(folder).run("lookup", "--solr", urls.get(0), "--collection=first", "Janez Novak");

        assertThat(found.err()).contains("rebuilding");
        assertThat(found.out()).contains("Novak, Janez");
    }
}
