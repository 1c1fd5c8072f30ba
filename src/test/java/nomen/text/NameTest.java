package nomen.text;

import static nomen.text.Examples.ANALYZER;
import static nomen.text.Examples.heading;
import static nomen.text.Examples.query;
import static nomen.text.Examples.word;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a name is divided into words, and what is known of each. */
class NameTest {
    private static String where(Name name, IntPredicate wanted) {
        return IntStream.range(0, name.size())
                .filter(wanted)
                .mapToObj(i -> name.word(i).text())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Vargas Llosa, Mario, Sir | vargas llosa
            Mario Vargas | ``
            Homer, | ``
            Ana Kos, 1900 | ``
            """)
    void inAQueryTheFirstCommaEndsTheSurnameUnlessDatesFollow(String text, String words) {
        Name name = query(text);
        assertThat(where(name, name::isSurname)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Paris (Tex.) Library | tex
            Kos, Ana, born ca. 1900 | born ca 1900
            Kos died ca 1900 | died ca 1900
            Kos 1900 painter | 1900
            Ovid 43 BC | 43 bc
            Born, Max Otto, 1882 | 1882
            1984 | ``
            """)
    void numbersTheirDateWordsAndParenthesesAreQualifiers(String text, String words) {
        Name name = query(text);
        assertThat(where(name, name::isQualifier)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Prof Dr Kos of Bled | prof dr of
            Stephen King Society | ``
            King, Stephen | ``
            Kos A. | ``
            Stephen King | ``
            Dr King | dr
            The | ``
            """)
    void aQueryMayBeAnsweredWithoutItsSmallWordsAndLeadingTitles(String text, String words) {
        Name name = query(text);
        assertThat(where(name, name::isDispensable)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            J Univ. Press . 3. | j univ
            """)
    void anInitialOrAWordWithAFullStopIsAbbreviated(String text, String words) {
        Name name = query(text);
        assertThat(where(name, name::isAbbreviated)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Kim Yong-sam | yongsam
            I.Z.U.M. | izum
            De la Cruz | delacruz lacruz
            d'Alembert | alembert
            المتنبي | متنبي
            毛泽东 | 毛泽 毛泽东 泽东
            톨스토이 | 톨스 톨스토이 스토 토이
            Gogh van, Vincent | ``
            1939-1945 | ``
            레프 톨스토이 | 레프 프톨 톨스 톨스토이 스토 토이
            J.Smith | ``
            """)
    void wordsAreAlsoJoinedAsPeopleJoinThem(String text, String words) {
        assertThat(query(text).spans().stream().map(span -> span.word().text()).collect(Collectors.joining(" ")))
                .isEqualTo(words);
    }

    @Test
    void aForeignNameInHangulHasAWordForEachRun() {
        Name name = query("톨스토이, 레프 (작가)").withWholeRuns();
        assertThat(name.words()).map(Word::text).containsExactly("톨스토이", "레프", "작가");
        assertThat(where(name, name::isSurname)).isEqualTo("톨스토이");
        assertThat(where(name, name::isQualifier)).isEqualTo("작가");
    }

    @Test
    void aHeadingIsFiledUnderItsFirstEssentialWord() {
        Name name = heading("[The ]Daily Times {London}");
        assertThat(name.word(name.lead()).text()).isEqualTo("daily");
        assertThat(name.essentialCount()).isEqualTo(2);
    }

    @Test
    void aWordAlliteratesWithAnEarlierWordButNotANumber() {
        Name name = query("Marko Ana Matej 1900 1980");
        assertThat(where(name, name::alliterates)).isEqualTo("matej");
    }

    @Test
    void aVeryLongWordIsCutShort() {
        assertThat(query("a".repeat(60)).word(0).text()).hasSize(48);
    }

    @Test
    void wordsBeyondTheFirst64AreLeftOut() {
        assertThat(query("word ".repeat(70)).size()).isEqualTo(64);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Łódź Straße Ærø | lodz strasse aero
            O’Brien l´Art | obrien lart
            İstanbul | istanbul
            T͡Svetaeva Gorʹkiĭ | tsvetaeva gorkii
            Ὅμηρος Ёлкин | ομηροσ елкин
            שָׁלוֹם | שלומ
            مُحَمَّـد ١٩٥٠ | محمد 1950
            प्रेमचंद | प्रेमचंद
            0043 0 | 43 0
            Kоvač | kovac
            Чехов A. V. | чехов а v
            Ηλίας B. | ηλιασ β
            """)
    void aWordIsFoldedInItsOwnScript(String text, String words) {
        assertThat(query(text).normalised()).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dept | department
            Department | dept
            39 | xxxix
            XIV | 14
            8th | viii
            eighth | 8
            McDonald | macdonald
            Mac | mc
            """)
    void aWordHasItsAbbreviationsAndNumeralsForEquivalents(String text, String equivalent) {
        assertThat(word(text).equivalents()).contains(equivalent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            X
            Mach
            th
            """)
    void aLoneLetterOrAShortNameHasNoEquivalent(String text) {
        assertThat(word(text).equivalents()).isEmpty();
    }

    @Test
    void aGenericWordOrALettersNameHasTranslations() {
        assertThat(word("Bibliothèque").translations()).contains("library", "библиотека");
        assertThat(word("эф").translations()).containsExactly("f");
        assertThat(word("F").translations()).contains("эф");
    }

    @Test
    void anAnalysisSaysWhatEachWordIs() {
        Analysis analysis = Analysis.of("Gogh, Vincent W. van, 1853", ANALYZER);
        assertThat(analysis.words())
                .map(word -> word.word() + " " + word.part())
                .startsWith("gogh surname", "vincent name", "w initial", "van particle", "1853 qualifier");
    }
}
