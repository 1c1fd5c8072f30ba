package nomen.authority;

import static nomen.testing.Records.authority;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.unimarc;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nomen.marc.Field;
import nomen.marc.Subfield;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            223 ## $aHolmes$bSherlock | PERSON | Holmes, Sherlock
            225 ## $aLibrary$iPoets | WORK | Library. Poets
            243 #1 $aPortugal$tTratados$eRússia | WORK | Portugal. Tratados. Rússia
            260 ## $aItalia$dVenezia$eLa Fenice | PLACE | Italia -- Venezia -- La Fenice
            200 #0 $aRembrandt$kSchool of | PERSON | Rembrandt, School of
            """)
    void unimarcHeadingsKeepEverySubfield(String field, EntityType type, String text) {
        Authority record = authority(unimarc("1", field));
        assertThat(List.of(record.type(), record.heading(null).text())).containsExactly(type, text);
    }

    @Test
    void aWorksCreatorsAreRelatedNames() {
        assertThat(authority(unimarc("1", "231 ## $aOdyssée", "501 #0 $aHomère", "511 02 $aAcadémie"))
                        .names(Role.RELATED))
                .hasSize(2);
    }

    @Test
    void field640GivesAPersonsDates() {
        assertThat(authority(unimarc(
                                "1", "200 #0 $aA", "640 2# $f 19800101 ", "640 1# $f 19000101 ", "640 3# $f 19500101 "))
                        .dates()
                        .years())
                .isEqualTo("1900-1980");
    }

    @Test
    void aPeriodOfActivityIsABodysDatesButNotAPersons() {
        assertThat(authority(marc21("1", "046 ## $s1945$t1991", "110 2# $aA"))
                        .dates()
                        .years())
                .isEqualTo("1945-1991");
        assertThat(authority(marc21("1", "046 ## $s1945$t1991", "100 0# $aA"))
                        .dates()
                        .isKnown())
                .isFalse();
    }

    @Test
    void identifiersKeepTheirScheme() {
        assertThat(authority(unimarc("1", "035 ## $a168$2VIAF", "200 #0 $aA"))
                        .identity()
                        .identifiers())
                .containsExactly(new Identifier("viaf", "168"));
        assertThat(authority(marc21(
                                "1",
                                "024 8# $1http://www.wikidata.org/entity/Q42",
                                "035 ## $a(DE-588)40-8",
                                "100 0# $aA"))
                        .identity()
                        .identifiers())
                .contains(
                        new Identifier("wikidata", "http://www.wikidata.org/entity/Q42"),
                        new Identifier("gnd", "40-8"));
    }

    @Test
    void aTracingInNoReferenceStructureIsSuppressedAndAnInstructionDescribesNothing() {
        List<AccessPoint> names = authority(marc21(
                        "1", "100 0# $aA", "400 0# $wnh$aB", "500 0# $wi$iFor his later works search also under$aC"))
                .accessPoints();
        assertThat(names.get(1).tracing().suppressed()).isTrue();
        assertThat(names.get(2).tracing().phrase()).isNull();
    }

    @Test
    void thePartsOfATitleKeepTheirMeaningAcrossFormats() {
        HeadingWriter writer = new HeadingWriter(Records.RULES.flavours());
        AccessPoint bible = authority(marc21("1", "130 #0 $aBible.$pPsalms.$lEnglish.$f1952$vIndexes"))
                .heading(null);
        Field written = writer.field(bible, Flavour.MARC21, Flavour.UNIMARC, '2');
        assertThat(written.line()).isEqualTo("230 ## $aBible$iPsalms$mEnglish$k1952$jIndexes");
        Field back = writer.field(
                authority(unimarc("1", written.line())).heading(null), Flavour.UNIMARC, Flavour.MARC21, '1');
        assertThat(back.subfields().stream().map(Subfield::code)).contains('p', 'l', 'v');
    }
}
