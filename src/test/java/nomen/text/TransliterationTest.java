package nomen.text;

import static nomen.text.Examples.ANALYZER;
import static nomen.text.Examples.word;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which words are one word in two scripts. */
class TransliterationTest {
    private final WordComparison comparison = new WordComparison(ANALYZER);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Чайковский | Čajkovskij
            Чайковский | Chaĭkovskiĭ
            Щедрин | Shchedrin
            Ђорђевић | Djordjevic
            Θεοδωράκης | Theodorakis
            Σεφέρης | Сеферис
            Սարյան | Saryan
            რუსთაველი | Rustaveli
            泽东 | Zedong
            曾 | Zeng
            周 | Chou
            なつめ | Natume
            サトウ | Satō
            서울 | Seoul
            प्रेमचंद | Premchand
            কমল | Kamal
            เชียงใหม่ | Chiangmai
            ދިވެހި | Divehi
            """)
    void aRomanisationCostsNothingAndSharesASpellingKey(String own, String latin) {
        assertThat(comparison.cost(word(own), word(latin))).isZero();
        assertThat(word(own).spellingKeys(false))
                .containsAnyElementsOf(word(latin).spellingKeys(false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Шекспир | Shakespeare
            محفوظ | Mahfouz
            שלום | Shalom
            モーツァルト | Mozart
            漱石 | Soseki
            太郎 | Taro
            Meyer | Maier
            """)
    void aRespellingCostsLessThanASlipAndSharesASoundKey(String one, String other) {
        assertThat(comparison.cost(word(one), word(other))).isBetween(1, Likeness.ONE_SLIP - 1);
        assertThat(word(one).soundKeys()).containsAnyElementsOf(word(other).soundKeys());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Чехов | Tolstoy
            伟 | 薇
            1958 | 1959
            A | B
            Ч | Tolstoy
            """)
    void otherWordsAreUnlike(String one, String other) {
        assertThat(comparison.cost(word(one), word(other))).isEqualTo(WordComparison.UNLIKE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A | Anton
            Ч | Chekhov
            """)
    void anInitialStandsForAWordInAnyScript(String initial, String whole) {
        assertThat(comparison.cost(word(initial), word(whole))).isEqualTo(WordComparison.INITIAL);
        assertThat(comparison.cost(word(whole), word(initial))).isEqualTo(WordComparison.INITIAL);
    }

    @Test
    void aLanguageReadsAWordInItsOwnWay() {
        assertThat(comparison.readAlike(word("Honchar"), word("Гончар"), "ukr")).isTrue();
        assertThat(comparison.readAlike(word("Honchar"), word("Гончар"), "rus")).isFalse();
    }

    @Test
    void anUnfinishedWordsKeysStartTheWholeWords() {
        assertThat(word("tschaik").spellingKeys(true))
                .anyMatch(start ->
                        word("Чайковский").spellingKeys(false).stream().anyMatch(key -> key.startsWith(start)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            محفوظ
            R2D2
            ㄱ
            """)
    void aWordWithoutVowelsOrWithDigitsHasNoSpellingKeys(String text) {
        assertThat(word(text).spellingKeys(false)).isEmpty();
    }

    @Test
    void anUncertainScriptKeepsMoreSoundKeys() {
        assertThat(word("Churchill").likelySoundKeys(1))
                .containsExactly(word("Churchill").soundKeys().get(0));
        assertThat(word("ウィリアムズ").likelySoundKeys(1)).hasSizeGreaterThan(1);
    }

    @Test
    void theNeighboursOfASoundKeyAreOneConsonantAway() {
        assertThat(ANALYZER.transliteration().neighbours("bk"))
                .contains("b", "kb", "bkl", "mk")
                .doesNotContain("bk", "bak", "b-k");
    }
}
