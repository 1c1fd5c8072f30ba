package nomen.validation;

import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static nomen.testing.Records.record;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nomen.Codes;
import nomen.authority.Flavour;
import nomen.authority.Rules;
import nomen.config.Config;
import nomen.marc.MarcRecord;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCheckTest {
    private static final String FIXED = "260101n| azannaabn          |a aaa      ";
    private static final String GENERAL = "20260101afrey50      ba0";
    private static final String NAME = "100 1# $aKos, Ana";

    private final List<String> messages = new ArrayList<>();
    private Rules rules = Records.RULES;

    /** Each fault as its field and rule. */
    private List<String> check(Flavour flavour, MarcRecord record) {
        List<String> found = new ArrayList<>();
        messages.clear();
        new FormatCheck(rules, flavour).check(record, false, (rule, field, message) -> {
            found.add(field + " " + Codes.of(rule));
            messages.add(message);
        });
        return found;
    }

    private List<String> comarcPerson(String... lines) {
        return check(Flavour.COMARC, person("1", "Kos, Ana", lines));
    }

    private List<String> marc21(String fixed, String... lines) {
        return check(Flavour.MARC21, Records.marc21("1", and(lines, "008 " + fixed, "040 ## $aX")));
    }

    private List<String> unimarc(char entity, String general, String... lines) {
        return check(
                Flavour.UNIMARC,
                record(
                        "00000nx  " + entity + "2200000   450 ",
                        and(lines, "001 1", "100 ## $a" + general, "801 #0 $bX")));
    }

    private static String[] and(String[] lines, String... usual) {
        return Stream.concat(Stream.of(usual), Stream.of(lines)).toArray(String[]::new);
    }

    private void useComarcTable(Path folder, String lines) throws IOException {
        Path own = Files.createDirectories(folder.resolve("validation"));
        Files.writeString(
                own.resolve("comarc.txt"),
                "[record]\nheadings = one\nother-fields = XXX\ncontrol-fields = 00X\n" + lines);
        rules = Rules.of(Config.overriddenBy(folder));
    }

    @Test
    void aForenameOrANumeralDecidesTheIndicatorOfItsOwnField() {
        assertThat(comarcPerson("400 #0 $aKos$bA.", "400 #1 $aAna$dII", "400 #0 $aAna$dII", "400 #1 $aKos$bAnica"))
                .containsExactly("400$b inconsistent-field", "400$d inconsistent-field");
        assertThat(messages.get(0)).isEqualTo("400$b does not go with indicator 2 '0' in '400 #0 $aKos$bA.'");
    }

    @Test
    void anIndicatorMayCallForASubfield() {
        assertThat(comarcPerson("856 7# $ugopher://a", "856 7# $ugopher://b$ygopher", "856 4# $uhttp://c"))
                .containsExactly("856 inconsistent-field");
        assertThat(marc21(FIXED, NAME, "024 7# $a1", "024 7# $a2$2isni")).containsExactly("024 inconsistent-field");
    }

    @Test
    void notesOfDeletionBelongToRetiredRecordsAndNotesOfReplacementToLivingOnes() {
        String[] notes = {"835 ## $aGone$d20260101", "835 ## $aFor good$d20260101", "836 ## $bKos, A.$d20260101"};
        assertThat(comarcPerson(notes)).containsExactly("835 unexpected-field");
        assertThat(messages).containsExactly("835 belongs only in a record with 001$a 'd' or 'r'");
        assertThat(comarcPerson(and(notes, "001 ## $ad$bx$ca$x2"))).containsExactly("836 unexpected-field");
    }

    @Test
    void onlyAnAuthorityRecordHasTracings() {
        assertThat(comarcPerson("001 ## $an$bz$ca", "100 ## $bx$cslv$gba", "320 ## $aSee each", "400 #1 $aKoss"))
                .containsExactly("400 unexpected-field");
        assertThat(marc21(FIXED.replace(" az", " bz"), NAME, "400 1# $aKoss")).containsExactly("400 unexpected-field");
        assertThat(messages).containsExactly("400 does not belong in a record with 008/09 'b' or 'c' or 'e' or 'g'");
    }

    @Test
    void codedFieldsFollowTheKindOfHeading() {
        assertThat(comarcPerson("120 ## $ba", "150 ## $ay")).containsExactly("150 unexpected-field");
        assertThat(check(Flavour.COMARC, comarc("1", "001 ## $an$bx$cb", "120 ## $ba", "150 ## $ay", "210 02 $aMuzej")))
                .containsExactly("120 unexpected-field");
    }

    @Test
    void eachParallelHeadingNamesItsScriptOrLanguage() {
        assertThat(comarcPerson("700 #1 $7ca$aКос", "700 #1 $9ger$aKoss", "700 #1 $aCos"))
                .containsExactly("700$7 expected-field");
    }

    @Test
    void controlSubfieldsComeFirst() {
        assertThat(comarcPerson("400 #1 $aRus$5e", "400 #1 $5e$7ba$aRus")).containsExactly("400 subfield-order");
    }

    @Test
    void eachRegionFollowsItsCountry() {
        assertThat(comarcPerson("102 ## $asvn$asrb$bcs$asrb$bvj")).isEmpty();
        assertThat(comarcPerson("102 ## $asrb$bcs$bvj")).containsExactly("102 subfield-order");
    }

    @Test
    void marc21FieldsAreCheckedInFull() {
        assertThat(marc21(
                        FIXED,
                        "100 1# $aKos$d1900$d1901$uX",
                        "400 1# $wq$aKoss",
                        "245 10 $aA book",
                        "675 ## $aA",
                        "675 ## $aB"))
                .containsExactly(
                        "100$d repeated-subfield",
                        "100$u unknown-subfield",
                        "400$w/0 invalid-code",
                        "245 unknown-field",
                        "675 repeated-field");
    }

    @Test
    void whatWasOnceValidIsObsoleteAndNotInvalid() {
        assertThat(marc21(FIXED, "100 20 $aKos Rus, Ana")).containsExactly("100 obsolete", "100 obsolete");
    }

    @Test
    void localFieldsAndSubfieldsKeepTheirOwnMeanings() {
        assertThat(marc21(FIXED, NAME + "$9a$9b", "599 ## $wlocal", "790 #7 $aX", "CAT ## $aX"))
                .isEmpty();
    }

    @Test
    void positionsAreJudgedOnlyInAValueOfTheRightLength() {
        assertThat(marc21(FIXED.replace(" az", " qz"), NAME)).containsExactly("008/09 invalid-code");
        assertThat(marc21("20" + FIXED, NAME)).containsExactly("008 invalid-value");
        assertThat(unimarc('a', GENERAL.replace("afre", "qfre"), "200 #1 $aKos"))
                .containsExactly("100$a/08 invalid-code");
        assertThat(unimarc('a', "20260101d1999    k  y0frey50      ba", "200 #1 $aKos"))
                .containsExactly("100$a invalid-value");
    }

    @Test
    void theUnimarcLeaderAgreesWithTheHeading() {
        assertThat(unimarc('b', GENERAL, "200 #1 $aKos")).containsExactly("LDR/09 wrong-entity-type");
        assertThat(unimarc('j', GENERAL, "200 #0 $aDracula")).isEmpty();
        assertThat(unimarc(' ', GENERAL, "200 #1 $aKos")).isEmpty();
    }

    @Test
    void aBlankUnimarcIndicatorContradictsNothing() {
        assertThat(unimarc('a', GENERAL, "200 ## $aKos$bAna", "400 #0 $aKos$bA."))
                .containsExactly("400$b inconsistent-field");
    }

    @Test
    void anUnknownUnimarcTagIsReportedWhereItMayLoseAName() {
        assertThat(unimarc('a', GENERAL, "105 ## $aa", "200 #1 $aKos", "301 ## $aBled", "401 #1 $aKoss"))
                .containsExactly("401 unknown-field");
    }

    @Test
    void anExpectationWithATagIsMetAnywhereInTheRecord(@TempDir Path folder) throws IOException {
        useComarcTable(folder, "[expected]\n700 = 700$9\n200 001$a:n = 120\n");
        assertThat(comarcPerson("700 #1 $aA", "700 #1 $9ger$aB"))
                .containsExactly("120 expected-field", "120 expected-field");
        assertThat(messages)
                .containsExactly("a record with 200 should have 120", "a record with 001$a 'n' should have 120");
    }

    @Test
    void aFaultyConditionIsReportedWithItsLine(@TempDir Path folder) throws IOException {
        for (String line : List.of("$b = ind2:1", "200$b = ind2", "200 = $7 or 100", "200 = $7 or", "200 = !")) {
            useComarcTable(folder, "[required]\n" + line + "\n");
            assertThatThrownBy(this::comarcPerson).as(line).hasMessageContaining("comarc.txt, line 6: ");
        }
    }
}
