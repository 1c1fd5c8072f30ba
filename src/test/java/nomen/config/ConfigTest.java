package nomen.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.index.IndexState;
import nomen.testing.Records;
import nomen.text.Name;
import nomen.text.NameMatcher;
import nomen.text.NameText;
import nomen.text.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
    @TempDir
    Path folder;

    private void override(String name, UnaryOperator<String> change) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(
                folder.resolve(name), change.apply(new String(Config.defaults().bytes(name), UTF_8)));
    }

    @Test
    void aLibraryCanAddASpellingWithoutJava() throws IOException {
        override("text/latin.txt", table -> "\uFEFF" + table.replace("\n", "\r\n") + "[ours]\r\nxx = š\r\n");
        Rules rules = Rules.of(Config.overriddenBy(folder));
        Name name = rules.analyzer().analyse(new NameText("Шишкин"));
        assertThat(new NameMatcher(rules.analyzer().query("Xxixxkin"), false, false)
                        .compare(name, null)
                        .quality())
                .isEqualTo(Quality.TRANSLITERATED);
        assertThat(IndexState.fingerprint(rules)).isNotEqualTo(IndexState.fingerprint(Records.RULES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            text/cyrillic.txt; ж = Q; not made of the sounds
            text/greek.txt; just words; expected 'key = value'
            flavours/marc21.txt; [record]~number = 1; not a place in a record
            flavours/unimarc.txt; [relations]~y = uncle; not a relation
            text/sounds.txt; [near]~many = ab; a number was expected
            """)
    void aBrokenTableIsReportedWithItsFileAndLine(String file, String lines, String cause) throws IOException {
        override(file, table -> table + lines.replace('~', '\n'));
        int line = Files.readAllLines(folder.resolve(file)).size();
        assertThatThrownBy(() -> Rules.of(Config.overriddenBy(folder)))
                .isInstanceOf(NomenException.class)
                .hasMessageContaining(file + ", line " + line)
                .hasMessageContaining(cause);
    }
}
