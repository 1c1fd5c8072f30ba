package nomen.duplicates;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** docs/duplicates.md, "How it judges", for bodies, meetings, places, topics and works. */
class OtherVerdictsTest extends Comparing {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            210 02 $aK.L.X. Records | 210 02 $aKLX Records
            210 02 $aSt. Columba's College | 210 02 $aSaint Columba's College
            210 02 $aHarper & Brothers | 210 02 $aHarper and Brothers
            210 02 $aAlpine Club Ltd | 210 02 $aAlpine Club
            210 02 $aAlpine Club;410 02 $aMountain Friends | 210 02 $aMountain Friends
            210 02 $aMestni muzej Idrija | 210 02 $aMestni muzej$cIdrija
            210 02 $aBee Congress | 210 12 $aBee Congress
            """)
    void oneNameWrittenTwoWaysIsPossible(String a, String b) {
        assertVerdict(a, b, "possible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            210 02 $aMestni muzej$cIdrija | 210 02 $aMestni muzej$c(Idrija)
            215 ## $aGreece$xHistory$z1944-1949 | 215 ## $aGreece$xHistory$z1944-1949
            230 ## $aTreaty of Paris$k1783 | 230 ## $aTreaty of Paris$k1783
            100 1# $aGray, Tom,$d1716-1771.$tElegy | 100 1# $aGray, Tom,$d1716-1771.$tElegy
            """)
    void aPlaceAPeriodAYearInATitleOrAnAuthorsDatesConfirmNothing(String a, String b) {
        assertVerdict(a, b, "possible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            210 12 $aSlavistični kongres$d5 | 210 12 $aSlavistični kongres$d5
            210 12 $aSlavistični kongres$f1994 | 210 12 $aSlavistični kongres$f1994
            210 12 $aSlavistični kongres$d5$f1994 | 111 2# $aSlavistični kongres$n(5th :$d1994)
            110 2# $aAlpine Club;024 7# $a111$2viaf | 110 2# $aAlpine Club;024 7# $a111$2viaf
            """)
    void aMeetingsNumberOrYearOrAnIdentifierConfirms(String a, String b) {
        assertVerdict(a, b, "same");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            210 12 $aInternational Conference$f1994 | 210 12 $aInternational Conference$f1994
            210 12 $aICAB$f1994 | 210 12 $aICAB$f1994
            210 12 $aBee Congress$d5$f1994 | 210 12 $aBee Congress$f1994
            210 12 $aBee Congress$f1994;410 12 $aApiary Days$f1994 | 210 12 $aApiary Days$f1994
            210 12 $aBee Congress$f1994;410 12 $aICAB$f1994 | 210 12 $aICAB$f1994
            """)
    void aYearIsTooLittleForAVagueNameAVariantOrAMissingNumber(String a, String b) {
        assertVerdict(a, b, "possible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            210 02 $aPokrajinski muzej$cCelje | 210 02 $aPokrajinski muzej$cKoper
            210 12 $aSlavistični kongres$d5$f1994 | 210 12 $aSlavistični kongres$d6$f1995
            210 12 $aSlavistični kongres$f1994 | 210 12 $aSlavistični kongres$f1995
            240 ## $aBach, J. S., 1685-1750$tCantatas, BWV 116 | 240 ## $aBach, J. S., 1685-1750$tCantatas, BWV 7
            240 ## $aHandel, G. F., 1685-1759$tSuites, HWV 1007 | 240 ## $aHandel, G. F., 1685-1759$tSuites, HWV 7
            150 ## $aNeoplasms;040 ## $flcsh | 150 ## $aNeoplasms;040 ## $fmesh
            """)
    void aQualifierNumberYearOrThesaurusTellsNamesakesApart(String a, String b) {
        assertVerdict(a, b, "namesake");
    }

    @Test
    void aPlaceMayBeInTwoThesauri() {
        assertVerdict("151 ## $aAndorra;040 ## $flcsh", "151 ## $aAndorra;040 ## $fmesh", "possible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            215 ## $aGreece$xHistory$z1944-1949 | 215 ## $aGreece$xPolitics$z1944-1949
            250 ## $aBees | 250 ## $aBees$xHistory
            210 02 $aUniversität Graz$bBibliothek | 210 02 $aUniversität Graz
            250 ## $aC | 250 ## $aC++
            250 ## $aNero | 250 ## $aΝερό
            250 ## $aMercury | 215 ## $aMercury
            200 #1 $aKos$bAna$f1950-$xBiography | 200 #1 $aKos$bAna$f1950-
            """)
    void anotherSubdivisionUnitSignOrKindIsNoPair(String a, String b) {
        assertVerdict(a, b, "none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            210 02 $aAlpine Club;410 02 $5d$aAC | 210 02 $aArts Circle;410 02 $aAC
            210 02 $aAlpine Club;410 02 $aAC | 210 02 $aAC
            210 02 $aAlpine Club;410 02 $5d$aAlpiclub | 210 02 $aAlpiclub
            210 12 $aBee Congress$f1994;410 12 $aICAB | 210 12 $aAnt Forum$f1994;410 12 $aICAB
            210 02 $aYale$bFaculty of Engineering;410 02 $aFaculty of Engineering | 210 02 $aKeio$bFaculty of Engineering;410 02 $aFaculty of Engineering
            210 02 $aPolytechnic;410 02 $aFaculty of Engineering | 210 02 $aFaculty of Engineering
            210 02 $aYale$bRowing Crew;410 02 $aRowing Crew | 210 02 $aRowing Crew
            210 02 $aAlpine Club;410 02 $aMountain Friends | 210 02 $aArts Circle;410 02 $aMountain Friends
            210 02 $aBaptist Mission$bYouth Choir;410 02 $aBaptist Mission | 210 02 $aBaptist Mission$cBoston
            210 02 $aAlpine Club;410 02 $aMountain Friends$cBern | 210 02 $aMountain Friends$cGraz
            130 #0 $aBeowulf;430 #0 $aOld heroic lays | 130 #0 $aEdda;430 #0 $aOld heroic lays
            """)
    void aVariantThatFitsManyIsNoEvidence(String a, String b) {
        assertVerdict(a, b, "none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            210 02 $aAlpine Club;410 02 $aFriends of High Mountain Paths | 210 02 $aArts Circle;410 02 $aFriends of High Mountain Paths
            210 02 $aPolytechnic;410 02 $aFaculty of Engineering$cGraz | 210 02 $aFaculty of Engineering$cGraz
            130 #0 $aBeowulf;430 #0 $aOld heroic lays | 130 #0 $aOld heroic lays
            """)
    void aDistinctiveVariantIsEvidence(String a, String b) {
        assertVerdict(a, b, "possible");
    }

    @Test
    void aGenericNameNeedsItsPlaceOnBothSides() {
        assertVerdict("210 02 $aPublic Library$cGraz", "210 02 $aPublic Library", "none");
    }

    @Test
    void aLongWordMistypedNearItsEndIsFoundInTheWholeIndex() {
        assertVerdict("210 02 $aAlpine Mountaineering Club", "210 02 $aAlpine Mountaineerign Club", "possible");
    }

    @Test
    void aPlaceInTheNameMeetsTheSamePlaceAsAQualifier() {
        assertVerdict("210 02 $aRowing Club Bled", "210 02 $aRowing Club$cBled", "possible");
    }

    @Test
    void anAcronymWithItsYearIsEvidence() {
        assertVerdict("210 12 $aBee Congress$f1994;410 12 $aAPIS$f1994", "210 12 $aAPIS$f1994", "possible");
    }
}
