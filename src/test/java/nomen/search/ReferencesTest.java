package nomen.search;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Http.ids;
import static nomen.testing.Http.json;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;

class ReferencesTest extends Behaviour {
    private static List<String> seeAlso(Http http, String id) {
        return each(http.record(id).get("seeAlso"), "/id", "/heading", "/relation", "/phrase");
    }

    @Test
    void eachCodeLeadsFromTheVariantWithItsOppositesPhrase() {
        Map<String, String> phrases = new TreeMap<>(
                Map.of("a", "later name", "b", "earlier name", "d", "full form", "e", "real name", "f", "pseudonym"));
        phrases.putAll(Map.of(
                "i",
                "secular name",
                "m",
                "name in religion",
                "j",
                "name before marriage",
                "k",
                "married name",
                "l",
                "the authors' real names"));
        Http http = library.load(person(
                "1",
                "Heading, The",
                Stream.concat(phrases.keySet().stream(), Stream.of("z"))
                        .map(code -> "400 #0 $5" + code + "$aVariant" + code)
                        .toArray(String[]::new)));
        phrases.forEach(
                (code, phrase) -> assertThat(at(http.first("variant" + code), "/reference/kind", "/reference/phrase"))
                        .isEqualTo("see | See under " + phrase + ":"));
        assertThat(at(http.first("variantz"), "/matched/relation", "/reference/phrase"))
                .isEqualTo("- | See:");
    }

    @Test
    void phrasesFollowTheParameterThenTheHeader() {
        Http http = library.load(person("1", "Voranc, Prežihov", "400 #1 $5f$aKuhar$bLovro"));
        Map.of(
                        "sl",
                        "Glej pod psevdonimom:",
                        "bg",
                        "Виж под псевдоним:",
                        "sr",
                        "Види под псеудонимом:",
                        "sr-Latn-RS",
                        "Vidi pod pseudonimom:",
                        "xx",
                        "See under pseudonym:")
                .forEach((language, phrase) -> assertThat(
                                at(http.first("lovro kuhar", "lang=" + language), "/reference/phrase"))
                        .isEqualTo(phrase));
        assertThat(at(
                        http.api("/lookup?q=kuhar", "Accept-Language: de, sl;q=0.8, en;q=0.5"),
                        "/hits/0/reference/phrase"))
                .isEqualTo("Glej pod psevdonimom:");
        assertThat(at(http.record("1"), "/display")).isEqualTo("Voranc, Prežihov\n< Kuhar, Lovro (real name)");
    }

    @Test
    void seeAlsoRunsBothWaysInEitherOrderOfArrival() {
        MarcRecord tracing = person("1", "Dodgson, Charles", "500 #1 $5e$0Wrote as$aCarroll$bLewis");
        MarcRecord traced = person("2", "Carroll, Lewis");
        assertThat(seeAlso(library.load("a", tracing), "a:1"))
                .containsExactly("- | Carroll, Lewis | pseudonym | Wrote as");
        library.load("a", traced);
        Http http = library.load("b", traced, tracing);
        for (String source : List.of("a:", "b:")) {
            assertThat(seeAlso(http, source + "1"))
                    .containsExactly(source + "2 | Carroll, Lewis | pseudonym | Wrote as");
            assertThat(seeAlso(http, source + "2"))
                    .containsExactly(source + "1 | Dodgson, Charles | real-name | See also under real name:");
        }
        JsonNode reply = http.lookup("Lewis Carroll", "source=a");
        assertThat(at(reply, "/outcome")).isEqualTo("unique");
        assertThat(each(reply.get("hits"), "/id", "/matched/role", "/reference/kind"))
                .containsExactly("a:2 | authorized | -", "a:1 | related | see-also");
        assertThat(at(http.lookup("Lewis Carroll"), "/outcome")).isEqualTo("ambiguous");
    }

    @Test
    void aLinkWithoutANumberNeedsExactlyOneBearer() {
        Http http = library.load(
                person("1", "Novak, Ana", "500 #1 $aNovak$bIvan"),
                person("2", "Novak, Ivan"),
                person("3", "Novak, Ivan"));
        assertThat(seeAlso(http, "1")).containsExactly("- | Novak, Ivan | - | See also:");
        assertThat(seeAlso(http, "2")).isEmpty();
    }

    @Test
    void textualReferencesStandInForSuppressedTracings() {
        Http http = library.load(
                comarc(
                        "1",
                        "001 ## $an$by$ca",
                        "200 #1 $aHibbert$bEleanor",
                        "310 0# $aWrote as$bHolt, Victoria$bPlaidy, Jean"),
                person("2", "Holt, Victoria", "400 #1 $5z0$aHibbert$bEleanor", "305 0# $aAlso wrote as$bPlaidy, Jean"),
                person("3", "Plaidy, Jean", "400 #1 $5z0$aHibbert$bEleanor"),
                person("4", "Carr, Philippa", "500 #1 $5z0$aPlaidy$bJean"),
                comarc("5", "001 ## $an$bz$ca", "200 #0 $aMac", "320 ## $aTry also Mc."));
        JsonNode reply = http.lookup("Hibbert, Eleanor");
        assertThat(at(reply, "/outcome")).isEqualTo("ambiguous");
        assertThat(each(reply.get("hits"), "/id", "/kind", "/reference/kind"))
                .containsExactly("1 | reference | -", "2 | authority | -", "3 | authority | -");
        assertThat(each(reply.at("/hits/0/see"), "/id", "/phrase")).containsExactly("2 | Wrote as", "3 | Wrote as");
        assertThat(seeAlso(http, "2")).containsExactly("3 | Plaidy, Jean | - | Also wrote as");
        assertThat(seeAlso(http, "3")).isEmpty();
        assertThat(at(http.first("mac"), "/kind", "/notes/0/kind", "/notes/0/text"))
                .isEqualTo("explanatory | explanatory | Try also Mc.");
    }

    @Test
    void mergesAreFollowedThroughChainsAndLoopsEnd() {
        Http http = library.load(
                person("1", "Oldest, Name", "001 ## $ad$bx$ca$x2"),
                person("2", "Older, Name", "001 ## $ad$bx$ca$x3"),
                person("3", "Living, Name"),
                person("4", "Friend, A", "500 #1 $31$aOldest$bName"),
                person("5", "Ping, Loop", "001 ## $ad$bx$ca$x6"),
                person("6", "Pong, Loop", "001 ## $ad$bx$ca$x5"));
        assertThat(http.get("/api/v1/authorities/1?lang=sl").headers().firstValue("Location"))
                .hasValue("/api/v1/authorities/3?lang=sl");
        assertThat(at(http.first("Oldest, Name"), "/id", "/matched/role", "/reference/kind"))
                .isEqualTo("3 | former | see");
        assertThat(seeAlso(http, "4")).containsExactly("3 | Living, Name | - | See also:");
        assertThat(seeAlso(http, "3")).containsExactly("4 | Friend, A | - | See also:");
        assertThat(Stream.of("1", "5", "9")
                        .map(id -> http.get("/api/v1/authorities/" + id).statusCode()))
                .containsExactly(301, 410, 404);
        assertThat(at(http.lookup("Ping, Loop"), "/outcome")).isEqualTo("none");
    }

    @Test
    void aSplitHeadingOffersItsChoicesAndADateDecides() {
        Http http = library.load(
                person("1", "Horvat, Irena", "001 ## $ar$bx$ca", "835 ## $bHorvat, Irena, 1950-$bHorvat, Irena, 1971-"),
                person("2", "Horvat, Irena, 1950-", "836 ## $bKranjc, Irena, 1950-"),
                person("3", "Horvat, Irena, 1971-"));
        HttpResponse<String> choices = http.get("/api/v1/authorities/1");
        assertThat(choices.statusCode()).isEqualTo(300);
        assertThat(each(json(choices.body()).get("choices"), "/id")).containsExactly("2", "3");
        assertThat(at(http.lookup("Horvat, Irena"), "/outcome")).isEqualTo("ambiguous");
        assertThat(at(http.lookup("Horvat, Irena, 1971-"), "/outcome", "/hits/0/id"))
                .isEqualTo("unique | 3");
        assertThat(at(http.lookup("Horvat, Irena, 1999-"), "/outcome")).isEqualTo("approximate");
        assertThat(at(http.lookup("Irena Kranjc"), "/outcome", "/hits/0/id", "/hits/0/matched/role"))
                .isEqualTo("unique | 2 | former");
    }

    @Test
    void marc21LinksByPrefixedNumbersAndKeepsAttributesOut() {
        Http http = library.load(
                marc21(
                        "11",
                        "003 XX-1",
                        "010 ## $zn  99 ",
                        "100 1# $aMann, Thomas",
                        "500 1# $wr$iBrother:$0(XX-1)12$aMann, H.",
                        "500 1# $0(YY)13$aOther, Agency",
                        "550 ## $aNovelist$4berc"),
                marc21("12", "100 1# $aMann, Heinrich"),
                marc21("13", "100 1# $aUnrelated, Record"));
        assertThat(seeAlso(http, "11"))
                .containsExactly("12 | Mann, Heinrich | - | Brother:", "- | Other, Agency | - | See also:");
        assertThat(seeAlso(http, "12")).containsExactly("11 | Mann, Thomas | - | See also:");
        assertThat(ids(http.lookup("Novelist"))).isEmpty();
        assertThat(at(http.record("11"), "/description")).isEqualTo("Novelist");
        assertThat(http.get("/api/v1/authorities/n99").statusCode()).isEqualTo(301);
        assertThat(at(http.first("n 99"), "/id", "/matched/role")).isEqualTo("11 | identifier");
    }

    @Test
    void parallelRecordsAreOneEntityAndHeadingsFollowTheScript() {
        Http http = library.load(
                comarc(
                        "1",
                        "200 #1 $7cb$aКиш$bДанило",
                        "200 #1 $7ba$aKiš$bDanilo",
                        "700 #1 $32$9hun$aKiss$bDániel",
                        "400 #1 $9fre$aKich$bDanilo",
                        "400 #1 $aKiš$bD."),
                person("2", "Kiss, Dániel", "700 #1 $aKiš$bDanilo"));
        assertThat(at(http.lookup("danilo kis"), "/outcome", "/hits/0/heading", "/hits/0/script"))
                .isEqualTo("unique | Kiš, Danilo | Latn");
        assertThat(at(http.first("danilo kis", "script=cyrl"), "/heading")).isEqualTo("Киш, Данило");
        assertThat(each(http.record("1").get("otherForms"), "/text", "/language", "/id"))
                .containsExactly("Kiš, Danilo | - | -", "Kiss, Dániel | hun | 2");
        assertThat(each(http.api("/authorities/1?textLanguage=fra").get("variants"), "/text"))
                .containsExactly("Kich, Danilo", "Kiš, D.");
        assertThat(each(http.api("/authorities/1?textLanguage=eng").get("variants"), "/text"))
                .containsExactly("Kiš, D.");
    }

    @Test
    void seeAlsoIsCappedAndPaged() {
        Stream<MarcRecord> members = IntStream.range(100, 170)
                .mapToObj(n -> person("m" + n, "Member" + n + ", A", "510 02 $3hub$5xxxk$aAcademy"));
        Http http = library.load(Stream.concat(members, Stream.of(comarc("hub", "210 02 $aAcademy")))
                .toArray(MarcRecord[]::new));
        assertThat(http.record("hub").get("seeAlso")).hasSize(50);
        assertThat(at(http.record("hub"), "/seeAlsoCount", "/seeAlso/0/relation"))
                .isEqualTo("70 | member");
        assertThat(each(http.api("/authorities/hub/see-also?offset=68").get("seeAlso"), "/id"))
                .containsExactly("m168", "m169");
    }
}
