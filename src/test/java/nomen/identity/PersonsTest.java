package nomen.identity;

import static nomen.identity.Examples.compare;
import static nomen.identity.Examples.misfits;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the names of two persons fit. */
class PersonsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Gabriel García Márquez | 100 1# $aGarcía Márquez, Gabriel
            García Márquez Gabriel | 100 1# $aGarcía Márquez, Gabriel
            Vincent van Gogh | 100 1# $aGogh, Vincent van
            Kanal, Ana | 100 0# $aAna Kanal
            Kanal Ana | 100 0# $aAna Kanal
            Tolkien John Ronald | 100 0# $aJohn Ronald Tolkien
            John Ronald Tolkien | 100 0# $aTolkien John Ronald
            """)
    void typedTextWithNoCommaMayBeInEitherOrder(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            van Gogh, Vincent | 100 1# $aGogh, Vincent van
            Gogh, Vincent van | 100 1# $aVan Gogh, Vincent
            """)
    void inTypedTextAParticleMayStandAtEitherEnd(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aGarcía Márquez, Gabriel | 100 1# $aMárquez, Gabriel García
            Márquez, Gabriel García | 100 1# $aGarcía Márquez, Gabriel
            100 1# $aVan Gogh, Vincent | 100 1# $aGogh, Vincent van
            """)
    void anotherEntryElementIsPlausiblyASlip(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("ENTRY SLIP");
        assertThat(misfits(found, asked)).isEqualTo("ENTRY SLIP");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 0# $aHenry James | 100 1# $aJames, Henry
            100 0# $aJames Henry | 100 1# $aJames, Henry
            """)
    void aCataloguedNameInDirectOrderDoesNotConfirmAnInvertedOne(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("ENTRY UNCONFIRMED");
        assertThat(misfits(found, asked)).isEqualTo("ENTRY UNCONFIRMED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Annabel | 100 1# $aAnna, Bel
            Annabel | 100 1# $aBel, Anna
            Jean-Paul | 100 1# $aPaul, Jean
            """)
    void aSurnameMustBeAWordOfItsOwnInBothNames(String one, String other) {
        assertThat(compare(one, other).agrees()).isFalse();
        assertThat(compare(other, one).agrees()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            伟王 | 100 0# $a王伟
            """)
    void hanCharactersKeepTheirOrder(String one, String other) {
        assertThat(compare(one, other).agrees()).isFalse();
        assertThat(compare(other, one).agrees()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aEliot, T. S. | 100 1# $aEliot, Thomas Stearns | INITIALS UNCONFIRMED
            100 1# $aRossi, A. | 100 1# $aRossi, Antonio | INITIALS UNCONFIRMED
            100 1# $aEliot, Thomas S. | 100 1# $aEliot, Thomas Stearns | FULLER_FORM UNCONFIRMED
            100 1# $aEliot, Thomas | 100 1# $aEliot, Thomas Stearns | FULLER_FORM UNCONFIRMED
            100 1# $aFitzgerald, Scott | 100 1# $aFitzgerald, F. Scott | FULLER_FORM UNCONFIRMED
            100 1# $aEliot, Stearns | 100 1# $aEliot, Thomas Stearns | FORENAME UNCONFIRMED
            Eliot | 100 1# $aEliot, Thomas | FORENAME UNCONFIRMED
            """)
    void aShorterNameIsUnconfirmedAndSaysWhatItLacks(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
        assertThat(misfits(found, asked)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aScribe, M. | 100 1# $aScribe, Eugène
            Mrs Gaskell | 100 1# $aGaskell, Elizabeth
            """)
    void aCourtesyTitleIsNoForename(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("FORENAME UNCONFIRMED");
        assertThat(misfits(found, asked)).isEqualTo("FORENAME UNCONFIRMED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aHofmann, Ernst | 100 1# $aHoffmann, Ernst | SPELLING SLIP
            100 1# $aRossi, Maria | 100 1# $aRossi, Mario | LETTER SLIP
            100 1# $aConti, Francesco | 100 1# $aConti, Francesca | LETTER SLIP
            100 1# $aHorvat, Ivan | 100 1# $aHorvat, Ivana | LETTER SLIP
            """)
    void aRespellingOrOneLetterIsPlausiblyASlip(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
        assertThat(misfits(found, asked)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aBach, Carl Philipp | 100 1# $aBach, Philipp Carl | ORDER SLIP
            100 1# $aBach, Carl Philipp Emanuel | 100 1# $aBach, Philipp Carl | FULLER_FORM UNCONFIRMED, ORDER DIFFERS
            100 1# $aBach, Carl Philipp | 100 1# $aBach, Philip Carl | ORDER DIFFERS, SPELLING SLIP
            """)
    void forenamesInAnotherOrderAreASlipOnlyIfNothingElseDiffers(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
        assertThat(misfits(found, asked)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aMann, Thomas | 100 1# $aMann, Heinrich
            100 1# $aMann, Thomas | 100 1# $aHardy, Thomas
            100 1# $aMann, T. | 100 1# $aMann, Heinrich
            100 1# $aM., Thomas | 100 1# $aMann, Thomas
            100 1# $aThomas, Dylan | 100 1# $aDylan, Thomas Robert
            100 1# $aRossi, Maria | 100 1# $aRosso, Mario
            """)
    void quiteDifferentNamesDifferInTheName(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("NAME DIFFERS");
        assertThat(misfits(found, asked)).isEqualTo("NAME DIFFERS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 0# $aHenry$bVII | 100 0# $aHenry$bVIII | NUMBER DIFFERS
            Henry 7 | 100 0# $aHenry$bVIII | NUMBER DIFFERS
            100 0# $aCharles$bV | 100 0# $aCharles$bX | NUMBER DIFFERS
            100 0# $aHenry | 100 0# $aHenry$bVIII | NUMBER UNCONFIRMED
            """)
    void aRegnalNumberMustBeInBoth(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
        assertThat(misfits(found, asked)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aLenin, V. | 100 1# $aLenin, Vladimir
            100 1# $aLenin, V | 100 1# $aLenin, Vladimir
            V Lenin | 100 1# $aLenin, Vladimir
            """)
    void aLetterThatMayBeAnInitialIsNoNumeral(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("INITIALS UNCONFIRMED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aDavis, Sammy,$cJr. | 100 1# $aDavis, Sammy,$cSr. | GENERATION DIFFERS
            100 1# $aDumas, Alexandre,$cfils | 100 1# $aDumas, Alexandre,$cJr. | none
            100 1# $aHolbein, Hans,$cthe Younger | 100 1# $aHolbein, Hans,$cder Ältere | GENERATION DIFFERS
            Sammy Davis Jr. | 100 1# $aDavis, Sammy,$cJr. | none
            Sammy Davis Sr. | 100 1# $aDavis, Sammy,$cJr. | GENERATION DIFFERS
            Davis, Sammy | 100 1# $aDavis, Sammy,$cJr. | GENERATION OMITTED
            Davis, Sammy, Jr. | 100 1# $aDavis, Sammy | GENERATION UNCONFIRMED
            """)
    void aGenerationTellsParentFromChildInAnyLanguage(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Scott, Walter | 100 1# $aScott, Walter,$cSir | QUALIFIER OMITTED
            Scott, Walter | 100 1# $aScott, Walter, Sir | QUALIFIER OMITTED
            Scott, Walter, Sir | 100 1# $aScott, Walter | QUALIFIER UNCONFIRMED
            Scott, Walter, Sir | 100 1# $aScott, Walter,$cSir | none
            Augustine of Hippo | 100 0# $aAugustine,$cof Hippo | none
            """)
    void anAdditionMayBeLeftOutButNotAdded(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aKos, Ana$c(Painter) | 100 1# $aKos, Ana$c(slikarka) | QUALIFIER UNCONFIRMED
            100 1# $aSmith, J.$q(John) | 100 1# $aSmith, J.$q(James) | QUALIFIER DIFFERS
            100 1# $aSmith, J.$q(John) | 100 1# $aSmith, J.$q(John Henry) | QUALIFIER UNCONFIRMED
            100 1# $aSmith, J.$q(John) | 100 1# $aSmith, J.$c(Painter) | QUALIFIER UNCONFIRMED
            """)
    void anOccupationHasManyNamesButAFullerFormHasOne(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
        assertThat(misfits(found, asked)).isEqualTo(expected);
    }
}
