package nomen.text.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the scripts that write syllables are read. */
class SyllablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            कमला | Deva | क°म°ला
            কমলা | Beng | क°म°ला
            แม่ | Thai | มแ
            คน | Thai | ค°น
            なつめ | Jpan | なつめ
            """)
    void lettersArePutInTheOrderInWhichTheyAreRead(String word, String script, String read) {
        assertThat(ReadingOrder.of(word, script)).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            간 | 가ㄴ
            김닭 | 김달ㄱ
            힣 | 히ㅎ
            가 |
            Kim |
            `` |
            """)
    void aHangulSyllablesLastLetterMayStartTheNext(String typed, @Nullable String apart) {
        assertThat(Hangul.withLastLetterApart(typed)).isEqualTo(apart);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            马 | ma
            Чехов | čehov
            """)
    void icusRomanisationKeepsOnlyTheAccentsOfConsonants(String word, String latin) {
        assertThat(Romaniser.romanise(word)).isEqualTo(latin);
    }
}
