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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            serach x            | there is no command 'serach'
            --index x status    | name the command first, and then its options, such as '--index'
            status --all        | status has no option '--all'
            export out.xml      | 'out.xml' was not expected; to write a file, give --output out.xml
            duplicates .        | '.' was not expected; duplicates reads the index, so load the file first with 'nomen index'
            changes --format x  | --format must be one of text, csv, jsonl, not 'x'
            decide 1 2 yes      | DECISION must be one of same, different, undecided, not 'yes'
            """)
    void wrongUsageIsToldInAUsersWords(String arguments, String message) throws Exception {
        Program.Result result = nomen.run((Object[]) arguments.split(" ", -1));
        assertThat(result.err()).startsWith("nomen: " + message + "\n");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void aSourceThatIsNotThereIsNamedAsTheReasonForFindingNothing() throws Exception {
        nomen.run("index", nomen.file("names.xml", person("1", "Kette, Dragotin")));
        assertThat(nomen.run("lookup", "--source", "lc", "kette").err())
                .isEqualTo("nomen: the index has no source 'lc'; its records were loaded without --source\n");
    }

    @Test
    void restoreDoesNotChooseAmongTheFilesOfAFolder() throws Exception {
        nomen.file("monday.backup");
        nomen.file("tuesday.backup");
        assertThat(nomen.run("restore", ".").err()).contains("is a folder; name the backup");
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
