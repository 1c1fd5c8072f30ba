package nomen.catalogue;

import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** docs/linking.md, "What it writes". */
class WrittenFieldsTest extends Linking {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            700 1# $aRus, Eva | 700 1# $aKos, Ana$01
            700 1# $aRus, Eva. | 700 1# $aKos, Ana.$01
            700 1# $aRus, Eva,$eauthor. | 700 1# $aKos, Ana,$eauthor.$01
            800 1# $aRus, Eva ;$v3. | 800 1# $aKos, Ana ;$v3.$01
            700 12 $iContainer of:$aRus, Eva$4aut | 700 12 $iContainer of:$aKos, Ana$4aut$01
            700 1# $3Part 1$iBy:$4aut$01 | 700 1# $3Part 1$iBy:$aKos, Ana$4aut$01
            700 0# $aRus, Eva$01 | 700 1# $aKos, Ana$01
            700 1# $aKOS, ANA. | 700 1# $aKOS, ANA.$01
            """)
    void marc21KeepsWhatBelongsToTheBookAroundTheName(String heading, String linked) {
        given("100 1# $aKos, Ana + 400 1# $aRus, Eva");
        assertThat(written(heading)).isEqualTo(linked);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            700 1# $aKos, Ana,$eauthor. | 700 1# $aKos, Ana,$d1950-$eauthor.$01
            700 1# $aKos, Ana. | 700 1# $aKos, Ana,$d1950-$01
            """)
    void noMarkFollowsAnOpenDate(String heading, String linked) {
        given("100 1# $aKos, Ana,$d1950-");
        assertThat(written(heading)).isEqualTo(linked);
    }

    @Test
    void aComarcAuthorityGetsMarc21SubfieldsAndPunctuation() {
        given(person("1", "Voranc, Prežihov, 1893-1950", "400 #1 $5f$aKuhar$bLovro"));
        assertThat(fields(book("700 1# $aKuhar, Lovro,$eauthor.$0(other)77")))
                .containsExactly("700 1# $aVoranc, Prežihov,$d1893-1950,$eauthor.$0(other)77$01");
    }

    @Test
    void aMarc21AuthorityGetsUnimarcSubfieldsAndNoAgency() {
        given("003 DLC + 100 1# $aKos, Ana,$d1950-");
        assertThat(written(unimarcBook("700 #1 $aKos$bAna$4070"))).isEqualTo("700 #1 $31$aKos$bAna$f1950-$4070");
    }

    @Test
    void aMarc21NumberNamesItsAgency() {
        given("003 DLC + 100 1# $aKos, Ana");
        assertThat(written("700 1# $aKos, Ana")).isEqualTo("700 1# $aKos, Ana$0(DLC)1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #0 $aHomer | 700 #1 $31$4070 | 700 #0 $31$aHomer$4070
            210 12 $aBee Congress | 710 01 $31 | 710 12 $31$aBee Congress
            215 ## $aAndorra | 710 01 $31 | 710 01 $31$aAndorra
            250 ## $aBees | 606 1# $31 | 606 1# $31$aBees
            """)
    void comarcIndicatorsThatDescribeTheNameFollowIt(String authority, String heading, String linked) {
        given(comarc("1", authority));
        assertThat(written(comarcBook(heading))).isEqualTo(linked);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            730 0# $aThousand and one nights | 730 4# $aThe Arabian nights$01
            830 #0 $aThousand and one nights | 830 #4 $aThe Arabian nights$01
            """)
    void theNonFilingIndicatorFollowsTheNewText(String heading, String linked) {
        given("130 #4 $aThe Arabian nights + 430 #0 $aThousand and one nights");
        assertThat(written(heading)).isEqualTo(linked);
    }

    @Test
    void aMediumIsNoPartOfTheName() {
        given("130 #0 $aBeowulf");
        assertThat(written("730 0# $aBeowulf.$hSound recording.")).isEqualTo("730 0# $aBeowulf.$hSound recording.$01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            701 #1 $aRus$bEva | 701 #1 $33$aRus$bEva$7333
            600 #1 $aRus$bEva | 600 #1 $33$aRus$bEva
            """)
    void theResearcherCodeGoesOnlyIntoAFieldThatHasItsSubfield(String heading, String linked) {
        given(comarc("3", "200 #1 $aRus$bEva$r333"));
        assertThat(written(comarcBook(heading))).isEqualTo(linked);
    }

    @Test
    void aBookGetsTheAuthorizedFormInItsOwnScript() {
        given(comarc("1", "200 #1 $7ba$aKos$bAna$f1950-", "200 #1 $7cb$aКос$bАна$f1950-"));
        assertThat(written(comarcBook("700 #1 $aКос$bАна"))).isEqualTo("700 #1 $31$aКос$bАна$f1950-");
    }

    @Test
    void theScriptCodeFollowsTheNewText() {
        given(comarc("1", "200 #1 $7cb$aКос$bАна"));
        assertThat(written(comarcBook("700 #1 $aKos$bAna$sba"))).isEqualTo("700 #1 $31$aКос$bАна$scb");
    }

    @Test
    void an880IsNeverRewritten() {
        given("100 1# $aKos, Ana + 400 1# $aRus, Eva + 400 1# $aРус, Ева");
        assertThat(fields(book("700 1# $6880-01$aRus, Eva", "880 1# $6700-01$aРус, Ева")))
                .containsExactly("700 1# $6880-01$aKos, Ana$01", "880 1# $6700-01$aРус, Ева");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Rus, Eva | its 880 is left as it was
            Kos, Ana |
            """)
    void theNoteMentionsThe880WhereItsHeadingWasRewritten(String name, String note) {
        given("100 1# $aKos, Ana + 400 1# $aRus, Eva + 400 1# $aРус, Ева");
        assertThat(finding(book("700 1# $6880-01$a" + name, "880 1# $6700-01$aРус, Ева"))
                        .note())
                .isEqualTo(note);
    }

    @Test
    void noOtherIdentifierIsWrittenAsAResearcherCode() {
        given("024 7# $a111$2viaf + 100 1# $aKos, Ana");
        assertThat(written(comarcBook("700 #1 $aKos$bAna"))).isEqualTo("700 #1 $31$aKos$bAna");
    }
}
