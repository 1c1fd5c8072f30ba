package nomen.catalogue;

import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static nomen.testing.Records.unimarc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When a heading with no number is linked: docs/linking.md, "When it links". */
class LinkByNameTest extends Linking {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            700 1# $aKuhar, Lovro | ESTABLISHED
            700 1# $aKUHAR, LOVRO. | ESTABLISHED
            700 1# $aVoranc, Prežihov | VARIANT
            700 1# $aКухар, Ловро | VARIANT
            700 1# $aCook, Lawrence | VARIANT
            """)
    void theStatusSaysWhichFormOfTheNameTheBookHad(String heading, Standing status) {
        given("100 1# $aKuhar, Lovro + 400 1# $aVoranc, Prežihov + 700 14 $aCook, Lawrence");
        assertThat(finding(book(heading)))
                .extracting(Linker.Finding::status, Linker.Finding::id)
                .containsExactly(status, "1");
    }

    @Test
    void theReportHasTheRecordTheTagAndBothForms() {
        given("100 1# $aKuhar, Lovro + 400 1# $aVoranc, Prežihov");
        assertThat(link(book("700 1# $aVoranc, Prežihov,$eauthor.")).findings())
                .containsExactly(new Linker.Finding(
                        "b", "700", "Voranc, Prežihov", Standing.VARIANT, "1", "Kuhar, Lovro", List.of(), null));
    }

    @Test
    void aFormerHeadingIsOutdated() {
        given(unimarc("1", "200 #1 $aNovak$bAna", "836 ## $bKos, Ana"));
        assertThat(finding(unimarcBook("700 #1 $aKos$bAna")).status()).isEqualTo(Standing.OUTDATED);
    }

    @Test
    void theHeadingOfAMergedRecordIsOutdated() {
        given(person("1", "Novak, Ana"), person("2", "Kos, Ana", "001 ## $ad$bx$ca$x1"));
        assertThat(finding(book("700 1# $aKos, Ana")))
                .extracting(Linker.Finding::status, Linker.Finding::established)
                .containsExactly(Standing.OUTDATED, "Novak, Ana");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aVoranc, Prežihov | 700 1# $aVoranz, Prezihov
            100 1# $aJames, Henry | 700 1# $aHenry, James
            100 1# $aZhou, Ming | 700 1# $aZhu, Ming
            100 1# $aKos, Ana | 700 1# $aKos, A.
            100 1# $aKos, Ana + 500 1# $aRus, Eva | 700 1# $aRus, Eva
            100 0# $aHenry$bIV | 700 0# $aHenry$bV
            150 ## $aC (Computer program language) | 650 #4 $aC++ (Computer program language)
            150 ## $aNero | 650 #4 $aΝερό
            110 2# $aAlpine Club | 710 2# $aAlpine Club.$bLibrary
            110 2# $aAlpine Club.$bLibrary | 710 2# $aAlpine Club
            150 ## $aBees$xHistory | 650 #4 $aBees
            150 ## $aMercury | 600 04 $aMercury
            100 1# $aWang, Wei | 700 1# $a王伟
            """)
    void aNearNameIsNeverLinked(String authority, String heading) {
        given(authority);
        assertThat(left(book(heading)).status()).isIn(Standing.UNKNOWN, Standing.AMBIGUOUS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aKos, Ana | 700 1# $aRus, Eva | unknown: name differs
            151 ## $aGeorgia | 651 #0 $aGeorgia (Republic) | ambiguous: qualifier unconfirmed
            151 ## $aParis (France) | 651 #0 $aParis | ambiguous: qualifier unconfirmed
            100 1# $aKos, Ana | 700 1# $aKoš, Ana | ambiguous: accents unconfirmed
            100 1# $aKos, Ana,$d1950- | 700 1# $aKos, Ana,$d1980- | unknown: birth differs
            100 1# $aFarley, Tom | 700 1# $aFarley, Tom.$tPoems. | unknown: unit differs
            111 2# $aBee Congress$n(5th) | 711 2# $aBee Congress | ambiguous: number unconfirmed
            111 2# $aBee Congress$n(5th) | 711 2# $aBee Congress$n(6th) | unknown: number differs
            110 2# $aAlpine Club + 410 2# $aAC | 710 2# $aAC | ambiguous: name unconfirmed
            100 1# $aKos, Ana + 400 1# $aKos, A. | 700 1# $aKos, A. | ambiguous: name unconfirmed
            """)
    void anUnlinkedHeadingNamesThePartThatStoodInTheWay(String authority, String heading, String reason) {
        given(authority);
        assertThat(refusal(heading)).isEqualTo(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            151 ## $aGeorgia | 651 #0 $aGeorgia (Republic) | qualifier unconfirmed: only the heading has
            151 ## $aParis (France) | 651 #0 $aParis | qualifier unconfirmed: only the authority has
            100 1# $aKos, Ana | 700 1# $aKoš, Ana | accents unconfirmed: the authority lacks an accent
            110 2# $aAlpine Club | 710 2# $aAlpine Club.$bLibrary | unit differs: “Alpine Club” is known
            100 1# $aKos, Ana,$d1950- | 700 1# $aKos, Ana,$d1960- | birth differs: the heading has 1960, the authority 1950
            """)
    void theNoteSaysWhichSideHasWhatTheOtherLacks(String authority, String heading, String note) {
        given(authority);
        assertThat(left(book(heading)).note()).startsWith(note);
    }

    @Test
    void anAccentIsAdded() {
        given("100 1# $aŠuštar, Eva");
        assertThat(written("700 1# $aSustar, Eva")).isEqualTo("700 1# $aŠuštar, Eva$01");
    }

    @Test
    void anotherAccentingIsAVariant() {
        given("100 1# $aŠuštar, Eva");
        assertThat(finding(book("700 1# $aSustar, Eva")).status()).isEqualTo(Standing.VARIANT);
    }

    @Test
    void aRecordedVariantGainsTheQualifier() {
        given("151 ## $aNew Haven (Conn.) + 451 ## $aNew Haven");
        assertThat(written("651 #0 $aNew Haven")).isEqualTo("651 #0 $aNew Haven (Conn.)$01");
    }

    @Test
    void anAuthorizedFormOfOneWordIsEnough() {
        given("100 0# $aHomer");
        assertThat(written("700 0# $aHomer")).endsWith("$01");
    }

    @Test
    void anUndifferentiatedHeadingIsNotLinked() {
        given(person("1", "Kos, Ana", "120 ## $bb"));
        assertThat(left(comarcBook("700 #1 $aKos$bAna")).note()).contains("undifferentiated");
    }

    @Test
    void namesakesAreLeftToAPersonAsCandidates() {
        given(person("3", "Novak, Ana, 1950-"), person("4", "Novak, Ana, 1980-"));
        Linker.Finding finding = left(comarcBook("700 #1 $aNovak$bAna"));
        assertThat(finding.status()).isEqualTo(Standing.AMBIGUOUS);
        assertThat(finding.candidates()).containsExactlyInAnyOrder("3", "4");
    }

    @Test
    void eachNamesakeHasAReasonThatSaysWhatTheHeadingLeftOut() {
        given(marc21("1", "151 ## $aParis (France)"), marc21("2", "151 ## $aParis (Texas)"));
        assertThat(left(book("651 #0 $aParis")).reasons())
                .extracting(
                        Objection::id, Objection::part, reason -> reason.text().replaceAll(".*“|”", ""))
                .containsExactlyInAnyOrder(tuple("1", "qualifier", "France"), tuple("2", "qualifier", "Texas"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            700 #1 $aNovak$bAna | 1
            700 #1 $aNovak$bAna$f1950- | 2
            """)
    void aRecordThatAgreesInFullWinsOverOtherBearers(String heading, String id) {
        given(person("1", "Novak, Ana"), person("2", "Novak, Ana, 1950-"));
        assertThat(finding(comarcBook(heading)).id()).isEqualTo(id);
    }

    @Test
    void anAuthorizedFormWinsOverAnotherRecordsVariant() {
        given(person("1", "Rus, Eva", "400 #1 $aKos$bAna"), person("2", "Kos, Ana"));
        assertThat(finding(comarcBook("700 #1 $aKos$bAna")).id()).isEqualTo("2");
    }

    @Test
    void theBooksOwnScriptWinsOverATransliteration() {
        given(person("1", "Кос, Ана"), person("2", "Kos, Ana"));
        assertThat(finding(comarcBook("700 #1 $aKos$bAna")).id()).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            651 #4 $aAndorra | place
            610 24 $aAndorra | body
            """)
    void theFieldChoosesBetweenAPlaceAndABodyOfOneName(String heading, String id) {
        given(marc21("place", "151 ## $aAndorra"), marc21("body", "110 2# $aAndorra"));
        assertThat(finding(book(heading)).id()).isEqualTo(id);
    }

    @Test
    void recordsInTwoSourcesAreTwoBearers() {
        given("x", person("1", "Kos, Ana"));
        given("y", person("1", "Kos, Ana"));
        assertThat(left(comarcBook("700 #1 $aKos$bAna")).candidates()).containsExactlyInAnyOrder("x:1", "y:1");
    }

    @Test
    void aSourceKeepsOtherSourcesOut() {
        given("x", person("1", "Kos, Ana"));
        given("y", person("1", "Kos, Ana"));
        assertThat(link(comarcBook("700 #1 $aKos$bAna"), "y").findings().get(0).id())
                .isEqualTo("y:1");
    }

    @Test
    void theHeadingOfASplitRecordIsNotGivenToASuccessor() {
        given(person("1", "Kos, Ana", "001 ## $ar$bx$ca$x2,9"), person("2", "Novak, Ana"));
        assertThat(left(comarcBook("700 #1 $aKos$bAna")).status()).isEqualTo(Standing.AMBIGUOUS);
    }

    @Test
    void aResearcherCodeChoosesAmongNamesakes() {
        given(comarc("1", "200 #1 $aKos$bAna$r111"), comarc("2", "200 #1 $aKos$bAna$r222"));
        assertThat(written(comarcBook("700 #1 $aKos$bAna$7222"))).isEqualTo("700 #1 $32$aKos$bAna$7222");
    }

    @Test
    void anotherResearcherCodeIsAnotherPerson() {
        given(comarc("1", "200 #1 $aKos$bAna$r111"));
        assertThat(refusal(comarcBook("700 #1 $aKos$bAna$7222"))).endsWith("identifier differs");
    }

    @Test
    void aResearcherCodeThatBelongsToAnotherRecordStopsTheLink() {
        given(comarc("1", "200 #1 $aKos$bAna"), comarc("2", "200 #1 $aRus$bEva$r222"));
        assertThat(left(comarcBook("700 #1 $aKos$bAna$7222")).note()).endsWith("belongs to 2");
    }

    @Test
    void aResearcherCodeInAnotherSourceDoesNotStopTheLink() {
        given("x", comarc("1", "200 #1 $aKos$bAna"));
        given("y", comarc("2", "200 #1 $aRus$bEva$r222"));
        assertThat(finding(comarcBook("700 #1 $aKos$bAna$7222")).id()).isEqualTo("x:1");
    }

    @Test
    void anIsniChoosesAmongNamesakes() {
        given(
                unimarc("1", "010 ## $a0000000120213263", "200 #1 $aKos$bAna"),
                unimarc("2", "010 ## $a0000000121446296", "200 #1 $aKos$bAna"));
        assertThat(finding(unimarcBook("700 #1 $aKos$bAna$o0000000121446296")).id())
                .isEqualTo("2");
    }

    @Test
    void aViafAddressChoosesAmongNamesakes() {
        given(
                marc21("1", "024 7# $a111$2viaf", "100 1# $aKos, Ana"),
                marc21("2", "024 7# $a222$2viaf", "100 1# $aKos, Ana"));
        assertThat(finding(book("700 1# $aKos, Ana$1http://viaf.org/viaf/222")).id())
                .isEqualTo("2");
    }

    @Test
    void an880ChoosesAmongNamesakes() {
        given(marc21("1", "100 1# $aWang, Wei", "400 1# $a王伟"), marc21("2", "100 1# $aWang, Wei", "400 1# $a王薇"));
        assertThat(written(book("700 1# $6880-01$aWang, Wei", "880 1# $6700-01/x$a王薇")))
                .endsWith("$02");
    }

    @Test
    void an880WithOtherCharactersStopsTheLink() {
        given("100 1# $aWang, Wei + 400 1# $a王伟");
        assertThat(refusal(book("700 1# $6880-01$aWang, Wei", "880 1# $6700-01$a王薇")))
                .isEqualTo("ambiguous: name differs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aWang, Wei | 880 1# $6700-01$a王薇
            100 1# $aWang, Wei + 500 1# $a王伟 | 880 1# $6700-01$a王薇
            100 1# $aWang, Wei + 400 1# $a王伟 | 880 1# $6700-02$a王薇
            """)
    void an880SaysNothingUnlessItIsTheHeadingsAndTheAuthorityHasItsScript(String authority, String other) {
        given(authority);
        assertThat(written(book("700 1# $6880-01$aWang, Wei", other))).endsWith("$01");
    }

    @Test
    void aFieldWithEmbeddedFieldsIsReportedAndLeft() {
        given(unimarc("1", "200 #1 $aKos$bAna"));
        assertThat(left(unimarcBook("600 #1 $1700 1$aKos$bAna")).note()).contains("embedded");
    }

    @ParameterizedTest
    @ValueSource(strings = {"500 ## $aKos, Ana", "700 1# $eauthor.", "700 1# $0 "})
    void aFieldThatHoldsNoHeadingIsNotReported(String line) {
        given("100 1# $aKos, Ana");
        assertThat(link(book(line)).findings()).isEmpty();
    }

    @Test
    void aResearcherCodeWinsOverANamesakeThatHasNone() {
        given(comarc("1", "200 #1 $aKos$bAna"), comarc("2", "200 #1 $aKos$bAna$f1950-$r222"));
        assertThat(finding(comarcBook("700 #1 $aKos$bAna$7222")).id()).isEqualTo("2");
    }

    @Test
    void aResearcherCodeVouchesForAVariantOfInitials() {
        given(comarc("1", "200 #1 $aKos$bAna$r222", "400 #1 $aKos$bA."));
        assertThat(finding(comarcBook("700 #1 $aKos$bA.$7222")).id()).isEqualTo("1");
    }

    @Test
    void aVariantWithoutDatesDoesNotWinOverANamesakeWithDates() {
        given(person("1", "Novak, Ana, 1950-", "400 #1 $aNovak$bAna"), person("2", "Novak, Ana, 1980-"));
        assertThat(left(comarcBook("700 #1 $aNovak$bAna")).candidates()).containsExactlyInAnyOrder("1", "2");
    }
}
