package nomen.cli;

import static nomen.testing.Http.at;
import static nomen.testing.Http.ids;
import static nomen.testing.Http.json;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nomen.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private Program nomen;

    @BeforeEach
    void start(@TempDir Path folder) {
        nomen = new Program(folder);
    }

    @Test
    void whatIsServedIsStillThereAfterARestart() throws Exception {
        Path file = nomen.file("names.xml", person("1", "Voranc, Prežihov", "400 #1 $5f$aKuhar$bLovro"));
        try (Program.Served first = nomen.serve("serve", file)) {
            assertThat(ids(first.http().suggest("kuh"))).containsExactly("1");
        }
        try (Program.Served second = nomen.serve("serve")) {
            assertThat(json(nomen.run("lookup", "--json", "lovro kuhar").out()))
                    .isEqualTo(second.http().lookup("lovro kuhar"));
        }
        assertThat(nomen.run("lookup", "lovro", "kuhar").out())
                .isEqualTo("Kuhar, Lovro. See under pseudonym: Voranc, Prežihov  [1]\n");
    }

    @Test
    void aBadRecordIsReportedWithItsPlaceAndTheRestLoad() throws Exception {
        nomen.file(
                "names.xml", person("1", "Kette, Dragotin"), comarc("2"), person("3", "Gone, One", "001 ## $ad$bx$ca"));
        Program.Result result = nomen.run("index", "--json", "names.xml");
        assertThat(result.status()).isEqualTo(3);
        assertThat(at(json(result.out()), "/read", "/stored", "/deleted", "/rejected"))
                .isEqualTo("3 | 1 | 1 | 1");
        assertThat(result.err()).contains("names.xml, record 2 (line ").contains("no heading");
    }

    @Test
    void theDemoServesTheSample() throws Exception {
        try (Program.Served demo = nomen.serve("demo")) {
            assertThat(at(demo.http().lookup("Samuel Clemens"), "/hits/0/heading"))
                    .contains("Clemens");
        }
    }

    @Test
    void mistakesGetOneLineAndTheirExitStatus() throws Exception {
        assertThat(nomen.run("index", "missing.mrc"))
                .isEqualTo(new Program.Result(1, "", "nomen: cannot read missing.mrc: no such file or folder\n"));
        assertThat(nomen.run("lookup", "x").err())
                .startsWith("nomen: there is no index in nomen-index yet")
                .hasLineCount(1);
        assertThat(nomen.run("index", "--flavour", "danmarc", "x").status()).isEqualTo(2);
    }
}
