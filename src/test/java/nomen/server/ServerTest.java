package nomen.server;

import static nomen.testing.Http.STAFF;
import static nomen.testing.Http.at;
import static nomen.testing.Http.ids;
import static nomen.testing.Http.json;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;

class ServerTest extends Behaviour {
    @Test
    void badRequestsGetProblemDocumentsThatNameTheParameter() {
        Http http = library.load(person("1", "Kette, Dragotin"));
        Map.of(
                        "",
                        "q",
                        "q=a&limit=101",
                        "limit",
                        "q=a&limit=x",
                        "limit",
                        "q=a&type=dog",
                        "type",
                        "q=a&script=Latin1",
                        "script",
                        "q=a&offset=-1",
                        "offset",
                        "q=%FF",
                        "q",
                        "q=" + "a".repeat(501),
                        "q")
                .forEach((query, parameter) -> {
                    HttpResponse<String> reply = http.get("/api/v1/lookup?" + query);
                    assertThat(reply.headers().firstValue("Content-Type")).hasValue("application/problem+json");
                    assertThat(at(json(reply.body()), "/status", "/parameter")).isEqualTo("400 | " + parameter);
                });
        assertThat(at(json(http.get("/api/v1/lookup?q=" + "a".repeat(40_000)).body()), "/status"))
                .isEqualTo("400");
        assertThat(at(json(http.get("/nowhere").body()), "/status")).isEqualTo("404");
        assertThat(at(http.lookup("?!"), "/outcome")).isEqualTo("none");
    }

    @Test
    void readRoutesAllowAnyOrigin() {
        Http http = library.load(person("1", "Kette, Dragotin"));
        assertThat(http.get("/health").headers().firstValue("Access-Control-Allow-Origin"))
                .hasValue("*");
        assertThat(http.send("OPTIONS", "/api/v1/suggest", new byte[0]).statusCode())
                .isEqualTo(204);
    }

    @Test
    void onlyStaffSeeStaffFields() {
        Http http = library.load(
                person(
                        "1",
                        "Kette, Dragotin",
                        "830 ## $aSECRET",
                        "915 #1 $aSECRET",
                        "856 4# $uhttp://example.org/$kSECRET$lSECRET$xSECRET"),
                marc21("2", "100 1# $aMurn, Josip", "667 ## $aSECRET", "880 ## $6667-01$aSECRET", "999 ## $aSECRET"));
        for (String path : List.of("1", "1?format=marcxml", "2", "2?format=marcxml")) {
            assertThat(http.get("/api/v1/authorities/" + path).body()).doesNotContain("SECRET");
            assertThat(http.get("/api/v1/authorities/" + path, "Authorization: Bearer wrong")
                            .body())
                    .doesNotContain("SECRET");
            assertThat(http.get("/api/v1/authorities/" + path, STAFF).body()).contains("SECRET");
        }
        assertThat(http.get("/api/v1/authorities/1?format=marcxml").body()).contains("http://example.org/");
        assertThat(ids(http.lookup("secret"))).isEmpty();
    }

    @Test
    void statusCountsBySourceAndTypeAndAnIdLoadedAgainCountsOnce() {
        library.load(
                "a",
                person("1", "Kette, Dragotin"),
                comarc("2", "210 02 $aMatica"),
                person("3", "Gone, One", "001 ## $ad$bx$ca"));
        Http http = library.load("a", person("1", "Murn, Josip"));
        assertThat(at(http.api("/status"), "/records", "/deleted", "/sources/a/types/person", "/types/corporate"))
                .isEqualTo("2 | 1 | 1 | 1");
        assertThat(ids(http.lookup("Kette"))).isEmpty();
    }

    @Test
    void aPageThatTheBrowserHasIsNotSentAgainUnderTheWeakTagOfAProxy() {
        Http http = library.loadSample();
        String tag = http.get("/assets/app.js").headers().firstValue("ETag").orElseThrow();
        assertThat(http.get("/assets/app.js", "If-None-Match: W/" + tag.replace("W/", ""))
                        .statusCode())
                .isEqualTo(304);
    }
}
