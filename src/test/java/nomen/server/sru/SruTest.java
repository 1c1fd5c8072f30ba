package nomen.server.sru;

import static nomen.testing.Http.encode;
import static nomen.testing.Http.ids;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nomen.config.Setting;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Program;
import nomen.testing.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SruTest extends Behaviour {
    private Http http;

    @BeforeEach
    void load() {
        http = library.load(
                person("1", "Voranc, Prežihov, 1893-1950", "400 #1 $5f$aKuhar$bLovro", "830 ## $aSECRET"),
                person("2", "Kuhar, Zala"),
                person("3", "Кухар, Иван"),
                comarc("4", "210 02 $aKuhar Press"),
                marc21("n 5", "100 1# $aMann, Thomas", "667 ## $aSECRET"));
    }

    private static List<String> all(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private String search(String query, String more) {
        return http.get("/sru/unimarc?version=1.2&operation=searchRetrieve&query=" + encode(query) + more)
                .body();
    }

    @Test
    void cqlFindsRecordsWithTrueCounts() {
        Map.of(
                        "kuhar",
                        "1 2 3 4",
                        "bath.personalName = kuhar",
                        "1 2 3",
                        "name = \"kuh* lov*\"",
                        "1",
                        "name == \"Zala Kuhar\"",
                        "2",
                        "name == kuhar",
                        "",
                        "authorcorp any \"press mann\"",
                        "4",
                        "kuhar NOT (zala or press) and personal all \"voranc 1893\"",
                        "1",
                        "rec.id = \"n 5\"",
                        "n5",
                        "secret",
                        "",
                        "cql.allRecords = 1",
                        "1 2 3 4 n5")
                .forEach((query, ids) -> {
                    String reply = search(query, "");
                    assertThat(all(reply, "tag=\"001\">([^<]*)"))
                            .as(query)
                            .containsExactlyInAnyOrderElementsOf(Setting.words(ids));
                    assertThat(all(reply, "numberOfRecords>(\\d+)"))
                            .containsExactly(Integer.toString(Setting.words(ids).size()));
                    assertThat(reply).doesNotContain("SECRET");
                });
        List<String> paged = IntStream.rangeClosed(1, 4)
                .boxed()
                .flatMap(start ->
                        all(search("kuhar", "&maximumRecords=1&startRecord=" + start), "tag=\"001\">([^<]*)").stream())
                .toList();
        assertThat(paged).isEqualTo(all(search("kuhar", ""), "tag=\"001\">([^<]*)"));
        assertThat(http.get("/sru/marc21?query=mann").body())
                .contains("search-ws/sruResponse")
                .contains("Mann, Thomas")
                .doesNotContain("SECRET");
    }

    @Test
    void faultsAreDiagnostics() {
        Map.of(
                        "operation=update",
                        4,
                        "version=3&query=a",
                        5,
                        "query=a&startRecord=x",
                        6,
                        "operation=searchRetrieve",
                        7,
                        "query=(a",
                        10,
                        "query=" + "(".repeat(500),
                        13,
                        "query=isbn%3D1",
                        16,
                        "query=name%3Ea",
                        19,
                        "query=kuhar&startRecord=9",
                        61,
                        "query=a&recordSchema=dc",
                        66)
                .forEach((query, code) -> assertThat(
                                all(http.get("/sru/comarc?" + query).body(), "diagnostic/1/(\\d+)"))
                        .as(query)
                        .containsExactly(code.toString()));
        assertThat(http.get("/sru/comarc").body()).contains("<database>sru/comarc</database>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"soap 1.1", "soap 1.2", "get 1.2", "post 1.2", "get 2.0"})
    void yazSearchesAndScans(String way) throws Exception {
        ProcessBuilder zoomsh = new ProcessBuilder(
                Tools.require("zoomsh").toString(),
                "-e",
                "set sru " + way.split(" ", -1)[0],
                "set sru_version " + way.split(" ", -1)[1],
                "connect " + http.url() + "/sru/marc21",
                "search cql:authorpersonal=\"lovro kuhar\"",
                "show 0 1",
                "set number 2",
                "scan cql:personal=kuhar",
                "quit");
        Program.Result result = Program.run(zoomsh, new byte[0]);
        assertThat(result.out())
                .as(result.err())
                .contains(": 1 hits")
                .contains(">Voranc, Prežihov,<")
                .contains("Kuhar, Lovro 1")
                .contains("Kuhar, Zala 1")
                .doesNotContain("error");
    }
}
