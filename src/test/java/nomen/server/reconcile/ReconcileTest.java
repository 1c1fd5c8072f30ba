package nomen.server.reconcile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Http.at;
import static nomen.testing.Http.encode;
import static nomen.testing.Http.json;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Schemas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each reply is also checked against openapi.json, which restates what the protocol's schemas require. */
class ReconcileTest extends Behaviour {
    private Http http;

    @BeforeEach
    void load() {
        http = library.load(
                person("1", "Novak, Ana, 1950-", "830 ## $aSECRET"),
                person("2", "Novak, Ana, 1980-", "035 ## $a(X)77"),
                person("3", "Чехов, Антон", "400 #0 $aЧехонте <b>"),
                person("4", "Kos, Jan", "120 ## $bb"));
    }

    private JsonNode post(String parameter, String json) {
        return Schemas.check(
                http,
                "POST",
                "/reconcile",
                http.send("POST", "/reconcile", (parameter + "=" + encode(json.replace('\'', '"'))).getBytes(UTF_8)));
    }

    private JsonNode get(String path) {
        return Schemas.check(http, "GET", path.replaceFirst("\\?.*", ""), http.get(path));
    }

    @Test
    void aMatchIsClaimedOnlyWhenItIsSafe() {
        Map.of(
                        "'query':'Anton Chekhov'",
                        "3 | true",
                        "'query':'Anton Chekhof'",
                        "3 | false",
                        "'query':'Ana Novak'",
                        "1 | false",
                        "'query':'Kos, Jan'",
                        "4 | false",
                        "'query':'2'",
                        "2 | true",
                        "'query':'Ana Novak','type':'person','properties':[{'pid':'birth','v':1980}]",
                        "2 | true",
                        "'query':'Ana Novak','properties':[{'pid':'identifier','v':{'id':'(X)77'}}]",
                        "2 | true",
                        "'query':'Anton Chekhov','properties':[{'pid':'identifier','v':'(X)77'}]",
                        "2 | false",
                        "'query':'Ana Novak','type':'place'",
                        "- | -")
                .forEach((query, expected) -> assertThat(
                                at(post("queries", "{'q0':{" + query + "}}"), "/q0/result/0/id", "/q0/result/0/match"))
                        .as(query)
                        .isEqualTo(expected));
        assertThat(at(post("queries", "[oops"), "/parameter")).isEqualTo("queries");
    }

    @Test
    void theOtherServicesAnswer() {
        assertThat(at(get("/reconcile"), "/versions/0", "/view/url")).isEqualTo("0.2 | " + http.url() + "/?id={{id}}");
        assertThat(at(get("/reconcile/suggest/entity?prefix=nov&cursor=1"), "/result/0/id"))
                .isEqualTo("2");
        assertThat(at(get("/reconcile/suggest/type?prefix=pers"), "/result/0/id"))
                .isEqualTo("person");
        assertThat(at(get("/reconcile/suggest/property?prefix=birth"), "/result/0/id"))
                .isEqualTo("birth");
        assertThat(get("/reconcile/properties?type=person&limit=2").get("properties"))
                .hasSize(2);
        assertThat(at(
                        post("extend", "{'ids':['1','none'],'properties':[{'id':'birth'}]}"),
                        "/rows/1/birth/0/str",
                        "/meta/0/name"))
                .isEqualTo("1950 | Date of birth");
        assertThat(http.get("/reconcile/preview?id=3").body()).contains("Чехонте &lt;b&gt;");
        assertThat(http.get("/reconcile/preview?id=1").body()).doesNotContain("SECRET");
        assertThat(at(get("/opensearch/suggest?q=chek"), "/0", "/1/0", "/3/0"))
                .isEqualTo("chek | Чехов, Антон | " + http.url() + "/?id=3");
        assertThat(http.get("/opensearch.xml").body()).contains(http.url() + "/opensearch/suggest?q={searchTerms}");
    }
}
