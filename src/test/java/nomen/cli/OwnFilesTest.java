package nomen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nomen.config.Config;
import nomen.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnFilesTest {
    private Program nomen;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        nomen = new Program(folder);
        nomen.file("names.xml", person("1", "Ƕair, Ann"));
    }

    @Test
    void anOutputReplacesOnlyItsOwnKindUnlessForced() throws Exception {
        nomen.run("index", "names.xml");
        assertThat(nomen.run("backup", "names.xml").err())
                .contains("is not a Nomen backup")
                .contains("--force");
        assertThat(nomen.run("export", "--format", "iso2709", "--output", "names.xml")
                        .status())
                .isOne();
        assertThat(nomen.run("duplicates", "--output", "names.xml").status()).isOne();
        assertThat(nomen.run("index", "--rejects", "names.xml", nomen.file("more.xml", person("2", "Two")))
                        .status())
                .isOne();
        assertThat(nomen.run("backup", "--force", "names.xml").status()).isZero();
        assertThat(nomen.run("backup", "names.xml").status()).isZero();
    }

    @Test
    void theIndexAndItsBackupKeepTheConfiguration() throws Exception {
        String letters = new String(Config.defaults().bytes("text/letters.txt"), UTF_8);
        Files.writeString(
                Files.createDirectories(nomen.folder().resolve("own/text")).resolve("letters.txt"),
                letters.replace("[fold]", "[fold]\nƕ = qq"));
        nomen.run("index", "--config", "own", "names.xml");
        nomen.run("backup", "saved");
        nomen.run("restore", "--index", "other", "saved");
        Files.createDirectory(nomen.folder().resolve("empty"));
        for (Program.Result result : List.of(
                nomen.run("lookup", "qqair, ann"),
                nomen.run("lookup", "--config", "empty", "qqair, ann"),
                nomen.run("lookup", "--index", "other", "qqair, ann"))) {
            assertThat(result.out()).startsWith("Ƕair, Ann");
            assertThat(result.err()).doesNotContain("rebuilding");
        }
    }
}
