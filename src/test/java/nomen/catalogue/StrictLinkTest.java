package nomen.catalogue;

import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.record;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import nomen.Codes;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import nomen.search.Search;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;

class StrictLinkTest extends Behaviour {
    private static String fixed(char thesaurus, String uses) {
        return "008 260101n| az" + thesaurus + "nn" + uses + "n          |a aaa      ";
    }

    private Linker.Linked link(MarcRecord book) {
        try (AuthorityFile file = new Search(library.index(), Records.RULES).open()) {
            return new Linker(file, null).link(book, null);
        }
    }

    private Linker.Linked link(int year, String... lines) {
        return link(record(
                "00000nam a2200000   4500",
                Stream.concat(
                                Stream.of("001 b", "008 260101s" + year + "    xx ", "245 10 $aCollected poems"),
                                Stream.of(lines))
                        .toArray(String[]::new)));
    }

    private String written(String... lines) {
        return link(2000, lines).record().fields().get(3).line();
    }

    /** The part that stood in the way; the field must be as it was. */
    private String refused(int year, String line) {
        Linker.Linked linked = link(year, line);
        assertThat(linked.record().fields().get(3)).isEqualTo(Records.field(line));
        Objection objection = linked.findings().get(0).reasons().get(0);
        return objection.part() + " " + Codes.of(objection.agreement());
    }

    @Test
    void aQualifierIsNeitherRemovedNorAdded() {
        library.load(marc21("1", "151 ## $aGeorgia"), marc21("2", "151 ## $aParis (France)"));
        assertThat(refused(2000, "651 #0 $aGeorgia (Republic)")).isEqualTo("qualifier unconfirmed");
        assertThat(refused(2000, "651 #0 $aParis")).isEqualTo("qualifier unconfirmed");
    }

    @Test
    void anAccentIsAddedButNeverRemoved() {
        library.load(marc21("1", "100 1# $aKos, Ana"), marc21("2", "100 1# $aŠuštar, Eva"));
        assertThat(refused(2000, "700 1# $aKoš, Ana")).isEqualTo("accents unconfirmed");
        assertThat(written("700 1# $aSustar, Eva")).isEqualTo("700 1# $aŠuštar, Eva$02");
    }

    @Test
    void aTermOfAnotherThesaurusIsNotLinked() {
        library.load(marc21("1", fixed('a', "bab"), "150 ## $aNeoplasms"));
        assertThat(refused(2000, "650 #2 $aNeoplasms")).isEqualTo("thesaurus differs");
        assertThat(written("650 #0 $aNeoplasms")).endsWith("$01");
    }

    @Test
    void aHeadingIsLinkedOnlyForTheUsesThatItsRecordAllows() {
        library.load(marc21("1", fixed('a', "abb"), "110 2# $aAlpine Club"), marc21("2", "180 ## $xHistory"));
        assertThat(refused(2000, "610 20 $aAlpine Club")).isEqualTo("use differs");
        assertThat(written("710 2# $aAlpine Club")).endsWith("$01");
        assertThat(refused(2000, "650 #0 $aHistory")).endsWith("differs");
    }

    @Test
    void datesAreAddedUnlessTheBookSpeaksAgainstThem() {
        library.load(
                marc21("1", "100 1# $aGray, Tom,$d1716-1771"),
                marc21("2", "100 1# $aPope, Alex,$d1688-1744", "670 ## $aCollected poems, 1924"));
        assertThat(refused(2000, "700 1# $aGray, Tom")).isEqualTo("dates unconfirmed");
        assertThat(link(1760, "700 1# $aGray, Tom").findings().get(0).id()).isEqualTo("1");
        assertThat(written("700 1# $aPope, Alex")).isEqualTo("700 1# $aPope, Alex,$d1688-1744$02");
    }

    @Test
    void aVariantOfOneWordIsTooLittle() {
        library.load(marc21("1", "110 2# $aAlpine Club", "410 2# $aAC"));
        assertThat(refused(2000, "710 2# $aAC")).isEqualTo("name unconfirmed");
    }

    @Test
    void anAlternateScriptChoosesAmongNamesakes() {
        library.load(
                marc21("1", "100 1# $aWang, Wei", "400 1# $a王伟"), marc21("2", "100 1# $aWang, Wei", "400 1# $a王薇"));
        assertThat(written("700 1# $6880-01$aWang, Wei", "880 1# $6700-01/x$a王薇"))
                .endsWith("$02");
    }

    @Test
    void aFieldWithOnlyANumberGetsItsHeading() {
        library.load(marc21("1", "100 1# $aKos, Ana"));
        assertThat(written("700 1# $01")).isEqualTo("700 1# $aKos, Ana$01");
    }

    @Test
    void theNonFilingIndicatorFollowsTheNewText() {
        library.load(marc21("1", "130 #4 $aThe Arabian nights", "430 #0 $aThousand and one nights"));
        assertThat(written("730 0# $aThousand and one nights")).isEqualTo("730 4# $aThe Arabian nights$01");
    }

    @Test
    void aSubdividedSubjectIsCorrectedByItsLongestMatch() {
        library.load(
                marc21("1", "150 ## $aCookery"), marc21("2", "150 ## $aFrench cooking", "450 ## $aCookery$zFrance"));
        assertThat(written("650 #0 $aCookery$zFrance$vPeriodicals"))
                .isEqualTo("650 #0 $aFrench cooking$vPeriodicals$02");
    }

    @Test
    void theResearcherCodeTellsNamesakesApartAndIsWrittenAndShown() {
        Http http = library.load(
                comarc("1", "200 #1 $aKos$bAna$r111"),
                comarc("2", "200 #1 $aKos$bAna$r222"),
                comarc("3", "200 #1 $aRus$bEva$r333"));
        Linker.Linked linked = link(record(
                "", "000 ## $xb", "001 ## $an$ba$cm", "200 0# $aT", "700 #1 $aKos$bAna$7222", "701 #1 $aRus$bEva"));
        assertThat(linked.record().fields().stream().skip(3).map(Field::line))
                .containsExactly("700 #1 $32$aKos$bAna$7222", "701 #1 $33$aRus$bEva$7333");
        assertThat(http.record("2").get("description").asText()).isEqualTo("[222]");
    }

    @Test
    void readyFieldsNameTheThesaurusAndCountNonFilingCharacters() {
        Http http = library.load(
                marc21("1", fixed('c', "bab"), "150 ## $aNeoplasms"), marc21("2", "130 #4 $aThe Arabian nights"));
        assertThat(http.api("/authorities/1/fields").toString()).contains("650 #2 $aNeoplasms$01");
        assertThat(http.api("/authorities/2/fields").toString()).contains("130 4# $aThe Arabian nights$02");
    }

    @Test
    void anUnknownTitleIsReportedAsSuchAndAMediumIsNoPartOfTheName() {
        library.load(marc21("1", "100 1# $aFarley, Tom"), marc21("2", "130 #0 $aBeowulf"));
        assertThat(refused(2000, "700 1# $aFarley, Tom.$tPoems.")).isEqualTo("unit differs");
        assertThat(written("730 0# $aBeowulf.$hSound recording.")).isEqualTo("730 0# $aBeowulf.$hSound recording.$02");
    }

    @Test
    void aNumberNeverTakesADeathDateAway() {
        library.load(marc21("1", "100 1# $aKos, Ana,$d1950-"));
        assertThat(refused(2000, "700 1# $aKos, Ana,$d1950-2020.$01")).isEqualTo("death unconfirmed");
    }
}
