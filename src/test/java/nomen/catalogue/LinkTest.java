package nomen.catalogue;

import static nomen.testing.Http.at;
import static nomen.testing.Http.ids;
import static nomen.testing.Records.RULES;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.field;
import static nomen.testing.Records.person;
import static nomen.testing.Records.record;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import nomen.index.IndexUpdate;
import nomen.index.UpdateOptions;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import nomen.search.Search;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinkTest extends Behaviour {
    @BeforeEach
    void loadAuthorities() {
        library.load(
                person(
                        "1",
                        "Voranc, Prežihov, 1893-1950",
                        "400 #1 $5f$aKuhar$bLovro",
                        "400 #1 $9ger$aWoranz$bP.",
                        "500 #1 $5e$aOther$bPen",
                        "700 #1 $9rus$aВоранц$bПрежихов"),
                person("2", "Voranc, P.", "001 ## $ad$bx$ca$x1"),
                person("3", "Novak, Ana, 1950-", "990 ## $bmoved$n4"),
                person("4", "Novak, Ana, 1980-"),
                person("5", "Novak, Ana", "001 ## $ar$bx$ca$x3,4"),
                comarc("6", "250 ## $aBees", "450 ## $aHoneybees"));
    }

    private static MarcRecord book(String id, String language, String... lines) {
        return record(
                "",
                Stream.concat(
                                Stream.of(
                                        "000 ## $x" + id,
                                        "001 ## $an$ba$cm",
                                        "101 0# $a" + language,
                                        "200 0# $aǂThe ǂBook " + id),
                                Stream.of(lines))
                        .toArray(String[]::new));
    }

    private Linker.Linked link(MarcRecord record) {
        try (AuthorityFile file = new Search(library.index(), RULES).open()) {
            return new Linker(file, null).link(record, null);
        }
    }

    private static List<String> headings(Linker.Linked linked) {
        return linked.record().fields().stream()
                .filter(field -> field.tag().compareTo("600") >= 0)
                .map(Field::line)
                .toList();
    }

    @Test
    void aCertainHeadingGetsItsFormNumberAndReferenceFields() {
        Linker.Linked linked =
                link(book("b", "slv", "606 ## $aHoneybees$xHistory$2x", "701 #1 $aKuhar$bLovro$4070", "996 ## $aKept"));
        assertThat(headings(linked))
                .containsExactly(
                        "606 ## $36$aBees$xHistory$2x",
                        "701 #1 $31$aVoranc$bPrežihov$f1893-1950$4070",
                        "901 #1 $31$5f$sba$aKuhar$bLovro",
                        "903 #1 $31$5e$sba$aOther$bPen",
                        "904 #1 $31$9rus$sca$aВоранц$bПрежихов",
                        "996 ## $aKept");
        Linker.Linked again = link(linked.record());
        assertThat(again.record()).isEqualTo(linked.record());
        assertThat(again.findings()).allMatch(finding -> finding.status() == Standing.ESTABLISHED);
        assertThat(headings(link(book("b", "ger", "700 #1 $32$aVoranc$bP."))))
                .contains("700 #1 $31$aVoranc$bPrežihov$f1893-1950$92", "900 #1 $31$9ger$sba$aWoranz$bP.");
    }

    @Test
    void doubtsAreLeftToAPersonAndRelinkingIsFollowed() {
        MarcRecord doubtful = book(
                "b",
                "slv",
                "700 #1 $aNovak$bAna",
                "701 #1 $35$aNovak$bAna",
                "701 #1 $31$aQuite$bDifferent",
                "702 #1 $aVoranz$bPrezihov");
        Linker.Linked linked = link(doubtful);
        assertThat(linked.record()).isEqualTo(doubtful);
        assertThat(linked.findings().stream().map(Linker.Finding::status))
                .containsExactly(Standing.AMBIGUOUS, Standing.AMBIGUOUS, Standing.AMBIGUOUS, Standing.UNKNOWN);
        assertThat(headings(link(book("moved", "slv", "700 #1 $33$aNovak$bAna$f1950-"))))
                .containsExactly("700 #1 $34$aNovak$bAna$f1980-$93");
    }

    @Test
    void marc21GetsItsOwnSubfieldsAndPunctuation() {
        MarcRecord book = record(
                "00000nam a2200000   4500", "001 m", "245 10 $aTitle /", "700 1# $aKuhar, Lovro,$eauthor.$0(other)77");
        assertThat(headings(link(book)))
                .containsExactly("700 1# $aVoranc, Prežihov,$d1893-1950,$eauthor.$0(other)77$01");
    }

    @Test
    void whatIsLearnedCountsOnceRanksFirstAndSurvives() {
        for (int pass = 0; pass < 2; pass++) {
            Learning learning = new Learning();
            Stream.of("x", "y").forEach(id -> learning.add(link(book(id, "slv", "700 #1 $34$aNovak$bAna"))));
            learning.store(library.index(), RULES);
        }
        Http http = library.load(person("4", "Novak, Ana, 1980-", "400 #1 $aNovakova$bAna"));
        try (IndexUpdate update =
                IndexUpdate.begin(library.index(), RULES, UpdateOptions.of(UpdateOptions.Rebuild.ALWAYS), done -> {})) {
            update.commit();
        }
        assertThat(at(http.record("4"), "/usedBy", "/description")).isEqualTo("2 | “The Book x”");
        assertThat(ids(http.suggest("nov"))).containsExactly("4", "3");
    }
}
