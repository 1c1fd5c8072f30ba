package nomen.upkeep;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import nomen.index.IndexState;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;

class ChangesTest extends Behaviour {
    private List<String> changes(String parameters) {
        return each(library.http().staff("/changes?" + parameters).get("changes"), "/id", "/change", "/from", "/to");
    }

    @Test
    void renamesMergesSplitsAndDeletionsAreListedInOrder() {
        library.load(
                person("1", "A, A"),
                person("2", "B, B"),
                person("3", "C, C"),
                person("4", "D, D"),
                person("5", "E, E"));
        library.load(
                person("1", "A, Anna"),
                person("2", "B, B", "001 ## $ad$bx$ca$x1"),
                person("3", "C, C", "001 ## $ar$bx$ca$x1,5"),
                person("5", "E, E", "340 ## $aOnly a note."),
                person("6", "F, F"));
        library.http().send("DELETE", "/api/v1/authorities/4", new byte[0], Http.STAFF);
        assertThat(changes(""))
                .containsExactly(
                        "1 | heading | A, A | A, Anna",
                        "2 | merged | B, B | A, Anna",
                        "3 | split | C, C | -",
                        "4 | deleted | D, D | -");
        assertThat(library.http().csv("/changes?format=csv").get(3)).endsWith(",3,split,\"C, C\",,\"1 5\"");
    }

    @Test
    void aFirstLoadIsNoListOfChangesEvenWhereOneRecordCancelsAnother() {
        MarcRecord[] records = {
            marc21("n1", "100 1# $aOld, A."),
            marc21("n2", "010 ## $an2$zn1", "100 1# $aNew, A."),
            person("3", "C, C", "001 ## $ad$bx$ca")
        };
        library.load("lc", records);
        assertThat(library.http().get("/api/v1/authorities/lc:n1").statusCode()).isEqualTo(301);
        library.load("lc", records);
        library.replace("lc", records);
        assertThat(changes("")).isEmpty();
    }

    @Test
    void aCancelledNumberIsAMergeAndItsReturnIsListedToo() {
        library.load(marc21("n1", "100 1# $aOld, A."), marc21("n2", "100 1# $aNew, A."));
        library.load(marc21("n2", "010 ## $an2$zn1", "100 1# $aNew, A."));
        assertThat(changes("")).containsExactly("n1 | merged | Old, A. | New, A.");
        library.load(marc21("n2", "100 1# $aNew, A."));
        assertThat(changes("")).hasSize(2).endsWith("n1 | heading | - | Old, A.");
    }

    @Test
    void whatAReplacementRemovesIsDeleted() {
        library.load("a", person("1", "A, A"), person("2", "B, B"));
        library.replace("a", person("1", "A, A"));
        assertThat(changes("source=a")).containsExactly("a:2 | deleted | B, B | -");
        assertThat(changes("source=b")).isEmpty();
    }

    @Test
    void onlyARecordsLastVersionInALoadCounts() {
        library.load(person("1", "A, A"), person("2", "B, B"));
        library.load(person("1", "X, X"), person("2", "Y, Y"), person("1", "A, A"), person("2", "Z, Z"));
        assertThat(changes("")).containsExactly("2 | heading | B, B | Z, Z");
    }

    @Test
    void aChangeInAnyScriptIsShownAsThatHeading() {
        library.load(comarc("1", "200 #1 $7ba$aAndrić$bIvo", "200 #1 $7cb$aАндрић$bИ."));
        library.load(comarc("1", "200 #1 $7ba$aAndrić$bIvo", "200 #1 $7cb$aАндрић$bИво"));
        assertThat(changes("")).containsExactly("1 | heading | Андрић, И. | Андрић, Иво");
    }

    @Test
    void cursorsNeitherSkipNorRepeatAndOneWaitsForLaterChanges() {
        library.load(
                IntStream.range(0, 130).mapToObj(i -> person("p" + i, "Old, A")).toArray(MarcRecord[]::new));
        Http http = library.load(
                IntStream.range(0, 130).mapToObj(i -> person("p" + i, "New, A")).toArray(MarcRecord[]::new));
        JsonNode first = http.staff("/changes?limit=100");
        JsonNode second = http.staff("/changes?limit=100&cursor=" + at(first, "/next"));
        assertThat(at(first, "/changes/99/id") + at(second, "/changes/0/id", "/changes/29/id", "/next"))
                .isEqualTo("p99p100 | p129 | -");
        library.load(person("p7", "Newer, A"));
        assertThat(changes("cursor=" + at(second, "/resume"))).containsExactly("p7 | heading | New, A | Newer, A");
    }

    @Test
    void sinceTakesADateOrATimeAndNamesAnythingElse() {
        library.load(person("1", "A, A"));
        Http http = library.load(person("1", "B, B"));
        for (String since : List.of(
                "2001-01-01",
                "2001-01-01T10:00",
                "2001-01-01T10:00:00+02:00",
                "2001-01-01T10:00:00.5-05",
                "2001-01-01T10:00%2B01:00%5BEurope/Paris%5D",
                "2001-01-01%2010:00Z",
                "0001-01-01",
                at(http.staff("/changes"), "/changes/0/time"))) {
            assertThat(changes("since=" + since)).as(since).hasSize(1);
        }
        assertThat(changes("since=9999-01-01")).isEmpty();
        assertThat(http.get("/api/v1/changes?since=yesterday", Http.STAFF).body())
                .contains("400", "'since'");
        assertThat(http.get("/api/v1/changes?cursor=-1", Http.STAFF).body()).contains("400", "'cursor'");
    }

    @Test
    void aDayThatDoesNotExistIsNoTimeToListFrom() {
        assertThat(library.load(person("1", "A, A"))
                        .get("/api/v1/changes?since=2026-02-30", Http.STAFF)
                        .body())
                .contains("400", "2026-02-30");
    }

    @Test
    void aLongRunOfRenamingsIsNotReadAgainByEveryLoad() {
        for (String forename : List.of("Ana", "Eva")) {
            library.load(IntStream.range(0, 200)
                    .mapToObj(i -> person("r" + i, "Kos, " + forename))
                    .toArray(MarcRecord[]::new));
        }
        IndexState state = library.index().state();
        assertThat(Long.parseLong(state.properties().get("successors-until"))).isEqualTo(state.lastPlace());
    }

    @Test
    void aMergeKeepsItsSuccessorWhenTheRetiredRecordIsRemoved() {
        library.load(person("1", "A, A"), person("2", "B, B"));
        library.load(person("1", "A, A", "001 ## $ad$bx$ca$x2"));
        library.replace("", person("2", "B, B"));
        assertThat(changes("")).containsExactly("1 | merged | A, A | B, B");
    }

    @Test
    void aCorrectedSuccessorIsListedAgain() {
        library.load(person("1", "A, A"), person("2", "B, B"), person("3", "C, C"));
        library.load(person("1", "A, A", "001 ## $ad$bx$ca$x2"));
        library.load(person("1", "A, A", "001 ## $ad$bx$ca$x3"));
        assertThat(changes("")).containsExactly("1 | merged | A, A | B, B", "1 | merged | A, A | C, C");
    }

    @Test
    void aRemovedRecordThatIsLoadedAgainIsListed() {
        library.load(person("1", "A, A"), person("2", "B, B"));
        library.replace("", person("2", "B, B"));
        library.load(person("1", "A, Anna"));
        assertThat(changes("")).containsExactly("1 | deleted | A, A | -", "1 | heading | - | A, Anna");
    }

    @Test
    void aDeletedRecordWhoseNumberIsCancelledLaterIsThenMerged() {
        library.load(marc21("n1", "100 1# $aOld, A."))
                .send("DELETE", "/api/v1/authorities/n1", new byte[0], Http.STAFF);
        library.load(marc21("n2", "010 ## $an2$zn1", "100 1# $aNew, A."));
        library.load(marc21("n2", "010 ## $an2$zn1", "100 1# $aNew, A."));
        assertThat(changes("")).containsExactly("n1 | deleted | Old, A. | -", "n1 | merged | Old, A. | New, A.");
    }

    @Test
    void aFormInAnotherScriptReplacesNone() {
        library.load(comarc("1", "200 #1 $7ba$aAndrić$bIvo"));
        library.load(comarc("1", "200 #1 $7ba$aAndrić$bIvo", "200 #1 $7cb$aАндрић$bИво"));
        assertThat(changes("")).containsExactly("1 | heading | - | Андрић, Иво");
    }

    @Test
    void aCancellationThatMovesToAnotherRecordIsListedAgain() {
        library.load(marc21("n1", "100 1# $aA"), marc21("n2", "100 1# $aB"), marc21("n3", "100 1# $aC"));
        library.load(marc21("n2", "010 ## $an2$zn1", "100 1# $aB"));
        library.load(marc21("n2", "100 1# $aB"), marc21("n3", "010 ## $an3$zn1", "100 1# $aC"));
        assertThat(changes("")).containsExactly("n1 | merged | A | B", "n1 | merged | A | C");
    }

    @Test
    void headingsArePairedWithinTheirScriptsInAnyOrder() {
        library.load(comarc("1", "200 #1 $7ba$aAndric", "200 #1 $7cb$aАндрич"));
        library.load(comarc("1", "200 #1 $7cb$aАндрић", "200 #1 $7ba$aAndrić"));
        assertThat(changes("")).containsExactly("1 | heading | Andric | Andrić", "1 | heading | Андрич | Андрић");
    }

    @Test
    void aMergeThatFollowsARemovalOrAStubHasTheOldHeading() {
        library.load(person("1", "A, A"), person("2", "B, B"), person("3", "C, C"));
        library.replace("", comarc("2", "001 ## $ad$bx$ca"), person("3", "C, C"));
        library.load(comarc("1", "001 ## $ad$bx$ca$x3"), comarc("2", "001 ## $ad$bx$ca$x3"));
        assertThat(changes("")).hasSize(4).endsWith("1 | merged | A, A | C, C", "2 | merged | B, B | C, C");
    }

    @Test
    void aCancelledRecordThatIsThenExportedAsDeletedIsListedOnce() {
        library.load(marc21("n1", "100 1# $aA"));
        library.load(marc21("n2", "010 ## $an2$zn1", "100 1# $aB"));
        library.load(Records.record("00000dz  a2200000n  4500", "001 n1", "100 1# $aA"));
        assertThat(changes("")).containsExactly("n1 | merged | A | B");
    }
}
