package nomen.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.text.Examples.ANALYZER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nomen.NomenException;
import nomen.config.Config;
import org.junit.jupiter.api.Test;

/** What a library's own tables change. */
class OwnTablesTest {
    private static NameAnalyzer analyzer(String... filesAndTexts) {
        return new NameAnalyzer(Config.of(IntStream.range(0, filesAndTexts.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> filesAndTexts[2 * i], i -> filesAndTexts[2 * i + 1].getBytes(UTF_8)))));
    }

    private static String packed(String file) {
        return new String(Config.defaults().bytes(file), UTF_8);
    }

    private static NameAnalyzer withEthiopic(String table) {
        return analyzer(
                "text/sounds.txt",
                packed("text/sounds.txt").replace("[tables]", "[tables]\nEthi = text/ethiopic.txt"),
                "text/ethiopic.txt",
                table);
    }

    @Test
    void oneNewTableServesAgainstEveryScript() {
        NameAnalyzer analyzer = withEthiopic("ሰ = ko\nላ = ti");
        assertThat(new WordComparison(analyzer).cost(analyzer.word("ሰላ"), analyzer.word("коти")))
                .isZero();
    }

    @Test
    void aFaultInATableShowsAtOnceWithItsFile() {
        assertThatThrownBy(() -> withEthiopic("ሰ = q!"))
                .isInstanceOf(NomenException.class)
                .hasMessageContaining("ethiopic.txt");
    }

    @Test
    void aChangedRuleChangesHowNamesAreIndexedButACommentDoesNot() {
        String greek = packed("text/greek.txt");
        assertThat(analyzer("text/greek.txt", "# Ours\n" + greek).essence()).isEqualTo(ANALYZER.essence());
        assertThat(analyzer("text/greek.txt", greek + "\nξξξ = k\n").essence()).isNotEqualTo(ANALYZER.essence());
    }

    @Test
    void aKeyboardLayoutMustHaveAsManyKeysAsTheFirst() {
        assertThatThrownBy(() -> analyzer(
                        "text/keyboards.txt",
                        packed("text/keyboards.txt").replace("[layouts]", "[layouts]\nshort = abc")))
                .hasMessageContaining("keys, but the first has");
    }
}
