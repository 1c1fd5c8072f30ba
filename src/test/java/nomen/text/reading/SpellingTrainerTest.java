package nomen.text.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a table is learned from pairs of words. */
class SpellingTrainerTest {
    /** In these words Georgian ფ, which the written table reads as p, always stands for m. */
    @Test
    void aReadingThatThePairsShowIsLearnedButNeverFree(@TempDir Path folder) throws IOException {
        Path pairs = folder.resolve("pairs.tsv.gz");
        String latin = "bdlnrs";
        String georgian = "ბდლნრს";
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(pairs))) {
            for (int i = 0; i < 36; i++) {
                out.write("%sami%so\t%sაფი%sო\n"
                        .formatted(
                                latin.charAt(i / 6),
                                latin.charAt(i % 6),
                                georgian.charAt(i / 6),
                                georgian.charAt(i % 6))
                        .getBytes(UTF_8));
            }
        }
        Path table = folder.resolve("learned.txt");

        SpellingTrainer.main(new String[] {"Geor", table.toString(), "our pairs", pairs.toString()});

        List<String> lines = Files.readAllLines(table);
        assertThat(lines.get(0)).endsWith("from our pairs");
        assertThat(lines.get(1)).contains("100.0% with this table");
        assertThat(lines).filteredOn(line -> line.contains(" = ")).containsExactly("ფ = m 2");
    }
}
