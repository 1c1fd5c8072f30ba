package nomen.identity;

import static nomen.identity.Examples.compare;
import static nomen.identity.Examples.keysMeet;
import static nomen.identity.Examples.misfits;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the headings of bodies, meetings, places, works and topics fit. */
class BodiesAndTopicsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            110 1# $aFrance.$bArmée | 110 1# $aFrance.$bArmée.$bÉtat-major
            Yale University | 110 2# $aYale University.$bLibrary
            130 #0 $aBible | 130 #0 $aBible.$pGenesis
            """)
    void aUnitOrTitleIsNotItsParent(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("UNIT DIFFERS");
        assertThat(misfits(found, asked)).isEqualTo("UNIT DIFFERS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Yale University Library | 110 2# $aYale University.$bLibrary
            Yale University. Library | 110 2# $aYale University.$bLibrary
            110 2# $aYale University. Library | 110 2# $aYale University.$bLibrary
            """)
    void typedTextNeedNotPunctuateItsUnits(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("none");
        assertThat(misfits(found, asked)).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            110 2# $aYale University Library | 110 2# $aYale University.$bLibrary
            """)
    void aCataloguedNameThatRunsItsUnitsTogetherIsUnconfirmed(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("UNIT UNCONFIRMED");
        assertThat(misfits(found, asked)).isEqualTo("UNIT UNCONFIRMED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Washington University | 110 1# $aWashington (State).$bUniversity
            """)
    void runningUnitsTogetherMustNotHideAQualifier(String one, String other) {
        assertThat(compare(one, other).agrees()).isFalse();
        assertThat(compare(other, one).agrees()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Smith, John Baker | 100 1# $aSmith, John$c(Baker)
            """)
    void anAdditionIsNoForename(String one, String other) {
        assertThat(compare(one, other).agrees()).isFalse();
        assertThat(compare(other, one).agrees()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            110 2# $aSiemens AG | 110 2# $aSiemens
            110 2# $aInstitute for Physics | 110 2# $aInstitute of Physics
            110 2# $aInst. for Physics | 110 2# $aInstitute of Physics
            """)
    void smallWordsAndLegalFormsLeaveABodyUnconfirmed(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("WORDING UNCONFIRMED");
        assertThat(misfits(found, asked)).isEqualTo("WORDING UNCONFIRMED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            150 ## $aWomen in art | 150 ## $aWomen and art
            110 2# $aDivision A | 110 2# $aDivision
            150 ## $aCats | 150 ## $aKats
            """)
    void everyWordOfATopicAndEveryCapitalLetterCounts(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("NAME DIFFERS");
        assertThat(misfits(found, asked)).isEqualTo("NAME DIFFERS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            110 2# $aPhilips Academy | 110 2# $aPhillips Academy
            150 ## $aTravelers | 150 ## $aTravellers
            """)
    void aRespeltWordIsPlausiblyASlip(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("SPELLING SLIP");
        assertThat(misfits(found, asked)).isEqualTo("SPELLING SLIP");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            110 2# $aRoyal Geographical Society | 110 2# $aRoyal Geographic Society | LETTER SLIP
            110 2# $aRoyal Botanic Society | 110 2# $aRoyal Botanip Society | LETTER SLIP
            110 2# $aBotanic Society | 110 2# $aBotanip Society | NAME DIFFERS
            110 2# $aRoyal Golf Society | 110 2# $aRoyal Gold Society | NAME DIFFERS
            110 2# $aRoyal Zoological Society | 110 2# $aRoyal Geological Society | NAME DIFFERS
            """)
    void aLetterIsASlipOnlyInALongWordOfALongName(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
        assertThat(misfits(found, asked)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            150 ## $aLibrary school | 150 ## $aSchool library | ORDER DIFFERS
            110 2# $aRoyal Dutch Marine Science Research Fund | 110 2# $aRoyal Dutch Marine Research Science Fund | ORDER SLIP
            110 2# $aRoyal Dutch Marine Science Research Fund | 110 2# $aRoyal Dutch Research Science Marine Fund | ORDER DIFFERS
            110 2# $aDutch Marine Science Research Fund | 110 2# $aDutch Marine Research Science Fund | ORDER DIFFERS
            """)
    void wordsInAnotherOrderDifferUnlessTwoNeighboursOfALongNameAreSwapped(
            String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
        assertThat(misfits(found, asked)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            110 2# $aCanal+ SA | 110 2# $aCanal
            """)
    void aSignStillDiffersWhereTheWordingIsInDoubt(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("SIGN DIFFERS, WORDING UNCONFIRMED");
        assertThat(misfits(found, asked)).isEqualTo("SIGN DIFFERS, WORDING UNCONFIRMED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Paris | 151 ## $aParis (France) | QUALIFIER OMITTED
            Paris (France) | 151 ## $aParis | QUALIFIER UNCONFIRMED
            Paris France | 151 ## $aParis (France) | none
            Springfield (Ill.) | 151 ## $aSpringfield (Ill. : Township) | QUALIFIER OMITTED
            Springfield (Township : Ill.) | 151 ## $aSpringfield (Ill. : Township) | none
            110 2# $aRealschule. Schönberg | 110 2# $aRealschule (Hamburg) | QUALIFIER DIFFERS
            Opera Bonn Germany | 110 2# $aOpera (Bonn : Germany : Theatre) | QUALIFIER OMITTED
            110 2# $aRealschule. Schönberg | 110 2# $aRealschule (Schönberg) | none
            """)
    void aQualifierMayBeLeftOutButNotAdded(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            151 ## $aRoma (Italy) | 151 ## $aRoma (Italie)
            151 ## $aAthens (Greece) | 151 ## $aAthens (Ελλάδα)
            151 ## $aParis (Tex.) | 151 ## $aParis (Texas)
            110 2# $aOpera (London) | 110 2# $aOpera (Londres)
            110 2# $aOpera (Wien) | 110 2# $aOpera (Stadt Wien)
            110 2# $aOpera (Milano) | 110 2# $aOpera (Milão)
            110 2# $aOpera (Bonn, Germany) | 110 2# $aOpera (Bonn, Allemagne)
            """)
    void aQualifierThatMayBeATranslationIsUnconfirmed(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("QUALIFIER UNCONFIRMED");
        assertThat(misfits(found, asked)).isEqualTo("QUALIFIER UNCONFIRMED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            110 1# $aGeorgia (Republic).$bSenate | 110 1# $aGeorgia (Colony).$bSenate
            150 ## $aMercury (Planet) | 150 ## $aMercury (Roman deity)
            110 2# $aOpera (Bonn, Germany) | 110 2# $aOpera (Leipzig, Germany)
            151 ## $aNewton (Kent, England) | 151 ## $aNewton (Kent, Ohio)
            """)
    void anotherQualifierDiffers(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("QUALIFIER DIFFERS");
        assertThat(misfits(found, asked)).isEqualTo("QUALIFIER DIFFERS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            111 2# $aOlympiad$n(5th :$d1990) | 111 2# $aOlympiad$n(5 :$d1990) | none
            111 2# $aOlympiad$d(1990) | 111 2# $aOlympiad$d(1994) | YEAR DIFFERS
            111 2# $aOlympiad$d(1990) | 111 2# $aOlympiad$n(5th :$d1990) | NUMBER UNCONFIRMED
            Olympiad | 111 2# $aOlympiad$d(1990) | YEAR OMITTED
            Olympiad (1990) | 111 2# $aOlympiad | YEAR UNCONFIRMED
            Olympiad 1990 | 111 2# $aOlympiad$d(1990) | none
            """)
    void aMeetingIsKnownByItsNumberAndYear(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            110 2# $aExpo 2000 | 110 2# $aExpo | YEAR UNCONFIRMED
            110 2# $aGruppe 47 | 110 2# $aGruppe 61 | NUMBER DIFFERS
            110 2# $aGruppe 47 | 110 2# $a47 Gruppe | WORDING UNCONFIRMED
            """)
    void aNumberInANameCannotBeLeftOutOrChanged(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
        assertThat(misfits(found, asked)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            130 #0 $aSuite BWV 1007 | 130 #0 $aSuite BWV 7
            130 #0 $aReport 9780000000001 | 130 #0 $aReport 9780000000002
            """)
    void aNumberInATitleIsANumberHoweverLong(String one, String other) {
        assertThat(compare(one, other).has(Part.NUMBER, Fit.DIFFERS)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aMann, Thomas.$tTristan | 100 1# $aMann, Thomas,$d1875-1955.$tTristan | DATES OMITTED
            100 1# $aMann, Thomas,$d1946-$tTristan | 100 1# $aMann, Thomas,$d1875-1955.$tTristan | BIRTH DIFFERS
            Mann, Thomas, 1875-1955. Tristan | 100 1# $aMann, Thomas,$d1875-1955.$tTristan | none
            """)
    void theDatesOfAWorksAuthorAreComparedAsAPersonsAre(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Art -- Italy -- History | 150 ## $aArt$zItaly$xHistory
            Art - Italy | 150 ## $aArt$zItaly
            Art—Italy | 150 ## $aArt$zItaly
            World War, 1939-1945--Poetry | 150 ## $aWorld War, 1939-1945$vPoetry
            Art--1940--1949 | 150 ## $aArt$y1940-1949
            """)
    void typedTextIsSubdividedAtTwoHyphensOrADash(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            150 ## $aArt$zItaly | 150 ## $aArt$zSpain
            150 ## $aArt$zItaly | 150 ## $aArt$zItaly$xHistory
            150 ## $aArt$y1945 | 150 ## $aArt$y1954
            """)
    void subdivisionsMustAllBeTheSame(String asked, String found) {
        assertThat(misfits(asked, found)).isEqualTo("SUBDIVISION DIFFERS");
        assertThat(misfits(found, asked)).isEqualTo("SUBDIVISION DIFFERS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            The Times
            Times
            """)
    void nonSortingWordsMayBeTypedOrLeftOut(String typed) {
        assertThat(misfits(typed, "110 2# $a<<The >>Times")).isEqualTo("none");
        assertThat(keysMeet(typed, "110 2# $a<<The >>Times")).isTrue();
    }
}
