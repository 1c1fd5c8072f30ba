package nomen.cli;

import static nomen.testing.Http.at;
import static nomen.testing.Http.json;
import static nomen.testing.Records.marc21;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nomen.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalReportTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void load() throws Exception {
        Program nomen = new Program(folder);
        nomen.run(
                "index",
                nomen.file(
                        "names.xml",
                        marc21("n1", "100 1# $aTwain, Mark", "400 1# $aSnodgrass, Quintus"),
                        marc21("n2", "100 1# $aKette, Dragotin,$d1876-1899"),
                        marc21("n300", "100 1# $aKette, Dragotin,$d1876-1899")));
        Files.writeString(
                folder.resolve("books.mrk"),
                "=LDR  00000nam a2200000   4500\n=001  b1\n=100  1\\$aSnodgrass, Quintus\n=245  10$aLetters\n");
    }

    private static List<String> screen(String command) throws IOException {
        return Pty.run(folder, 80, command).screen();
    }

    @Test
    void duplicatesAreAlignedAndSummedUp() throws IOException {
        List<String> screen = screen("nomen duplicates");
        assertThat(screen.get(0)).isEqualTo("VERDICT  SCORE  ID    HEADING AND EVIDENCE");
        assertThat(screen.get(1)).matches("same     \\d.\\d\\d   n2    Kette, Dragotin, 1876-1899");
        assertThat(screen.get(2)).isEqualTo("                n300  Kette, Dragotin, 1876-1899");
        assertThat(screen).contains("1 pair: 1 same, 0 possible.").allMatch(line -> line.length() <= 80);
    }

    @Test
    void linkedHeadingsAreAlignedAndSummedUp() throws IOException {
        assertThat(screen("nomen link books.mrk"))
                .startsWith(
                        "RECORD  TAG  STATUS   HEADING",
                        "b1      100  variant  Snodgrass, Quintus",
                        "                      → [n1] Twain, Mark")
                .contains("1 heading in 1 record.");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '!', textBlock = """
            duplicates | cat                                      ! a,b,verdict,score
            duplicates --output pairs.csv; cat pairs.csv          ! a,b,verdict,score
            duplicates --format csv                               ! a,b,verdict,score
            duplicates --separator :                              ! a:b:verdict:score
            duplicates --json                                     ! {"a":"n2"
            duplicates --format text | cat                        ! VERDICT  SCORE
            link books.mrk >report; cat report                    ! b1\t100\tvariant
            link --format tsv books.mrk                           ! b1\t100\tvariant
            link --output - books.mrk >linked.mrk                 ! b1      100  variant
            """)
    void theFormFollowsWhereTheReportGoesUnlessOneIsAskedFor(String command, String expected) throws IOException {
        assertThat(screen("nomen " + command)).anyMatch(line -> line.contains(expected));
    }

    @Test
    void jsonIsWholeOnATerminal() throws IOException {
        List<String> screen = screen("nomen link --json books.mrk");
        assertThat(at(json(String.join("\n", screen.subList(0, screen.size() - 1))), "/headings/0/id", "/variant"))
                .isEqualTo("n1 | 1");
    }

    @Test
    void anAnalysisFitsTheTerminal() throws IOException {
        assertThat(screen("nomen analyze Tchaikovsky"))
                .startsWith("WORD         PART  SCRIPT  KEYS")
                .allMatch(line -> line.length() <= 80);
    }

    @Test
    void helpFitsTheTerminal() throws IOException {
        assertThat(screen("NO_COLOR=1 nomen help index"))
                .startsWith("Usage: nomen index [OPTIONS] PATH...")
                .allMatch(line -> line.length() <= 80);
    }

    @Test
    void anEmptyListSaysSo() throws IOException {
        assertThat(screen("nomen changes")).containsExactly("nomen: there are no changes to list");
    }

    @Test
    void aBackupIsNotPouredOntoTheTerminal() throws IOException {
        assertThat(screen("nomen backup -")).singleElement().asString().contains("name a file");
    }
}
