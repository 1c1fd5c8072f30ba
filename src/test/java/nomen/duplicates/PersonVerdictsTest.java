package nomen.duplicates;

import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** docs/duplicates.md, "How it judges", for persons. */
class PersonVerdictsTest extends Comparing {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aKos$bAna$f1950- | 200 #1 $aKos$bAna$f1950-
            200 #1 $aKos$bAna$f-1950 | 200 #1 $aKos$bAna$f1880-1950
            200 #1 $aKos$bAna$r1 | 200 #1 $aKos$bAna$r1
            200 #1 $aAndrić$bIvo$f1892-1975 | 200 #1 $aАндрић$bИво;190 11 $a1892
            200 #1 $aMc Donagh$bMartin$f1970- | 200 #1 $aMcDonagh$bMartin$f1970-
            200 #1 $aKos$bAna$f1950-;400 #1 $aRus$bEva | 200 #1 $aRus$bEva$f1950-
            200 #1 $aKos$bAna$f1950- | 100 1# $aKos, Ana,$d1950-
            200 #0 $aHildegard$f1098-1179 | 200 #0 $aHildegard$f1098-1179
            """)
    void agreeingNamesWithADateOrAnIdentifierAreTheSame(String a, String b) {
        assertVerdict(a, b, "same");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aKos$bAna | 200 #1 $aKos$bAna
            200 #1 $aKos$bAna$f1950- | 200 #1 $aKos$bAna
            200 #1 $aSchröder$bKarl | 200 #1 $aSchroeder$bKarl
            200 #1 $aKos$bAna$cslikarka | 200 #1 $aKos$bAna$cslikarka
            200 #1 $aLivius$bTitus$f59? B.C.-17 A.D. | 200 #1 $aLivius$bTitus;190 10 $a0060
            100 1# $aWang, Wei | 100 1# $a王伟
            """)
    void agreeingNamesWithNothingToConfirmThemArePossible(String a, String b) {
        assertVerdict(a, b, "possible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aKos$bAna$f1950- | 200 #1 $aKos$bAna$f1980-
            200 #1 $aKos$bAna$f1900-1950 | 200 #1 $aKos$bAna$f1900-1980
            200 #1 $aOblak$bJan$f7.1.1993- | 200 #1 $aOblak$bJan$f8.2.1993-
            200 #1 $aHenry$bPierre$f1816-1883 | 200 #1 $aHenry$bPierre$f19..-....
            200 #1 $aLuther$bJohann$f1900- | 200 #1 $aLuther$bJohann$f-1750
            200 #1 $aHribar$bTine$r1 | 200 #1 $aHribar$bTine$r2
            200 #1 $aHolbein$bHans$cst. | 200 #1 $aHolbein$bHans$cml.
            200 #0 $aHenry$dIV | 200 #0 $aHenry$dV
            """)
    void datesCodesGenerationsAndNumeralsTellNamesakesApart(String a, String b) {
        assertVerdict(a, b, "namesake");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aRoth$bPhilip M.$f1933- | 200 #1 $aRoth$bPhilip Milton$f1933-2018 | possible
            200 #1 $aUpdike$bJohn H.$f1932-2009 | 200 #1 $aUpdike$bJohn Hoyer$f1932-2009 | same
            200 #1 $aUpdike$bJohn | 200 #1 $aUpdike$bJohn Hoyer | possible
            """)
    void aFullerFormNeedsBothDates(String a, String b, String verdict) {
        assertVerdict(a, b, verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aZorko$bM. | 200 #1 $aZorko$bMetka | possible
            200 #1 $aZorko$bM.$f1900-1980 | 200 #1 $aZorko$bMetka$f1900-1980 | possible
            200 #0 $aM. Scribe$f1791-1861 | 200 #1 $aScribe$bEugène$f1791-1861 | possible
            200 #1 $aZorko$bM.$r123 | 200 #1 $aZorko$bMetka$r123 | same
            """)
    void initialsNeedAnIdentifier(String a, String b, String verdict) {
        assertVerdict(a, b, verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aMeyer$bKarl$f1900-1980 | 200 #1 $aMeier$bKarl$f1900-1980 | possible
            200 #1 $aRossi$bMaria$f1900-1980 | 200 #1 $aRossi$bMario$f1900-1980 | possible
            200 #1 $aJames$bHenry$f1843-1916 | 200 #1 $aHenry$bJames$f1843-1916 | possible
            200 #1 $aMeyer$bKarl$f1900- | 200 #1 $aMeier$bKarl$f1950- | none
            """)
    void whatMayBeASlipIsNeverMoreThanPossibleByDates(String a, String b, String verdict) {
        assertVerdict(a, b, verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aKorošec$bAnton$f1872-1940 | 200 #1 $aKosmač$bAnton$f1872-1940
            200 #1 $aGrimm$bJacob$f1785-1863 | 200 #1 $aGrimm$bJohann$f1785-1863
            200 #1 $aKos$bAna$f1950-;500 #1 $aRus$bEva | 200 #1 $aRus$bEva$f1950-
            """)
    void sharedDatesNeverMakeUpForADifferentName(String a, String b) {
        assertVerdict(a, b, "none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aKos$bAna$r1 | 200 #1 $aRus$bEva$r1 | possible
            200 #1 $aKos$bAna$f1950-$r1 | 200 #1 $aKos$bAna$f1980-$r1 | possible
            200 #1 $aKos$bAna$f1950-$r1 | 200 #1 $aRus$bEva$f1980-$r1 | none
            """)
    void anIdentifierAtOddsWithTheNameOrTheDatesIsForAPersonToLookAt(String a, String b, String verdict) {
        assertVerdict(a, b, verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $f1950-;120 ## $bb | $f1950-
            $r1;120 ## $bb | $r1
            $f1920-1990 | $f1920-1990$cSpirit
            $f1950-;120 ## $aa | $f1950-;120 ## $ab
            $f1950-;340 ## $aChemist | $f1950-;340 ## $aFootballer
            $f1950-;340 ## $aZupan was a chemist | $f1950-;340 ## $aZupan was a footballer
            $f1950-$ckemik | $f1950-$cnogometaš
            """)
    void aDoubtHoldsAPairBackFromSame(String a, String b) {
        assertVerdict("200 #1 $aZupan$bFranc" + a, "200 #1 $aZupan$bFranc" + b, "possible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $f1950-;120 ## $ab | $f1950-;120 ## $ab
            $f1950-;120 ## $ab | $f1950-;120 ## $au
            $f1950-;340 ## $aChemist | $f1950-
            $f1950-;340 ## $aA poet | $f1950-;340 ## $aWrites poetry
            $f1950-;340 ## $aKemik | $f1950-;340 ## $aChemist;100 ## $ba$ceng$gba
            $r1;340 ## $aChemist | $r1;340 ## $aFootballer
            """)
    void notesAndCodesThatDoNotConflictHoldNothingBack(String a, String b) {
        assertVerdict("200 #1 $aZupan$bFranc" + a, "200 #1 $aZupan$bFranc" + b, "same");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aKing$bStephen$f1947-;400 #1 $5e$aBachman$bRichard | 200 #1 $aBachman$bRichard$f1947-
            200 #1 $aTwain$bMark$f1835-1910;400 #1 $5f$aClemens$bSamuel | 200 #1 $aClemens$bSamuel$f1835-1910
            200 #1 $aTwain$bMark$r1;400 #1 $5f$aClemens$bSamuel | 200 #1 $aClemens$bSamuel$r1
            200 #1 $aAjar$bÉmile$r1;400 #1 $5f$aGary$bRomain | 200 #1 $aBogat$bShatan$r1;400 #1 $5f$aGary$bRomain
            """)
    void aPseudonymAndARealNameAreNeverTheSame(String a, String b) {
        assertVerdict(a, b, "possible");
    }

    @Test
    void twoRecordsForOnePseudonymAreTheSame() {
        String twain = "200 #1 $5e$aTwain$bMark$f1835-1910;400 #1 $5f$aClemens$bSamuel";
        assertVerdict(twain, twain, "same");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aVidmar$bJanez$f1950-2001;400 #1 $aVidmar$bJ. | 200 #1 $aVidmar$bJože$f1950-2001;400 #1 $aVidmar$bJ.
            200 #1 $aVidmar$bJanez;400 #1 $aVidmar$bJ. | 200 #1 $aVidmar$bJože
            200 #1 $aVidmar$bJanez;400 #1 $aVidmar$bK. | 200 #1 $aVidmar$bK.
            200 #1 $aKos$bAna;400 #1 $aRus$bE. | 200 #1 $aRus$bEva
            200 #1 $aKos$bAna;400 #1 $5l$aQueen$bEllery | 200 #1 $aQueen$bEllery
            200 #1 $aKos$bAna;400 #1 $5z0$aRus$bEva | 200 #1 $aRus$bEva
            200 #1 $aKos$bAna;400 #1 $aRus$bEva | 200 #1 $aZor$bIda;400 #1 $aRus$bEva
            100 1# $aKos, Ana;400 0# $aล.พ. | 100 1# $aRus, Eva;400 0# $aล.พ.;670 ## $aAny
            """)
    void anAbridgedSharedOrSuppressedVariantIsNoEvidence(String a, String b) {
        assertVerdict(a, b, "none");
    }

    @Test
    void anAbridgedVariantCountsAgainstAHeadingThatIsAsAbridged() {
        assertVerdict("200 #1 $aKos$bAna;400 #1 $aRus$bE.", "200 #1 $aRus$bE.", "possible");
    }

    @Test
    void twoVariantsAndTheDatesAreOnlyPossible() {
        assertVerdict(
                "200 #1 $aKos$bAna$f1900-1980;400 #1 $aRus$bEva",
                "200 #1 $aZor$bIda$f1900-1980;400 #1 $aRus$bEva",
                "possible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aLǭ. Phǭ.;400 1# $aล.พ. | 100 1# $aSchiller, Friedrich;700 14 $a실러, 프리드리히
            100 1# $aล.พ. | 100 1# $a실러, 프리드리히
            """)
    void initialsAreNoRespellingOfANameInSyllables(String a, String b) {
        givenPair(a, b);
        assertThat(between("a", "b")).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aTwain$bMark;500 #1 $3b$aTwain$bMark | 200 #1 $aTwain$bMark
            200 #1 $aKos$bAna$f1950-;700 #1 $3b$aКос$bАна | 200 #1 $aКос$bАна$f1950-
            100 1# $aKos, Ana;663 ## $aSee also$bKos, Ana, 1950- | 100 1# $aKos, Ana,$d1950-
            """)
    void recordsThatPointToEachOtherAreNotDuplicates(String a, String b) {
        assertVerdict(a, b, "none");
    }

    @Test
    void aPointerToAThirdRecordChangesNothing() {
        givenPair("200 #1 $aKos$bAna;500 #1 $3c$aRus$bEva", "200 #1 $aKos$bAna", person("c", "Rus, Eva"));
        assertVerdict("possible");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"200 #1 $aKos$bAna;001 ## $ad$bx$ca", "200 #1 $aKos$bAna;001 ## $an$by$ca", "210 02 $aKos, Ana"})
    void aDeletedRecordAReferenceOrABodyIsNoDuplicateOfAPerson(String b) {
        assertVerdict("200 #1 $aKos$bAna", b, "none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aNovak$bJ. | 200 #1 $aNovak$bJanez | 1 | possible
            200 #1 $aNovak$bJ. | 200 #1 $aNovak$bJanez | 2 | none
            200 #1 $aNovak$bJ.$f1950- | 200 #1 $aNovak$bJanez$f1950- | 12 | possible
            200 #1 $aNovak$bJanez | 200 #1 $aNovak$bJanez Karel | 6 | possible
            200 #1 $aNovak$bJanez | 200 #1 $aNovak$bJanez Karel | 7 | none
            200 #1 $aNovak$bJanez$f1950- | 200 #1 $aNovak$bJanez$f1950- | 2 | same
            200 #1 $aNovak$bJanez$f1950- | 200 #1 $aNovak$bJanez$f1950- | 3 | possible
            200 #1 $aNovak$bJanez$f1950-2000 | 200 #1 $aNovak$bJanez$f1950-2000 | 29 | same
            """)
    void theMoreCommonANameTheMoreItNeedsBesideIt(String a, String b, int others, String verdict) {
        givenPair(a, b, namesakes(others, "Novak, Janez"));
        assertVerdict(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            77 | POSSIBLE
            (OCoLC)77 | SAME
            """)
    void aNumberConfirmsAcrossSourcesOnlyIfItNamesItsAgency(String number, Verdict verdict) {
        given("x", marc21("1", "035 ## $a" + number, "100 1# $aKos, Ana"));
        given("y", marc21("2", "035 ## $a" + number, "100 1# $aKos, Ana"));
        assertThat(between("x:1", "y:2").verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 1# $aKos, Ivan Georg,$d1920-1943;400 1# $aKos, Ivan | 100 1# $aKos, Ivan Peter,$d1920-1943
            100 1# $aKos, Ivan Georg,$d1920-1943;400 1# $aKos, Ivan | 100 1# $aKos, Ivan Peter,$d1920-1943;400 1# $aKos, Ivan
            100 1# $aKos, Ivan Peter,$d1920-1943;400 1# $aKos, Ivan P. | 100 1# $aKos, Ivan Pavel,$d1920-1943
            """)
    void aShorterVariantDoesNotHideThatTheMiddleNamesDiffer(String a, String b) {
        assertVerdict(a, b, "possible");
        assertThat(between("a", "b").evidence()).anyMatch(line -> line.startsWith("different names"));
    }

    @ParameterizedTest
    @CsvSource({
        "unknown,viaf",
        "0,viaf",
        "0000-0000-0000-0000,orcid",
        "http://viaf.org/viaf/0,uri",
        "https://orcid.org/,uri",
        "https://www.idref.fr/000000000,uri",
        "9999 9999 9999 9999,isni"
    })
    void aPlaceholderIsNoIdentifier(String value, String scheme) {
        String record = "100 1# $aKos, Ana;024 7# $a" + value + "$2" + scheme;
        assertVerdict(record, record, "possible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 1# $aKos, Ana,$d1940-;667 ## $aNot the same as: Kos, Ana, 1940- | 100 1# $aKos, Ana,$d1940- | possible
            200 #1 $aKos$bAna$f1940-;820 ## $aNe zamenjuj s slikarko | 200 #1 $aKos$bAna$f1940- | possible
            200 #1 $aKos$bAna$r1;820 ## $aNe zamenjuj s slikarko | 200 #1 $aKos$bAna$r1 | same
            100 1# $aKos, Ana,$d1940-;667 ## $aChecked in 2020 | 100 1# $aKos, Ana,$d1940- | same
            100 1# $aKos, Ana,$d1940-;667 ## $aΝΑ ΜΗ ΣΥΓΧΕΕΤΑΙ | 100 1# $aKos, Ana,$d1940- | possible
            100 1# $aKos, Ana,$d1940-;670 ## $aLetter$b(not the same person as the poet) | 100 1# $aKos, Ana,$d1940- | possible
            100 1# $aKos, Ana,$d1940-;678 0# $aHer style is distinct from theirs | 100 1# $aKos, Ana,$d1940- | same
            """)
    void aNoteThatWarnsOfADoubleLeavesOnlyAnIdentifierToConfirm(String a, String b, String verdict) {
        assertVerdict(a, b, verdict);
    }
}
