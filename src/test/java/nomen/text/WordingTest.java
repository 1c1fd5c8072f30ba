package nomen.text;

import static org.assertj.core.api.Assertions.assertThat;

import nomen.config.Config;
import nomen.text.analysis.Folding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The other words that people type for a word. */
class WordingTest {
    private final Config config = Config.defaults();
    private final Wording wording = new Wording(config, new Folding(config.table("text/letters.txt"), config));

    @ParameterizedTest
    @CsvSource({"dept,department", "department,dept", "univ,universitat"})
    void anAbbreviationAndItsWordStandForEachOther(String typed, String other) {
        assertThat(wording.equivalents(typed)).contains(other);
    }

    @ParameterizedTest
    @CsvSource({"1,i", "14,xiv", "xiv,14", "39,xxxix"})
    void aSmallNumberMayBeRoman(String typed, String other) {
        assertThat(wording.equivalents(typed)).containsExactly(other);
    }

    @Test
    void aSingleLetterIsAnInitialAndNoNumeral() {
        assertThat(wording.equivalents("v")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"third", "3rd", "3e"})
    void anOrdinalIsItsNumberInEitherNotation(String typed) {
        assertThat(wording.equivalents(typed)).containsExactly("3", "iii");
    }

    @ParameterizedTest
    @CsvSource({"th", "3d"})
    void anOrdinalNeedsBothANumberAndAKnownEnding(String typed) {
        assertThat(wording.equivalents(typed)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"mcgee,macgee", "macgee,mcgee", "mc,mac"})
    void mcIsMac(String typed, String other) {
        assertThat(wording.equivalents(typed)).containsExactly(other);
    }

    @Test
    void aShortWordThatOnlyStartsSoHasNoPrefix() {
        assertThat(wording.equivalents("macon")).isEmpty();
    }

    @Test
    void aGenericWordIsKnownInEveryLanguage() {
        assertThat(wording.translations("univerza")).contains("university", "universidad");
    }

    @Test
    void smallWordsAndTitlesAreTwoLists() {
        assertThat(wording.isSmall("fur")).isTrue();
        assertThat(wording.isSmall("abbe")).isFalse();
        assertThat(wording.isTitle("abbe")).isTrue();
        assertThat(wording.isTitle("fur")).isFalse();
    }
}
