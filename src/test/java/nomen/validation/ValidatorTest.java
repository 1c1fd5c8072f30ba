package nomen.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static nomen.testing.Records.record;
import static nomen.testing.Records.unimarc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nomen.Codes;
import nomen.authority.Rules;
import nomen.config.Config;
import nomen.ingest.Input;
import nomen.marc.MarcRecord;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidatorTest {
    private static final String FIXED = "008 260101n| azannaabn          |a aaa      ";
    private static final MarcRecord BOOK = record("00000nam a2200000 a 4500", "001 b1", "245 10 $aA book");

    private final List<Finding> findings = new ArrayList<>();

    private Summary validate(Rules rules, Input input) {
        findings.clear();
        return new Validator(rules, null, null, Set.of()).validate(List.of(input), findings::add);
    }

    private static Input file(MarcRecord... records) {
        return Records.input("test file.xml", Records.xml(records));
    }

    /** Each finding as its id, field and rule. */
    private List<String> check(MarcRecord... records) {
        validate(Records.RULES, file(records));
        return findings.stream()
                .map(found -> found.id() + " " + found.field() + " " + Codes.of(found.rule()))
                .toList();
    }

    private static MarcRecord retired(String number, String status, String successors) {
        return person(
                number,
                "Old" + number,
                "001 ## $a" + status + "$bx$ca" + (successors.isEmpty() ? "" : "$x" + successors));
    }

    @Test
    void theSamplesOnlyErrorsAreItsDuplicatesInTwoScripts() {
        Input sample =
                new Input("sample", 0, false, () -> Validator.class.getResourceAsStream("/nomen/demo/sample.mrk"));
        assertThat(validate(Records.RULES, sample).errors())
                .isEqualTo(findings.stream()
                        .filter(finding -> finding.describe().contains("[duplicate-heading]"))
                        .count())
                .isEqualTo(3);
    }

    @Test
    void checksComarcFields() {
        assertThat(check(
                        person("1", "Kos, Ana", "100 ## $bq$cslovene", "190 21 $a1900$b13", "190 11 $a1901"),
                        comarc("2", "200 #1 $aZupan$bIva$bEva$k1$f", "499 ## $ax", "999 ## $alocal"),
                        comarc("3", "210 02 $aMuzej", "200 #1 $aMuzej"),
                        comarc("4", "200 #1 $7ba$aRus", "200 #1 $aРус", "400 #1 $5y$aRuss"),
                        record("", "001 ## $an$bx$ca")))
                .containsExactlyInAnyOrder(
                        "1 100$b invalid-code",
                        "1 100$c invalid-value",
                        "1 100$g missing-subfield",
                        "1 190 invalid-indicator",
                        "1 190$b invalid-value",
                        "1 190 repeated-field",
                        "2 200$b repeated-subfield",
                        "2 200$k unknown-subfield",
                        "2 200$f empty-subfield",
                        "2 499 unknown-field",
                        "3 200 extra-heading",
                        "3 001$c wrong-entity-type",
                        "4 200$7 missing-subfield",
                        "4 400$5/0 invalid-code",
                        "null 000$x missing-number",
                        "null null missing-heading",
                        "null 100 missing-field");
    }

    @Test
    void checksTheBasicsOfTheOtherFlavours() {
        assertThat(check(
                        marc21("m1", FIXED, "040 ## $aX", "100 1# $aKos, Ana", "110 2# $aKos", "670 ?# $aSource"),
                        marc21("m2", "100 1# $aZupan, Iva"),
                        record("00000nz  a2200000n  4500", "001 m3", "008 short", "040 ## $aX", "150 ## $aBees"),
                        record("00000dz  a2200000n  4500", "001 m4"),
                        unimarc("u1", "200 #1 $aRus", "200 #1 $aРус", "801 #0 $bX"),
                        unimarc("u2", "200 #1 $aBor", "215 ## $aBor", "001 u3", "801 #0 $bX")))
                .containsExactlyInAnyOrder(
                        "m1 110 extra-heading",
                        "m1 670 invalid-indicator",
                        "m2 008 missing-field",
                        "m3 008 invalid-value",
                        "u2 215 extra-heading",
                        "u2 001 repeated-field");
    }

    @Test
    void findsConflictsBetweenRecords() {
        assertThat(check(
                        person("1", "Kos, Ana"),
                        person("2", "KOS, Ana"),
                        person("3", "Koš, Ana", "400 #1 $aZupan$bIva"),
                        person("4", "Rus, Eva"),
                        person("4", "Zupan, Iva"),
                        comarc("5", "200 #1 $aKos$bAna$r12345")))
                .containsExactly("4 null duplicate-number", "2 200 duplicate-heading", "3 400 variant-is-heading");
        assertThat(findings.get(1).describe())
                .startsWith("test file.xml, record 2 (line ")
                .contains("heading of 1");
    }

    @Test
    void aSuppressedTracingMayBeAReferenceRecordsHeading() {
        assertThat(check(
                        person("1", "Kos, Ana", "001 ## $an$by$ca", "310 0# $aSee$bRus, Eva$bZupan, Iva"),
                        person("2", "Rus, Eva", "400 #1 $5z0$0Pen name:$aKos$bAna"),
                        person("3", "Zupan, Iva", "400 #1 $aKos$bAna")))
                .containsExactly("3 400 variant-is-heading");
    }

    @Test
    void followsLinks() {
        assertThat(check(
                        person("1", "Kos, Ana", "500 #1 $32$aRus$bEva", "500 #1 $aRus$bEva"),
                        person("2", "Rus, Eva", "500 #1 $31$aKos$bAnna", "500 #1 $399$aNobody", "500 #1 $aNobody"),
                        person(
                                "3",
                                "Zupan, Iva",
                                "500 #1 $310$aA",
                                "500 #1 $311$aB",
                                "500 #1 $312$aC",
                                "500 #1 $33$aD"),
                        retired("10", "d", "1"),
                        retired("11", "r", "1, 2"),
                        retired("12", "d", "")))
                .containsExactly(
                        "12 001$x expected-field",
                        "2 500 link-text-differs",
                        "2 500 broken-link",
                        "2 500 unmatched-heading",
                        "3 500 link-to-merged",
                        "3 500 link-to-split",
                        "3 500 link-to-deleted",
                        "3 500 link-to-self");
        assertThat(findings.get(5).message()).endsWith("it should point to 1 'Kos, Ana' or 2 'Rus, Eva'");
    }

    @Test
    void findsMergeLoops() {
        assertThat(check(
                        retired("1", "d", "2"), retired("2", "d", "1"), retired("3", "d", "1"), retired("4", "d", "4")))
                .containsExactly(
                        "1 001$x merge-loop", "2 001$x merge-loop", "3 001$x link-to-deleted", "4 001$x merge-loop");
        assertThat(findings.get(0).message()).endsWith("1 > 2 > 1");
    }

    @Test
    void anUnreadableRecordIsAFindingAndAnUnusableFileAFailure() {
        assertThat(check(BOOK, person("1", "Kos, Ana"))).containsExactly("null null unreadable-record");
        assertThatThrownBy(() -> check(BOOK, BOOK)).hasMessageContaining("no usable record: this is a bibliographic");
        assertThat(findings).isEmpty();
        assertThatThrownBy(() -> validate(Records.RULES, Records.input("note", "Dear all".getBytes(UTF_8))))
                .hasMessageContaining("holds no records");
    }

    @Test
    void aLibraryChangesTheRules(@TempDir Path folder) throws IOException {
        Path own = Files.createDirectory(folder.resolve("validation"));
        Files.writeString(own.resolve("rules.txt"), "[severity]\nbroken-link = warning\nunknown-field = off\n");
        Rules rules = Rules.of(Config.overriddenBy(folder));
        Input input = file(person("1", "Kos, Ana", "499 ## $ax", "500 #1 $39$aRus"));
        assertThat(validate(rules, input))
                .isEqualTo(new Summary(1, 0, 1, List.of(new Summary.Count(Rule.BROKEN_LINK, Severity.WARNING, 1))));

        Files.writeString(own.resolve("comarc.txt"), "[fields]\n200 = sometimes\n");
        assertThatThrownBy(() -> validate(Rules.of(Config.overriddenBy(folder)), input))
                .hasMessageContaining("comarc.txt, line 2: expected R or NR");
    }

    @Test
    void headingsThatDifferInAPartAreNoConflict() {
        assertThat(check(
                        person("1", "James, Henry"),
                        person("2", "Henry, James"),
                        comarc("3", "001 ## $an$bx$cj", "250 ## $aC"),
                        comarc("4", "001 ## $an$bx$cj", "250 ## $aC++")))
                .isEmpty();
    }

    @Test
    void oneHeadingSpacedInTwoWaysIsADuplicate() {
        assertThat(check(person("1", "McDonagh, Ann"), person("2", "Mc Donagh, Ann")))
                .containsExactly("2 200 duplicate-heading");
    }
}
