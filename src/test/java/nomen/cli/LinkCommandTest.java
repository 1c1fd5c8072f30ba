package nomen.cli;

import static nomen.testing.Http.at;
import static nomen.testing.Http.json;
import static nomen.testing.Records.marc21;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import nomen.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkCommandTest {
    @Test
    void recordsGoOutInTheirOwnFormatAndNeverOverTheirInput(@TempDir Path folder) throws Exception {
        Program nomen = new Program(folder);
        nomen.run(
                "index", nomen.file("names.xml", marc21("n1", "100 1# $aTwain, Mark", "400 1# $aSnodgrass, Quintus")));
        String books =
                "=LDR  00000nam a2200000   4500\n=001  b1\n=100  1\\$aSnodgrass, Quintus\n=245  10$aLetters\n\n=001  b2\nbroken line\n\n";
        Files.writeString(folder.resolve("books.mrk"), books);
        assertThat(nomen.run("link", "--output", "./books.mrk", "books.mrk").err())
                .contains("also an input");
        Program.Result result = nomen.run("link", "--json", "--output", "out.mrk", "books.mrk");
        assertThat(result.status()).isEqualTo(3);
        assertThat(at(json(result.out()), "/headings/0/status", "/headings/0/id", "/variant", "/rejected"))
                .isEqualTo("variant | n1 | 1 | 1");
        assertThat(folder.resolve("out.mrk")).hasContent(books.replace("Snodgrass, Quintus", "Twain, Mark$0n1"));
    }
}
