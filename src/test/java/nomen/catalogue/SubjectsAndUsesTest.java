package nomen.catalogue;

import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static nomen.testing.Records.unimarc;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Subdivisions, thesauri, and what a heading may be used for. */
class SubjectsAndUsesTest extends Linking {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            650 #0 $aBees$xHistory$vPeriodicals | 2
            650 #0 $aBees$vPeriodicals$xHistory | 1
            650 #0 $aBees$xHistory$02 | 2
            650 #0 $aBees$xHistory$01 | 1
            """)
    void aSubjectIsLinkedByItsLongestRunOfFirstPartsUnlessItHasANumber(String heading, String id) {
        given(marc21("1", "150 ## $aBees"), marc21("2", "150 ## $aBees$xHistory"));
        assertThat(finding(book(heading)).id()).isEqualTo(id);
    }

    @Test
    void aSubdividedSubjectIsCorrectedByItsLongestMatch() {
        given(marc21("1", "150 ## $aCookery"), marc21("2", "150 ## $aFrench cooking", "450 ## $aCookery$zFrance"));
        assertThat(written("650 #0 $aCookery$zFrance$vPeriodicals"))
                .isEqualTo("650 #0 $aFrench cooking$vPeriodicals$02");
    }

    @Test
    void aSubjectWhoseFirstPartIsCorrectedMayBeALongerHeading() {
        given(marc21("1", "150 ## $aWild bees", "450 ## $aSolitary bees"), marc21("2", "150 ## $aWild bees$xHistory"));
        assertThat(written("650 #0 $aSolitary bees$xHistory")).isEqualTo("650 #0 $aWild bees$xHistory$02");
    }

    @Test
    void aCorrectedSubjectKeepsItsSubdivisions() {
        given(comarc("6", "250 ## $aBees", "450 ## $aHoneybees"));
        assertThat(written(comarcBook("606 ## $aHoneybees$xHistory$2x"))).isEqualTo("606 ## $36$aBees$xHistory$2x");
    }

    @Test
    void aSubdivisionKeepsItsOwnNumber() {
        given(unimarc("1", "250 ## $aAbeilles"), unimarc("2", "250 ## $aAbeilles$xHistoire"));
        assertThat(written(unimarcBook("606 ## $aAbeilles$377$xHistoire")))
                .isEqualTo("606 ## $31$aAbeilles$377$xHistoire");
    }

    @Test
    void aComarcFormSubdivisionIsWrittenInW() {
        given(comarc("1", "250 ## $aBees$jManuals", "450 ## $aBee books"));
        assertThat(written(comarcBook("606 ## $aBee books"))).isEqualTo("606 ## $31$aBees$wManuals");
    }

    @ParameterizedTest
    @ValueSource(strings = {"650 #2 $aNeoplasms", "650 #7 $aNeoplasms$2fast", "650 #2 $aNeoplasms$01"})
    void aTermOfAnotherThesaurusIsNotLinked(String heading) {
        given(marc21("1", fixed('a', "bab"), "150 ## $aNeoplasms"));
        assertThat(refusal(heading)).endsWith("thesaurus differs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"650 #0 $aNeoplasms", "650 #7 $aNeoplasms$2lcsh", "650 #4 $aNeoplasms"})
    void aTermOfTheSameThesaurusOrOfNoneIsLinked(String heading) {
        given(marc21("1", fixed('a', "bab"), "150 ## $aNeoplasms"));
        assertThat(written(heading)).isEqualTo(heading + "$01");
    }

    @Test
    void theSecondIndicatorOfAnAddedEntryNamesNoThesaurus() {
        given(marc21("1", fixed('a', "aaa"), "100 1# $aKos, Ana"));
        assertThat(written("700 12 $aKos, Ana")).endsWith("$01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            baa | 710 2# $aAlpine Club | main or added entry
            abb | 610 20 $aAlpine Club | subject
            aab | 810 2# $aAlpine Club | series
            abb | 610 20 $aAlpine Club$01 | subject
            """)
    void aHeadingIsNotLinkedForAUseThatItsRecordBars(String uses, String heading, String barred) {
        given(marc21("1", fixed('a', uses), "110 2# $aAlpine Club"));
        assertThat(left(book(heading)).note()).startsWith("use differs").endsWith(barred);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            abb | 710 2# $aAlpine Club
            bab | 610 20 $aAlpine Club
            bba | 810 2# $aAlpine Club
            """)
    void aHeadingIsLinkedForAUseThatItsRecordAllows(String uses, String heading) {
        given(marc21("1", fixed('a', uses), "110 2# $aAlpine Club"));
        assertThat(written(heading)).endsWith("$01");
    }

    @Test
    void comarc106BarsASubject() {
        given(person("1", "Kos, Ana", "106 ## $a1"));
        assertThat(refusal(comarcBook("600 #1 $aKos$bAna"))).isEqualTo("ambiguous: use differs");
    }

    @Test
    void aSubdivisionRecordIsNoHeading() {
        given("180 ## $xHistory");
        assertThat(refusal("650 #0 $aHistory")).endsWith("differs");
    }

    @Test
    void aReferenceRecordIsNoHeading() {
        given(person("1", "Kos, Ana", "001 ## $an$by$ca"));
        assertThat(refusal(comarcBook("700 #1 $31$aKos$bAna"))).isEqualTo("ambiguous: use differs");
    }

    @Test
    void aFieldThatCannotHoldANumberIsNotLinked() {
        given(comarc("1", "250 ## $aMiddle Ages"));
        assertThat(refusal(comarcBook("608 ## $aMiddle Ages"))).isEqualTo("ambiguous: type differs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            150 ## $aBees | 700 1# $01
            100 1# $aKos, Ana$xHistory | 700 1# $01
            100 1# $aKos, Ana.$tSonatas,$mpiano | 100 1# $01
            151 ## $aAndorra | 710 2# $01
            """)
    void aFieldThatCannotHoldTheWholeHeadingIsNotLinked(String authority, String heading) {
        given(authority);
        assertThat(refusal(heading)).isEqualTo("ambiguous: type differs");
    }

    @Test
    void aGovernmentIsLinkedToItsPlace() {
        given("151 ## $aAndorra");
        assertThat(written("710 1# $aAndorra")).isEqualTo("710 1# $aAndorra$01");
    }
}
