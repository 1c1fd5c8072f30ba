package nomen.catalogue;

import static nomen.testing.Records.RULES;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.unimarc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Map;
import nomen.search.AuthorityFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An authority's heading as a field to paste into a bibliographic record. */
class ReadyFieldsTest extends Linking {
    private Map<String, String> ready() {
        try (AuthorityFile file = open()) {
            return ReadyFields.of(RULES, file.record("1"), null);
        }
    }

    @Test
    void aPersonHasAFieldInEachFlavourWithItsNumberAndCode() {
        given(comarc("1", "200 #1 $aKos$bAna$f1950-$r111"));
        assertThat(ready())
                .containsOnly(
                        entry("comarc", "700 #1 $31$aKos$bAna$f1950-$7111"),
                        entry("unimarc", "700 #1 $31$aKos$bAna$f1950-"),
                        entry("marc21", "100 1# $aKos, Ana,$d1950-$01"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a | 040 ## $aDLC | 650 #0 $aNeoplasms$01
            c | 040 ## $aDLC | 650 #2 $aNeoplasms$01
            z | 040 ## $ffast | 650 #7 $aNeoplasms$2fast$01
            n | 040 ## $aDLC | 650 #4 $aNeoplasms$01
            """)
    void aSubjectNamesItsThesaurus(char code, String source, String line) {
        given(marc21("1", fixed(code, "bab"), source, "150 ## $aNeoplasms"));
        assertThat(ready()).containsEntry("marc21", line);
    }

    @Test
    void aUnimarcSubjectNamesItsThesaurusIn2() {
        given(unimarc("1", "152 ## $brameau", "250 ## $aAbeilles"));
        assertThat(ready()).containsEntry("unimarc", "606 ## $31$aAbeilles$2rameau");
    }

    @Test
    void aTitleCountsItsNonFilingCharacters() {
        given("130 #4 $aThe Arabian nights");
        assertThat(ready()).containsEntry("marc21", "130 4# $aThe Arabian nights$01");
    }

    @Test
    void aNameThatIsOnlyASubjectGetsASubjectField() {
        given(marc21("1", fixed('a', "bab"), "100 1# $aKos, Ana"));
        assertThat(ready()).containsEntry("marc21", "600 10 $aKos, Ana$01");
    }

    @Test
    void aSubdivisionHasNoField() {
        given("180 ## $xHistory");
        assertThat(ready()).isEmpty();
    }
}
