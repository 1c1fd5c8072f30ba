package nomen.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import nomen.NomenException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a script is told and chosen. */
class ScriptsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A | Latn
            Пётр I | Cyrl
            X Ηλίας | Grek
            Рим (Italy and Vatican) | Cyrl
            (Рим) | Cyrl
            毛泽东 | Hani
            夏目漱石の | Jpan
            1984 | Zyyy
            """)
    void aTextIsInTheScriptOfMostOfItsLettersOutsideQualifiers(String text, String script) {
        assertThat(Scripts.of(text)).isEqualTo(script);
    }

    @Test
    void aCodeIsReadInAnyCase() {
        assertThat(Scripts.parse("cYRL")).isEqualTo("Cyrl");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Cyrillic
            Abcd
            """)
    void whatIsNoIsoCodeIsRefused(String code) {
        assertThatThrownBy(() -> Scripts.parse(code))
                .isInstanceOf(NomenException.class)
                .hasMessageContaining(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Latn | Kim
            Kore | 김
            Jpan | 金
            Cyrl |
            """)
    void theWantedScriptIsChosenOrElseOneWrittenWithIt(String wanted, @Nullable String chosen) {
        assertThat(Scripts.choose(List.of("Kim", "金", "김"), Scripts::of, wanted))
                .isEqualTo(chosen);
    }

    @ParameterizedTest
    @CsvSource({"王,true", "々,true", "가,true", "힣,true", "ㄱ,true", "ㆎ,true", "あ,false", "ア,false", "a,false", "ｱ,false"})
    void hanAndHangulAreWrittenInSyllablesButKanaInWords(String character, boolean syllabic) {
        assertThat(Scripts.isSyllabic(character.codePointAt(0))).isEqualTo(syllabic);
    }

    @ParameterizedTest
    @CsvSource({"ab вгд,Cyrl", "вгд ab,Cyrl", "abc вг,Latn", "a вгд b,Cyrl"})
    void theMajorityWinsWhereverItsLettersStand(String text, String script) {
        assertThat(Scripts.of(text)).isEqualTo(script);
    }
}
