package nomen.catalogue;

import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static nomen.testing.Records.record;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the number in a heading vouches for, and where it leads. */
class LinkByNumberTest extends Linking {
    private static final String LC = "003 DLC + 100 1# $aKos, Ana";

    @Test
    void aFieldWithOnlyANumberGetsItsHeading() {
        given("100 1# $aKos, Ana");
        assertThat(written("700 1# $01")).isEqualTo("700 1# $aKos, Ana$01");
    }

    @Test
    void aFieldWithOnlyANumberIsEstablished() {
        given("100 1# $aKos, Ana");
        assertThat(finding(book("700 1# $01")))
                .extracting(Linker.Finding::status, Linker.Finding::heading, Linker.Finding::note)
                .containsExactly(Standing.ESTABLISHED, "", "it had only a number");
    }

    @Test
    void aLoneNumberThatNobodyHasIsUnknown() {
        given("100 1# $aKos, Ana");
        assertThat(refusal("700 1# $09")).isEqualTo("unknown: identifier differs");
    }

    @Test
    void aLoneNumberThatTwoSourcesHaveIsAmbiguous() {
        given("x", person("1", "Kos, Ana"));
        given("y", person("1", "Rus, Eva"));
        assertThat(left(comarcBook("700 #1 $31")).candidates()).containsExactlyInAnyOrder("x:1", "y:1");
    }

    @Test
    void theNameChoosesBetweenTwoSourcesThatHaveTheNumber() {
        given("x", person("1", "Kos, Ana"));
        given("y", person("1", "Rus, Eva"));
        assertThat(finding(comarcBook("700 #1 $31$aRus$bEva")).id()).isEqualTo("y:1");
    }

    @Test
    void aSourceChoosesWhoseNumberItIs() {
        given("x", person("1", "Kos, Ana"));
        given("y", person("1", "Rus, Eva"));
        assertThat(link(comarcBook("700 #1 $31"), "y").findings().get(0).id()).isEqualTo("y:1");
    }

    @Test
    void twoNumbersOfTwoNamesakesInOneFileAreAmbiguous() {
        given(marc21("1", "100 1# $aKos, Ana,$d1950-"), marc21("2", "100 1# $aKos, Ana,$d1980-"));
        assertThat(left(book("700 1# $aKos, Ana$01$02")).candidates()).containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void aNumberThatNamesakesInTwoSourcesHaveIsAmbiguous() {
        given("x", person("1", "Kos, Ana, 1950-"));
        given("y", person("1", "Kos, Ana, 1980-"));
        assertThat(left(comarcBook("700 #1 $31$aKos$bAna")).candidates()).containsExactlyInAnyOrder("x:1", "y:1");
    }

    @Test
    void ofTwoSourcesThatHaveTheNumberTheRecordThatAgreesInFullWins() {
        given("x", person("1", "Kos, Ana, 1950-"));
        given("y", person("1", "Kos, Ana"));
        assertThat(finding(comarcBook("700 #1 $31$aKos$bAna")).id()).isEqualTo("y:1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "gnd"})
    void aNameWithANumberForEachOfTwoAgenciesIsLinked(String source) {
        given(marc21("1", "003 DLC", "100 1# $aKos, Ana"));
        given(source, marc21("2", "003 DE-588", "100 1# $aKos, Ana"));
        assertThat(finding(book("700 1# $aKos, Ana$0(DLC)1$0(DE-588)2")).id()).isEqualTo("1");
    }

    @Test
    void aNumberChoosesAmongNamesakes() {
        given(person("3", "Novak, Ana, 1950-"), person("4", "Novak, Ana, 1980-"));
        assertThat(written(comarcBook("700 #1 $34$aNovak$bAna"))).isEqualTo("700 #1 $34$aNovak$bAna$f1980-");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            700 1# $aKuhar, Lovro$01 | ESTABLISHED
            700 1# $aVoranc, Prežihov$01 | VARIANT
            700 1# $aKuhar, Lovra$01 | OUTDATED
            """)
    void theStatusSaysWhichFormStoodBesideTheNumber(String heading, Standing status) {
        given("100 1# $aKuhar, Lovro + 400 1# $aVoranc, Prežihov");
        assertThat(finding(book(heading)).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            151 ## $aGeorgia (Republic) | 651 #0 $aGeorgia (Soviet Union)$01 | 651 #0 $aGeorgia (Republic)$01
            151 ## $aParis (France) | 651 #0 $aParis$01 | 651 #0 $aParis (France)$01
            100 1# $aVoranc, Prežihov | 700 1# $aVoranz, Prežihov$01 | 700 1# $aVoranc, Prežihov$01
            100 1# $aKos, Ana,$d1950-2020 | 700 1# $aKos, Ana,$d1950-$01 | 700 1# $aKos, Ana,$d1950-2020$01
            110 2# $aAlpine Club + 410 2# $aAC | 710 2# $aAC$01 | 710 2# $aAlpine Club$01
            """)
    void aNumberVouchesForAChangedQualifierOrASlip(String authority, String heading, String linked) {
        given(authority);
        assertThat(written(heading)).isEqualTo(linked);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aKos, Ana | 700 1# $aQuite, Different$01 | name differs
            100 1# $aKos, Ana + 500 1# $aRus, Eva | 700 1# $aRus, Eva$01 | name differs
            100 0# $aHenry$bIV | 700 0# $aHenry$bV$01 | number differs
            100 0# $aHenry$bIV + 400 0# $aHenry | 700 0# $aHenry$bV$01 | number differs
            100 1# $aKos, Ana,$d1950- | 700 1# $aKos, Ana,$d1980-$01 | birth differs
            100 1# $aKos, Ana,$d1950- + 400 1# $aKos, Anna | 700 1# $aKos, Anna,$d1980-$01 | birth differs
            """)
    void aNumberDoesNotVouchForAnotherNameNumeralOrDate(String authority, String heading, String reason) {
        given(authority);
        assertThat(refusal(heading)).isEqualTo("ambiguous: " + reason);
    }

    @Test
    void aNumberNeverTakesADeathDateAway() {
        given("100 1# $aKos, Ana,$d1950-");
        assertThat(refusal("700 1# $aKos, Ana,$d1950-2020.$01")).isEqualTo("ambiguous: death unconfirmed");
    }

    @Test
    void aNameAtOddsWithItsNumberIsNotLinkedToItsOwnBearer() {
        given(person("1", "Kos, Ana"), person("2", "Rus, Eva"));
        assertThat(left(comarcBook("700 #1 $31$aRus$bEva")).note()).contains("at odds with the record of its number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9", "(DLC)9", "http://id.loc.gov/authorities/names/9"})
    void aKnownNameWithAnUnknownNumberOfTheSameFileIsNotRenumbered(String number) {
        given(LC);
        assertThat(refusal("700 1# $aKos, Ana$0" + number)).isEqualTo("ambiguous: identifier differs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(DLC)1", "http://id.loc.gov/authorities/names/1", "(uri) http://id.loc.gov/authorities/names/1"
            })
    void aNumberMayNameItsAgencyByAPrefixOrAnAddress(String number) {
        given(LC);
        assertThat(written("700 1# $0" + number)).isEqualTo("700 1# $aKos, Ana$0" + number);
    }

    @Test
    void anotherAgencysNumberThatIsOursByChanceSaysNothing() {
        given(marc21("1", "003 DLC", "100 1# $aKos, Ana"), marc21("2", "003 DLC", "100 1# $aRus, Eva"));
        assertThat(written("700 1# $aRus, Eva$0(DE-588)1")).isEqualTo("700 1# $aRus, Eva$0(DE-588)1$0(DLC)2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$0(DE-588)1", "$aKos, Anna$0https://example.org/1", "$aKos, Ana$0(DE-588)1"})
    void anotherAgencysNumberVouchesForNothing(String subfields) {
        given(marc21("1", "003 DLC", "100 1# $aKos, Ana,$d1950-"), marc21("2", "100 1# $aKos, Ana,$d1980-"));
        assertThat(left(book("700 1# " + subfields)).established()).isNull();
    }

    @Test
    void aNumberThatTheAuthorityListsAsItsOwnElsewhereDoesNotStopTheLink() {
        given("003 DLC + 035 ## $a(OCoLC)77 + 100 1# $aKos, Ana");
        assertThat(finding(book("700 1# $aKos, Ana$0(OCoLC)77")).id()).isEqualTo("1");
    }

    @Test
    void aMergedRecordsNumberIsOutdated() {
        given(person("1", "Kos, Ana"), person("2", "Rus, Eva", "001 ## $ad$bx$ca$x1"));
        assertThat(finding(comarcBook("700 #1 $32$aRus$bEva")))
                .extracting(Linker.Finding::status, Linker.Finding::id)
                .containsExactly(Standing.OUTDATED, "1");
    }

    @Test
    void comarcKeepsTheOldNumberIn9() {
        given(person("1", "Voranc, Prežihov, 1893-1950"), person("2", "Voranc, P.", "001 ## $ad$bx$ca$x1"));
        assertThat(written(comarcBook("700 #1 $32$aVoranc$bP.")))
                .isEqualTo("700 #1 $31$aVoranc$bPrežihov$f1893-1950$92");
    }

    @Test
    void marc21LosesTheOldNumberAndKeepsOtherAgencies() {
        given(
                marc21("1", "003 DLC", "100 1# $aKos, Ana"),
                record("00000xz  a2200000n  4500", "001 2", "003 DLC", "100 1# $aRus, Eva", "682 ## $01"));
        assertThat(written("700 1# $aRus, Eva$0(DLC)2$0(other)77")).isEqualTo("700 1# $aKos, Ana$0(other)77$0(DLC)1");
    }

    @Test
    void aDeletedRecordsHeadingIsOutdatedAndUnchanged() {
        given(person("1", "Kos, Ana", "001 ## $ad$bx$ca"), person("2", "Kos, Ana"));
        assertThat(left(comarcBook("700 #1 $31$aKos$bAna")).status()).isEqualTo(Standing.OUTDATED);
    }

    @Test
    void aSplitRecordsNumberHasItsSuccessorsAsCandidates() {
        given(
                person("3", "Novak, Ana, 1950-"),
                person("4", "Novak, Ana, 1980-"),
                person("5", "Novak, Ana", "001 ## $ar$bx$ca$x3,4"));
        assertThat(left(comarcBook("701 #1 $35$aNovak$bAna")))
                .extracting(Linker.Finding::status, Linker.Finding::candidates)
                .containsExactly(Standing.AMBIGUOUS, List.of("3", "4"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            moved | 700 #1 $34$aNovak$bAna$f1980-$93
            other | 700 #1 $33$aNovak$bAna$f1950-
            """)
    void a990MovesOnlyTheRecordsThatItLists(String book, String linked) {
        given(person("3", "Novak, Ana, 1950-", "990 ## $bmoved$n4"), person("4", "Novak, Ana, 1980-"));
        assertThat(written(comarcBookIn("slv", book, "700 #1 $33$aNovak$bAna$f1950-")))
                .isEqualTo(linked);
    }

    @Test
    void aChainOf990sIsFollowedToItsEnd() {
        given(
                person("1", "Kos, Ana", "990 ## $bb$n2"),
                person("2", "Rus, Eva", "990 ## $bb$n3"),
                person("3", "Zor, Ida"));
        assertThat(finding(comarcBook("700 #1 $31$aKos$bAna")))
                .extracting(Linker.Finding::status, Linker.Finding::id)
                .containsExactly(Standing.OUTDATED, "3");
    }

    @Test
    void a990ThatLeadsNowhereLeavesTheHeading() {
        given(person("1", "Kos, Ana", "990 ## $bb$n9"));
        assertThat(refusal(comarcBook("700 #1 $31$aKos$bAna"))).isEqualTo("ambiguous: identifier unconfirmed");
    }

    @Test
    void a990CannotMoveAPersonToATopic() {
        given(person("1", "Kos, Ana", "990 ## $bb$n2"), comarc("2", "250 ## $aBees"));
        assertThat(refusal(comarcBook("700 #1 $31$aKos$bAna"))).isEqualTo("ambiguous: type differs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aRus$bEva$r222 | 700 #1 $32$aRus$bEva$91$7222
            200 #1 $aRus$bEva | 700 #1 $32$aRus$bEva$91
            """)
    void aMovedHeadingDoesNotKeepTheFirstPersonsResearcherCode(String target, String linked) {
        given(comarc("1", "200 #1 $aKos$bAna$r111", "990 ## $bb$n2"), comarc("2", target));
        assertThat(written(comarcBook("700 #1 $31$aKos$bAna$7111"))).isEqualTo(linked);
    }

    @Test
    void anotherAgencysNumberSaysNothingThoughADeletedRecordHadIt() {
        given(
                record("00000dz  a2200000n  4500", "001 1", "003 DLC", "100 1# $aKos, Ana"),
                marc21("2", "003 DLC", "100 1# $aRus, Eva"));
        assertThat(finding(book("700 1# $aRus, Eva$0(DE-588)1")).id()).isEqualTo("2");
    }

    @Test
    void aCancelledNumberIsReplacedByTheRecordsOwn() {
        given(marc21("n1", "010 ## $an2$zn3", "100 1# $aKos, Ana"));
        assertThat(written("700 1# $aKos, Ana$0n3")).isEqualTo("700 1# $aKos, Ana$0n1");
    }

    @Test
    void anotherCurrentNumberOfTheRecordIsKept() {
        given(marc21("n1", "010 ## $an2$zn3", "100 1# $aKos, Ana"));
        assertThat(written("700 1# $aKos, Ana$0n2")).isEqualTo("700 1# $aKos, Ana$0n2");
    }

    @Test
    void aSuccessorsNumberThatIsAlreadyThereIsNotAddedAgain() {
        given(
                marc21("1", "100 1# $aKos, Ana"),
                record("00000xz  a2200000n  4500", "001 2", "100 1# $aRus, Eva", "682 ## $01"));
        assertThat(written("700 1# $aRus, Eva$02$01")).isEqualTo("700 1# $aKos, Ana$01");
    }

    @Test
    void aLinkedSuccessorWinsOverADeletedRecordOfTheSameNumberInAnotherSource() {
        given("x", person("2", "Zor, Ida", "001 ## $ad$bx$ca"));
        given("y", person("1", "Kos, Ana"), person("2", "Rus, Eva", "001 ## $ad$bx$ca$x1"));
        assertThat(finding(comarcBook("700 #1 $32$aRus$bEva")).id()).isEqualTo("y:1");
    }

    @Test
    void aHeadingThatIsAlsoItsOwnVariantIsEstablished() {
        given("100 1# $aKos, Ana,$d1950- + 400 1# $aKos, Ana");
        assertThat(finding(book("700 1# $aKos, Ana$01")).status()).isEqualTo(Standing.ESTABLISHED);
    }

    @Test
    void aNumberOfAnotherAgencyVouchesForNothingThoughTheRecordHasIdentifiers() {
        given("003 DLC + 035 ## $a(OCoLC)77 + 100 1# $aKos, Ana");
        assertThat(left(book("700 1# $0(DE-588)1")).status()).isEqualTo(Standing.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 1# $aRossi, Mario | 100 1# $aRossi, Maria | 700 1# $aRossi, Maria$01
            100 1# $aRossi, Mario | 100 1# $aRossi, Maria,$d1950- | 700 1# $aRossi, Maria$01
            151 ## $aKorea (North) | 151 ## $aKorea (South) | 651 #0 $aKorea (South)$01
            151 ## $aGeorgia | 151 ## $aGeorgia (Republic) | 651 #0 $aGeorgia (Republic)$01
            100 1# $aKos, Ana$c(Poet) | 100 1# $aKos, Ana$c(Painter),$d1960- | 700 1# $aKos, Ana$c(Painter)$01
            100 1# $aKos, Ana M. | 100 1# $aKos, Ana Marija,$d1940- | 700 1# $aKos, Ana Marija$01
            100 1# $aKos, Peter,$cMrs. | 100 1# $aKos, Peter | 700 1# $aKos, Peter$01
            """)
    void aNumberDoesNotVouchForAnotherRecordsName(String numbered, String named, String heading) {
        given(marc21("1", numbered), marc21("2", named));
        assertThat(left(book(heading)).candidates()).containsExactly("1", "2");
    }

    @Test
    void aNumberVouchesForInitialsThatAreAlsoAnothersVariant() {
        given(marc21("1", "100 1# $aKos, Ana"), marc21("2", "100 1# $aKos, Anton", "400 1# $aKos, A."));
        assertThat(finding(book("700 1# $aKos, A.$01")).id()).isEqualTo("1");
    }

    @Test
    void theNoteSaysWhatTheNumberVouchedFor() {
        given("151 ## $aParis (Tex.)");
        assertThat(finding(book("651 #0 $aParis (Ky.)$01")).note())
                .startsWith("linked by its number, though the heading has “Ky");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$0(DLC)n79999999",
                "$0(dlc)n79999999",
                "$1http://id.loc.gov/rwo/agents/n79999999",
                "$0http://id.loc.gov/authorities/names/n79999999.json"
            })
    void aNameIsNotLinkedToALocalRecordWithAnotherLcNumber(String number) {
        given("003 XxLib + 010 ## $an  79000001 + 100 1# $aKos, Ana");
        assertThat(refusal("700 1# $aKos, Ana" + number)).isEqualTo("ambiguous: identifier differs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$0(DLC)n 79000001", "$0(DLC)n79-1", "$1https://lccn.loc.gov/n79-1"})
    void anLcNumberIsTheSameHoweverItIsWritten(String number) {
        given("003 XxLib + 010 ## $an  79000001 + 100 1# $aKos, Ana");
        assertThat(finding(book("700 1# $aKos, Ana" + number)).id()).isEqualTo("1");
    }

    @Test
    void aNumberThatTheRecordHasAsAnIdentifierDoesNotStopALinkByName() {
        given("003 DLC + 035 ## $a(DLC)n79 + 100 1# $aKos, Ana");
        assertThat(finding(book("700 1# $aKos, Ana$0(DLC)n79")).id()).isEqualTo("1");
        assertThat(refusal("700 1# $aKos, Ana$0(DLC)n80")).isEqualTo("ambiguous: identifier differs");
    }

    @Test
    void aNumberStandsForTheSubjectWithoutTheSubdivisionsThatItsRecordLacks() {
        given("151 ## $aParis (Tex.)");
        assertThat(written("651 #0 $aParis (Ky.)$xHistory$01")).isEqualTo("651 #0 $aParis (Tex.)$xHistory$01");
    }
}
