package nomen.catalogue;

import static nomen.testing.Http.at;
import static nomen.testing.Http.ids;
import static nomen.testing.Records.RULES;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import nomen.search.AuthorityFile;
import nomen.search.Search;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What linking asks of an engine, and what the routes show of it. */
class LinkOnEachEngineTest extends Behaviour {
    private Linker.Linked link(String id, String heading) {
        try (AuthorityFile file = new Search(library.index(), RULES).open()) {
            return new Linker(file, null).link(Linking.comarcBookIn("slv", id, heading), null);
        }
    }

    private Http learnTwoBooksTwice() {
        Http http = library.load(person("3", "Novak, Ana, 1950-"), person("4", "Novak, Ana, 1980-"));
        for (int pass = 0; pass < 2; pass++) {
            Learning learning = new Learning();
            Stream.of("x", "y").forEach(id -> learning.add(link(id, "700 #1 $34$aNovak$bAna")));
            learning.store(library.index(), RULES);
        }
        return http;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            700 #1 $aKuhar$bLovro | VARIANT
            700 #1 $32$aVoranc$bP. | OUTDATED
            700 #1 $aKuhar$bLovro$7222 | AMBIGUOUS
            700 #1 $aVoranz$bPrezihov | UNKNOWN
            """)
    void recordsAreFoundByNameNumberAndCode(String heading, Standing status) {
        library.load(
                person("1", "Voranc, Prežihov, 1893-1950", "400 #1 $aKuhar$bLovro"),
                person("2", "Voranc, P.", "001 ## $ad$bx$ca$x1"),
                comarc("3", "200 #1 $aKos$bAna$r222"));
        assertThat(link("b", heading).findings().get(0).status()).isEqualTo(status);
    }

    @Test
    void aMuchUsedNameIsSuggestedFirst() {
        assertThat(ids(learnTwoBooksTwice().suggest("nov"))).containsExactly("4", "3");
    }

    @Test
    void whatWasLearnedSurvivesAnUpdateARebuildAndABackup() throws IOException {
        Http http = learnTwoBooksTwice();
        library.load(person("4", "Novak, Ana, 1980-", "400 #1 $aNovakova$bAna"));
        library.rebuildAndRestore();
        assertThat(at(http.record("4"), "/usedBy", "/description")).isEqualTo("2 | “The Book x”");
    }

    @Test
    void theResearcherCodeIsShownInTheDescription() {
        Http http = library.load(comarc("2", "200 #1 $aKos$bAna$r222"));
        assertThat(http.record("2").get("description").asText()).isEqualTo("[222]");
    }

    @Test
    void aRouteGivesTheReadyFields() {
        Http http = library.load(marc21("2", "130 #4 $aThe Arabian nights"));
        assertThat(http.api("/authorities/2/fields").toString()).contains("130 4# $aThe Arabian nights$02");
    }
}
