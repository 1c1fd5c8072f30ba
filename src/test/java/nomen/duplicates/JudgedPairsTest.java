package nomen.duplicates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nomen.NomenException;
import nomen.marc.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The file of --ignore. */
class JudgedPairsTest {
    @TempDir
    Path folder;

    private JudgedPairs read(String content) throws IOException {
        return JudgedPairs.read(Files.writeString(folder.resolve("judged"), content));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "007 n2",
                "n2\t007",
                "007,n2,same,0.9",
                "7;n2",
                "\"'007\",\"n2\",\"Kos; Ana\"",
                "sep=;\nverdict;B;A\nsame;n2;007",
                "# judged in May\n\n007 n2",
                "{\"a\":\"007\",\"b\":\"n2\",\"verdict\":\"same\"}"
            })
    void aPairIsReadFromARowOfAReportOrAnyTwoIds(String content) throws IOException {
        assertThat(read(content).contains("007", "n2")).isTrue();
    }

    @Test
    void twoPairsDoNotMakeAThird() throws IOException {
        assertThat(read("1 2\n2 3").contains("1", "3")).isFalse();
    }

    @Test
    void aLineWithOneIdIsRefusedByItsNumber() {
        assertThatThrownBy(() -> read("1 2\n3"))
                .isInstanceOf(NomenException.class)
                .hasMessageContaining("line 2");
    }

    @Test
    void noCellOfAReportBecomesAFormula() {
        assertThat(Cells.row(List.of("n1", "=1+1", "-a", "@x", "Say \"hi\";=2", "Name, -1497"), ','))
                .isEqualTo("n1,\"'=1+1\",\"'-a\",\"'@x\",\"Say \"\"hi\"\";'=2\",\"Name, -1497\"\r\n");
    }
}
