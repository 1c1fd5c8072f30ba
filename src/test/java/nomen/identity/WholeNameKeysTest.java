package nomen.identity;

import static nomen.identity.Examples.HEADINGS;
import static nomen.identity.Examples.compare;
import static nomen.identity.Examples.heading;
import static nomen.identity.Examples.keysMeet;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys by which one seek finds every bearer of a name, and few others. */
class WholeNameKeysTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Ana Kos | 100 1# $aKos, Ana,$d1900-1980
            Scott, Walter | 100 1# $aScott, Walter, Sir
            Mann, Thomas, 1875-1955. Tristan | 100 1# $aMann, Thomas,$d1875-1955.$tTristan
            Smith, John, Sir. Poems | 100 1# $aSmith, John,$cSir.$tPoems
            Paris France | 151 ## $aParis (France)
            Paris | 151 ## $aParis (France)
            Art - Italy | 150 ## $aArt$zItaly
            louis xiv | 100 0# $aLouis$b14
            Москва--History | 151 ## $aMoskva$xHistory
            Kim Yong-sam | 100 0# $a김영삼
            """)
    void aHeadingIsFoundByWhatAgreesWithIt(String asked, String found) {
        assertThat(compare(asked, found).agrees()).isTrue();
        assertThat(keysMeet(asked, found)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Kos, Ana | 100 1# $aKos, Eva
            Li, Wei | 100 1# $aLu, Wei
            Expo 1945 Club | 110 2# $aExpo 1954 Club
            Art | 150 ## $aArt$zItaly
            Art--Spain | 150 ## $aArt$zItaly
            Νερό | 150 ## $aNero
            """)
    void otherNamesHaveOtherKeys(String asked, String found) {
        assertThat(keysMeet(asked, found)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Henry VII | 100 0# $aHenry$bVIII
            Henry | 100 0# $aHenry$bVIII
            Henry VII | 100 0# $aHenry
            """)
    void namesWithOtherNumeralsHaveKeysOfTheirOwn(String asked, String found) {
        assertThat(HEADINGS.otherwiseNumberedKeys(heading(asked)))
                .containsAnyElementsOf(HEADINGS.storedKeys(heading(found)));
    }

    @Test
    void aNameWithManyReadingsIsStoredUnderItsLettersAndAtMost24OfThem() {
        assertThat(HEADINGS.storedKeys(heading("100 1# $aChojecki, Joachim Georg Jochen Czech Xavier")))
                .hasSizeBetween(2, 1 + 24);
    }
}
