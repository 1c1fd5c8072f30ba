package nomen.duplicates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.RULES;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static nomen.testing.Records.record;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import nomen.authority.DateParser;
import nomen.authority.EntityType;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import nomen.search.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check before a heading or a record is created. */
class DraftsTest extends Comparing {
    private List<String> ofHeading(String text, String dates, Scope scope) {
        try (AuthorityFile file = open()) {
            return verdicts(duplicates.ofHeading(file, text, DateParser.heading(dates), scope, null));
        }
    }

    private List<String> ofDraft(MarcRecord draft) throws IOException {
        try (AuthorityFile file = open()) {
            return verdicts(duplicates.ofDraft(file, Drafts.of(RULES, xml(draft), ""), Scope.ALL, null));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Branko Copic | 1915- | 1 same
            Ćopić, Branko, 1915-1984 | `` | 1 same
            Branko Copic | `` | 1 possible
            Branko Copic | 1950- | 1 namesake
            """)
    void aTypedHeadingIsJudgedWithItsDates(String text, String dates, String found) {
        given(person("1", "Ћопић, Бранко, 1915-1984"));
        assertThat(ofHeading(text, dates, Scope.ALL)).containsExactly(found);
    }

    @Test
    void withNoTypeEveryTypeIsTried() {
        given(comarc("1", "210 12 $aMercury"), comarc("2", "250 ## $aMercury"), comarc("3", "215 ## $aMercury"));
        assertThat(ofHeading("Mercury", "", Scope.ALL))
                .containsExactlyInAnyOrder("1 possible", "2 possible", "3 possible");
    }

    @Test
    void theTypeSaysHowTheHeadingIsJudged() {
        given(comarc("1", "210 12 $aBee Congress$f1994"));
        assertThat(ofHeading("Bee Congress (1994)", "", new Scope(EntityType.MEETING, null)))
                .containsExactly("1 same");
    }

    @Test
    void aSourceKeepsOthersOut() {
        given("x", person("1", "Kos, Ana"));
        given("y", person("1", "Kos, Ana"));
        assertThat(ofHeading("Kos, Ana", "", new Scope(null, "y"))).containsExactly("y:1 possible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Toronto | `` | 1 possible
            Tolstoy | `` | 2 possible
            Tolstoy | 1950- | 2 namesake
            Dostoevsky | `` | ``
            """)
    void whateverALookupFindsIsListed(String text, String dates, String found) {
        given(comarc("1", "210 02 $aUniversity of Toronto"), person("2", "Tolstoy, Leo, 1828-1910"));
        assertThat(String.join(",", ofHeading(text, dates, Scope.ALL))).isEqualTo(found);
    }

    @Test
    void aDraftRecordNeedsNoNumber() throws IOException {
        given(person("1", "Ћопић, Бранко, 1915-1984"));
        assertThat(ofDraft(record("", "100 1# $aĆopić, Branko,$d1950-"))).containsExactly("1 namesake");
    }

    @Test
    void aDraftRecordAlsoHasWhatALookupFinds() throws IOException {
        given(comarc("1", "210 02 $aUniversity of Toronto"));
        assertThat(ofDraft(record("", "110 2# $aToronto"))).containsExactly("1 possible");
    }

    @Test
    void aDraftOfAnExistingRecordIsNotItsOwnDuplicate() throws IOException {
        given(person("1", "Kos, Ana"), person("2", "Kos, Ana"));
        assertThat(ofDraft(person("1", "Kos, Ana"))).containsExactly("2 possible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <collection/> | no MARC record
            <collection><record><controlfield tag="001">1</controlfield></record><record><controlfield tag="001">2</controlfield></record></collection> | several
            """)
    void aDraftMustBeOneRecord(String content, String cause) {
        assertThatThrownBy(() -> Drafts.of(RULES, content.getBytes(UTF_8), "")).hasMessageContaining(cause);
    }

    @Test
    void aRecordThatOnlyRefersToTheNameIsNoCandidate() {
        given(person("1", "Rus, Eva", "500 #1 $aKos$bAna"));
        assertThat(ofHeading("Kos, Ana", "", Scope.ALL)).isEmpty();
    }

    @Test
    void aCandidateThatOnlyALookupFindsSaysWhatSetsItApart() {
        given(person("1", "Kos, Ana, 1950-"));
        try (AuthorityFile file = open()) {
            assertThat(duplicates.ofHeading(file, "Ana", DateParser.heading("1900-"), Scope.ALL, null))
                    .flatMap(candidate -> candidate.assessment().grounds())
                    .filteredOn(ground -> ground.stance() == Ground.Stance.AGAINST)
                    .extracting(Ground::code)
                    .containsExactly("different");
        }
    }
}
