package nomen.upkeep;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nomen.duplicates.JudgedPairs;
import nomen.duplicates.Sweep;
import nomen.search.AuthorityFile;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;

class DecisionsTest extends Behaviour {
    private Http three() {
        return library.load(
                person("1", "Kette, Dragotin"), person("2", "Kette, Dragotin"), person("3", "Kette, Dragotin"));
    }

    private static List<String> merges(Http http) {
        return http.csv("/decisions?format=csv").stream()
                .skip(1)
                .map(row -> row.substring(0, 3) + row.substring(row.lastIndexOf(',')))
                .toList();
    }

    @Test
    void aPairDecidedDifferentIsOnlyANamesake() {
        Http http = three();
        http.decide("1", "2", "different");
        assertThat(each(http.api("/authorities/2/duplicates").get("candidates"), "/id", "/verdict"))
                .containsExactly("3 | possible", "1 | namesake");
        assertThat(at(http.api("/authorities/1/compare?with=2"), "/verdict")).isEqualTo("namesake");
        List<String> reported = new ArrayList<>();
        try (AuthorityFile file = new AuthorityFile(library.index().view(), Records.RULES);
                Sweep sweep = new Sweep(file, new Sweep.Selection(List.of(), JudgedPairs.NONE))) {
            sweep.read(steps -> {});
            sweep.compare(steps -> {});
            sweep.forEachPair(pair -> reported.add(pair.a() + pair.b()));
        }
        assertThat(reported).containsExactly("13", "23");
    }

    @Test
    void aDecisionMergesNothingAndIsNoChangeOfTheRecords() {
        Http http = three();
        JsonNode status = http.api("/status");
        http.decide("1", "2", "same", "keep", "1");
        assertThat(http.api("/status")).isEqualTo(status);
        assertThat(at(http.record("2"), "/id")).isEqualTo("2");
    }

    @Test
    void aLaterDecisionReplacesAnEarlierOneInEitherOrder() {
        Http http = three();
        http.decide("1", "2", "same", "keep", "1");
        http.decide("2", "1", "different", "keep", "1");
        assertThat(each(http.staff("/decisions").get("decisions"), "/decision", "/keep"))
                .containsExactly("different | -");
    }

    @Test
    void chainedMergesGoStraightToTheRecordThatIsLeft() {
        Http http = three();
        http.decide("1", "2", "same", "keep", "2");
        http.decide("2", "3", "same", "keep", "3");
        assertThat(merges(http)).containsExactlyInAnyOrder("3,1,", "3,2,");
    }

    @Test
    void mergesThatContradictEachOtherCarryAWarning() {
        Http http = three();
        http.decide("1", "2", "same", "keep", "2");
        http.decide("1", "3", "same", "keep", "3");
        assertThat(merges(http)).hasSize(2).allMatch(row -> row.contains("do not agree"));
        http.decide("1", "3", "same", "keep", "1");
        http.decide("2", "3", "different");
        assertThat(merges(http)).hasSize(2).allMatch(row -> row.contains("decided different"));
    }

    @Test
    void aMergeThatIsDoneOrNotWantedIsNotListed() {
        Http http = three();
        http.decide("1", "2", "same", "keep", "1");
        http.decide("1", "3", "same");
        library.load(person("2", "Kette, Dragotin", "001 ## $ad$bx$ca$x1"));
        assertThat(merges(http)).isEmpty();
        assertThat(each(http.staff("/decisions").get("decisions"), "/stands")).containsExactly("false", "true");
    }

    @Test
    void aNoteStaysTextInASpreadsheet() {
        Http http = three();
        http.decide("1", "2", "same", "keep", "1", "note", "=HYPERLINK(\"x\")");
        assertThat(http.csv("/decisions?format=csv&separator=;").get(1)).contains(";\"'=HYPERLINK(\"\"x\"\")\";");
    }

    @Test
    void badInputIsNamed() {
        Http http = three();
        Map.of(
                        "[]",
                        "JSON object",
                        "{'b':'2','decision':'same'}",
                        "'a'",
                        "{'a':'1','b':2,'decision':'same'}",
                        "'b'",
                        "{'a':'1','b':'9','decision':'same'}",
                        "'b'",
                        "{'a':'1','b':'1','decision':'same'}",
                        "two records",
                        "{'a':'1','b':'2','decision':'maybe'}",
                        "'decision'",
                        "{'a':'1','b':'2','decision':'same','keep':'3'}",
                        "'keep'",
                        "{'a':'1','b':'2','decision':'same','note':'" + "x".repeat(2001) + "'}",
                        "'note'")
                .forEach((body, named) -> {
                    HttpResponse<String> reply = http.post("/decisions", body.replace('\'', '"'));
                    assertThat(reply.statusCode()).as(body).isEqualTo(400);
                    assertThat(reply.body()).contains(named);
                });
        assertThat(http.staff("/decisions").get("decisions")).isEmpty();
    }

    @Test
    void aChainThatIsCarriedOutInPartKeepsItsOtherRows() {
        Http http = three();
        http.decide("1", "2", "same", "keep", "2");
        library.load(person("2", "Kette, Dragotin", "001 ## $ad$bx$ca$x3"));
        assertThat(merges(http)).containsExactly("3,1,");
        library.load(person("2", "Kette, Dragotin", "001 ## $ad$bx$ca"));
        assertThat(merges(http)).singleElement().asString().contains("is gone");
    }

    @Test
    void aMisspeltKeyIsRefused() {
        assertThat(three().post("/decisions", "{\"a\":\"1\",\"b\":\"2\",\"decision\":\"same\",\"kep\":\"1\"}")
                        .body())
                .contains("400", "\"parameter\":\"kep\"");
    }
}
