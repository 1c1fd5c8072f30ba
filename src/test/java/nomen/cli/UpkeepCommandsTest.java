package nomen.cli;

import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import nomen.index.IndexChange;
import nomen.index.NameIndex;
import nomen.index.lucene.LuceneIndex;
import nomen.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpkeepCommandsTest {
    @Test
    void aFileIsKeptInOrderFromTheCommandLine(@TempDir Path folder) throws Exception {
        Program nomen = new Program(folder);
        nomen.run(
                "index",
                nomen.file(
                        "a.xml",
                        person("1", "Kette, Dragotin"),
                        person("2", "Kette, Dragotin"),
                        person("3", "Murn, J.")));
        Path update = nomen.file("b.xml", person("3", "Murn, Josip, 1879-1901"));
        assertThat(nomen.run("index", "--dry-run", update).out())
                .contains("heading  3  Murn, J. → Murn, Josip, 1879-1901", "0 added, 1 changed");
        nomen.run("index", update);
        assertThat(nomen.run("changes", "--since", "2020-01-01").out())
                .hasLineCount(1)
                .contains("Murn, J. → Murn, Josip");
        assertThat(nomen.run("duplicates", "--queue").out()).isEqualTo("1 pair queued\n");
        assertThat(nomen.run("decide", "1", "2", "same", "--keep", "2").out()).contains("keep 2");
        assertThat(nomen.run("decisions", "--format", "csv").out()).contains("\r\n2,1,");
        assertThat(nomen.run("lookup", "--group", "--facets", "Kette").out()).contains("The same as: 2", "1 in all");
        assertThat(nomen.run("lookup", "--born", "soon", "Kette").err()).contains("--born", "not a year");
        assertThat(nomen.run("status").out()).contains("3 living (3 person)", "Index format");
        Program.Result validated = nomen.run("validate");
        assertThat(validated.out()).contains("id 2, 200", "duplicate-heading");
        assertThat(validated.status()).isEqualTo(3);
    }

    @Test
    void aFinishedScanOutwaitsALongLoad(@TempDir Path folder) throws Exception {
        Program nomen = new Program(folder, List.of("-Dnomen.writerWaitSeconds=2"));
        nomen.run("index", nomen.file("a.xml", person("1", "Kette, Dragotin"), person("2", "Kette, Dragotin")));
        Process scan;
        try (NameIndex index = new LuceneIndex(folder.resolve("nomen-index"), message -> {});
                IndexChange unused = index.change()) {
            scan = nomen.command("duplicates", "--queue").start();
            assertThat(scan.errorReader()
                            .lines()
                            .filter(line -> line.contains("waiting"))
                            .limit(2))
                    .hasSize(2);
        }
        assertThat(scan.waitFor()).isZero();
    }
}
