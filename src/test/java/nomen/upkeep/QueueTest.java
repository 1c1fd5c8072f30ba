package nomen.upkeep;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Http.ids;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;

class QueueTest extends Behaviour {
    private Http scanned() {
        library.load(
                person("1", "Kosovel, Srečko, 1904-1926", "820 ## $aNot the painter.", "830 ## $aAsk the family."),
                person("2", "Kosovel, Srecko, 1904-1926"),
                person("3", "Kette, Dragotin"),
                person("4", "Kette, Dragotin"));
        Http http = library.http();
        assertThat(at(http.runJob("/duplicates/scan"), "/done", "/total", "/last/queued"))
                .isEqualTo("4 | 4 | 2");
        return http;
    }

    private static List<String> queue(Http http, String parameters) {
        JsonNode page = http.staff("/duplicates/queue?" + parameters);
        return each(page.get("pairs"), "/a", "/b");
    }

    @Test
    void theQueueIsBestFirstAndCanBeNarrowed() {
        Http http = scanned();
        assertThat(queue(http, "")).containsExactly("1 | 2", "3 | 4");
        assertThat(queue(http, "verdict=possible")).containsExactly("3 | 4");
        assertThat(queue(http, "offset=1&type=person")).containsExactly("3 | 4");
        assertThat(queue(http, "type=place")).isEmpty();
        assertThat(queue(http, "source=lc")).isEmpty();
        assertThat(http.staff("/duplicates/queue?limit=1").get("total").asInt()).isEqualTo(2);
    }

    @Test
    void aDecidedPairLeavesUntilItIsUndoneEvenAfterAnotherScan() {
        Http http = scanned();
        http.decide("2", "1", "different");
        http.runJob("/duplicates/scan");
        assertThat(queue(http, "")).containsExactly("3 | 4");
        http.decide("1", "2", "undecided");
        assertThat(queue(http, "")).containsExactly("1 | 2", "3 | 4");
    }

    @Test
    void aDecidedPairComesBackOnlyIfAHeadingChanges() {
        Http http = scanned();
        http.decide("3", "4", "different");
        library.load(person("4", "Kette, Dragotin", "340 ## $aA poet."));
        assertThat(queue(http, "")).containsExactly("1 | 2");
        library.load(person("4", "Kette, Dragotin, 1876-1899"));
        assertThat(queue(http, "")).containsExactly("1 | 2", "3 | 4");
        http.decide("3", "4", "same");
        assertThat(queue(http, "")).containsExactly("1 | 2");
    }

    @Test
    void aPairLeavesWhenARecordIsDeletedOrToldApart() {
        Http http = scanned();
        http.send("DELETE", "/api/v1/authorities/4", new byte[0], Http.STAFF);
        assertThat(http.staff("/duplicates/queue?limit=1").get("total").asInt()).isEqualTo(1);
        library.load(person("2", "Kosovel, Srecko, 1961-"));
        assertThat(http.staff("/duplicates/queue").toString()).isEqualTo("{\"pairs\":[],\"total\":0}");
    }

    @Test
    void aPairToldApartOnOnePageIsNotMadeUpForAgainOnTheNext() {
        Http http = scanned();
        library.load(person("2", "Kosovel, Srecko, 1961-"));
        assertThat(queue(http, "limit=1")).containsExactly("3 | 4");
        assertThat(queue(http, "limit=1&offset=1")).isEmpty();
    }

    @Test
    void aLaterScanReplacesTheQueue() {
        Http http = scanned();
        library.replace("", person("5", "Murn, Josip"));
        assertThat(http.runJob("/duplicates/scan").at("/last/found").asInt()).isZero();
        assertThat(queue(http, "")).isEmpty();
    }

    @Test
    void evidenceIsTranslatedAndHasTheNotesThatTheAskerMaySee() {
        Http http = scanned();
        assertThat(http.staff("/duplicates/queue?lang=bg")
                        .at("/pairs/0/evidence")
                        .toString())
                .contains("година на раждане: 1904", "Not the painter.", "Ask the family.")
                .doesNotContain("the names");
        for (String route : List.of(
                "/authorities/2/duplicates", "/authorities/2/compare?with=1", "/duplicates?name=Srecko+Kosovel")) {
            assertThat(http.api(route).toString()).contains("Not the painter.").doesNotContain("Ask the family.");
            assertThat(http.staff(route).toString()).contains("Ask the family.");
        }
    }

    @Test
    void theQueueDecisionsAndChangesOutlastRebuildBackupAndReplacement() throws IOException {
        Http http = scanned();
        http.decide("3", "4", "same", "keep", "4", "note", "sure");
        library.load(person("2", "Kosovel, Srečko, 1904-1926"));
        List<String> routes = List.of("/duplicates/queue", "/decisions", "/changes", "/duplicates/scan");
        List<JsonNode> before = routes.stream().map(http::staff).toList();
        library.replace("other", person("9", "Murn, Josip"));
        library.rebuildAndRestore();
        assertThat(routes.stream().map(http::staff).toList()).isEqualTo(before);
        assertThat(before.get(1).get("decisions")).hasSize(1);
        assertThat(before.get(2).get("changes")).hasSize(1);
    }

    @Test
    void nothingOfItReachesThePublic() {
        Http http = scanned();
        http.decide("3", "4", "different", "note", "Zyxwv");
        for (String route : List.of(
                "duplicates/scan",
                "duplicates/queue",
                "decisions",
                "decisions?format=csv",
                "changes",
                "validation",
                "validation/findings?rule=too-long")) {
            assertThat(http.get("/api/v1/" + route).statusCode()).as(route).isEqualTo(401);
        }
        for (String route : List.of("duplicates/scan", "decisions", "validation", "records?dryRun=true")) {
            assertThat(http.send("POST", "/api/v1/" + route, new byte[0]).statusCode())
                    .as(route)
                    .isEqualTo(401);
        }
        assertThat(http.api("/authorities/3/duplicates").toString()).doesNotContain("Zyxwv");
        assertThat(ids(http.lookup("Zyxwv"))).isEmpty();
    }

    @Test
    void codesAmongTheNotesDoNotCrowdOutASentence() {
        Http http = library.load(
                person("1", "Kette, Dragotin", "830 ## $a1$a2$aDBSM$aOENAK$aNot the chemist."),
                person("2", "Kette, Dragotin"));
        assertThat(http.staff("/authorities/1/compare?with=2").get("evidence").toString())
                .contains("Not the chemist.", "more notes in 1: 1");
    }
}
