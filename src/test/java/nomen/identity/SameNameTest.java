package nomen.identity;

import static nomen.identity.Examples.HEADINGS;
import static nomen.identity.Examples.compare;
import static nomen.identity.Examples.heading;
import static nomen.identity.Examples.keysMeet;
import static nomen.identity.Examples.misfits;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes no difference between two names, and where that ends. */
class SameNameTest {

    /** They agree in full whichever asks, and one seek finds the other. */
    private static void assertOneName(String one, String other) {
        assertThat(misfits(one, other)).isEqualTo("none");
        assertThat(misfits(other, one)).isEqualTo("none");
        assertThat(keysMeet(one, other)).as("the first finds the second").isTrue();
        assertThat(keysMeet(other, one)).as("the second finds the first").isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aO'Brien, Flann | 100 1# $aOBRIEN, FLANN
            100 1# $aDe la Mare, Walter | 100 1# $aDelamare, Walter
            100 1# $aSartre, Jean-Paul | 100 1# $aSartre, Jean Paul
            100 1# $aO Connor, Frank | 100 1# $aO'Connor, Frank
            100 1# $aTolkien, JRR | 100 1# $aTolkien, J. R. R.
            tolkien, jrr | 100 1# $aTolkien, J. R. R.
            100 1# $aMilne, AA | 100 1# $aMilne, A. A.
            130 #0 $aCantata BWV7 | 130 #0 $aCantata BWV 7
            150 ## $aData bases | 150 ## $aDatabases
            """)
    void casePunctuationAndSpacingMakeNoDifference(String one, String other) {
        assertOneName(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aPopa, Maria N. | 100 1# $aPopa, Marian
            100 1# $aWood, E. D. | 100 1# $aWood, Ed
            100 1# $aLee, A. Lan | 100 1# $aLee, Alan
            110 2# $aGroup 4 7 | 110 2# $aGroup 47
            100 1# $aKos, Ana E. | 100 1# $aKos, Ana Y.
            100 0# $aLev I | 100 0# $aLevi
            """)
    void initialsAndNumbersDoNotRunTogether(String one, String other) {
        assertThat(compare(one, other).agrees()).isFalse();
        assertThat(compare(other, one).agrees()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            151 ## $aMt. Vernon | 151 ## $aMount Vernon
            110 2# $aOhio.$bDept. of Health | 110 2# $aOhio.$bDepartment of Health
            110 2# $aVilleroy & Boch | 110 2# $aVilleroy und Boch
            """)
    void aUsualAbbreviationIsItsWord(String one, String other) {
        assertOneName(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 0# $aLouis$bXIV | 100 0# $aLouis$b14
            100 0# $aΓεώργιος$bΒ΄ | 100 0# $aΓεώργιος$bII
            100 0# $aΚωνσταντίνος$bΙΑ' | 100 0# $aΚωνσταντίνος$b11
            110 2# $aArmy Corps XLIX | 110 2# $aArmy Corps 49
            110 2# $a5th Avenue Theatre | 110 2# $a5 Avenue Theatre
            """)
    void aNumeralIsTheSameInAnyNotation(String one, String other) {
        assertOneName(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aЧехов, Антон | 100 1# $aChekhov, Anton
            100 1# $aΚαζαντζάκης, Νίκος | 100 1# $aKazantzakis, Nikos
            100 1# $aРимский-Корсаков, Николай | 100 1# $aRimskii-Korsakov, Nikolai
            100 1# $aДе Сика, Марио | 100 1# $aDesika, Mario
            110 2# $aМатица српска | 110 2# $aMatica srpska
            151 ## $aНовосибирск | 151 ## $aNovosibirsk
            100 1# $a김, 영삼 | 100 1# $aKim, Yong-sam
            """)
    void theScriptOfANameMakesNoDifference(String one, String other) {
        assertOneName(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aSchröder, Jürgen | 100 1# $aSchroeder, Juergen
            151 ## $aÅlborg | 151 ## $aAalborg
            """)
    void anAccentMayBeSpeltOut(String one, String other) {
        assertOneName(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aChekhov, Anton | 100 1# $aTschechow, Anton
            100 1# $aMaiakovskii, Vladimir | 100 1# $aMayakovsky, Vladimir
            """)
    void twoRomanisationsAreOneWhereAWordEndsAsRomanisedNamesDo(String one, String other) {
        assertOneName(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aZhou, Wei | 100 1# $aZhu, Wei
            100 1# $aWeber, Max | 100 1# $aVeber, Max
            100 1# $aSmith, John | 100 1# $aSmyth, John
            100 1# $aMuller, Hans | 100 1# $aMueller, Hans
            """)
    void otherLatinSpellingsAreOtherNames(String one, String other) {
        assertThat(compare(one, other).agrees()).isFalse();
        assertThat(compare(other, one).agrees()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            150 ## $aМузыка | 150 ## $aMuzyka
            155 ## $aРоман | 155 ## $aRoman
            151 ## $aMoskva$xИстория | 151 ## $aMoskva$xIstoriia
            """)
    void aTopicOrSubdivisionIsNeverTransliterated(String one, String other) {
        assertThat(compare(one, other).agrees()).isFalse();
        assertThat(compare(other, one).agrees()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 0# $a張愛玲 | 100 0# $a张爱玲
            100 1# $a毛, 泽东 | 100 0# $a毛澤東
            """)
    void hanCharactersAreTheSameSimplifiedOrTraditional(String one, String other) {
        assertOneName(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Wang Wei | 100 0# $a王伟
            Mao, Zedong | 100 0# $a毛泽东
            Mao Zedong | 100 1# $a毛, 泽东
            """)
    void aReadingBearsTheNameButLeavesOutItsCharacters(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("CHARACTERS OMITTED");
        assertThat(keysMeet(asked, found)).isTrue();
    }

    @Test
    void aReadingCannotVouchForCharacters() {
        assertThat(misfits("王伟", "100 1# $aWang, Wei")).isEqualTo("CHARACTERS UNCONFIRMED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ukr | true
            rus | false
            """)
    void aCodedLanguageRulesOutOtherLanguagesRomanisations(String language, boolean agrees) {
        Heading cyrillic = heading("100 1# $aГончар, Олег").inLanguage(language);
        Heading latin = heading("100 1# $aHonchar, Oleh");
        assertThat(HEADINGS.compare(latin, cyrillic).agrees()).isEqualTo(agrees);
        assertThat(HEADINGS.compare(cyrillic, latin).agrees()).isEqualTo(agrees);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dvorak, Antonin | 100 1# $aDvořák, Antonín
            Dvořak, Antonín | 100 1# $aDvořák, Antonín
            Lodz | 151 ## $aŁodz
            Saric, Ivan | 100 1# $aШарић, Иван
            """)
    void accentsThatOnlyTheRecordHasMayBeLeftOut(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("ACCENTS OMITTED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dvořák, Antonín | 100 1# $aDvorak, Antonin
            Bjørnson, Einar | 100 1# $aBjornson, Einar
            Шарић, Иван | 100 1# $aSaric, Ivan
            """)
    void accentsThatOnlyTheAskerHasAreNoted(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("ACCENTS ADDED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aKovač, Ana | 100 1# $aKovać, Ana
            100 1# $aBjørk, Ana | 100 1# $aBjörk, Ana
            150 ## $aPéche | 150 ## $aPeché
            """)
    void otherAccentsAreUnconfirmed(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("ACCENTS UNCONFIRMED");
        assertThat(misfits(found, asked)).isEqualTo("ACCENTS UNCONFIRMED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            151 ## $aἈθῆναι | 151 ## $aΑθήναι
            151 ## $aTimișoara | 151 ## $aTimişoara
            100 1# $aStrauß, Johann | 100 1# $aStrauss, Johann
            """)
    void twoWaysToWriteOneLetterAreNoOtherAccent(String one, String other) {
        assertOneName(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            130 #0 $aSonata in B♭ | 130 #0 $aSonata in B
            110 2# $aCanal+ | 110 2# $aCanal
            150 ## $a#MeToo | 150 ## $aMeToo
            150 ## $aProgramming$xC++ | 150 ## $aProgramming$xC
            """)
    void aSignCarriesMeaning(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("SIGN DIFFERS");
        assertThat(misfits(found, asked)).isEqualTo("SIGN DIFFERS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            130 #0 $aPrelude in C♯ | 130 #0 $aPrelude in C#
            """)
    void aSharpIsANumberSign(String one, String other) {
        assertOneName(one, other);
    }
}
