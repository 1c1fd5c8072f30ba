package nomen.search;

import static nomen.testing.Http.at;
import static nomen.testing.Http.ids;
import static nomen.testing.Http.json;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;

class NarrowingTest extends Behaviour {
    private Http novaks() {
        library.load(
                person("1", "Novak, Ana, 1799-1850", "101 ## $aslv", "102 ## $asvn", "120 ## $aa$ba"),
                person("2", "Novak, Jan, 1850-1920", "101 ## $acze", "102 ## $acze", "120 ## $ab$ba"),
                person("3", "Novak, Eva"),
                comarc("4", "001 ## $an$bx$cb", "210 02 $aNovak Press"),
                person("5", "Novakova, Anica", "001 ## $ad$bx$ca$x1"));
        return library.load(
                "gnd",
                marc21(
                        "6",
                        "024 7# $a12345678$2viaf",
                        "043 ## $cXA-DE-BY",
                        "100 1# $aNovak, Karl,$d1825-1899",
                        "375 ## $aMales",
                        "377 ## $ager"));
    }

    @Test
    void eachFilterNarrowsLookupAndSuggestAlike() {
        Http http = novaks();
        Map.of(
                        "born=1800-1850", "2 gnd:6",
                        "born=1799&died=1800-1899", "1",
                        "country=SI", "1",
                        "country=deu", "gnd:6",
                        "entityLanguage=cs", "2",
                        "gender=male", "2 gnd:6",
                        "gender=male&source=gnd", "gnd:6",
                        "type=corporate,place", "4",
                        "born=-0500-1799", "1")
                .forEach((filter, expected) -> {
                    assertThat(ids(http.lookup("Novak", filter)))
                            .as(filter)
                            .containsExactlyInAnyOrder(expected.split(" ", -1));
                    assertThat(ids(http.suggest("nov", filter)))
                            .as(filter)
                            .containsExactlyInAnyOrder(expected.split(" ", -1));
                });
    }

    @Test
    void filtersHoldForWholeNamesIdentifiersAndFormerHeadings() {
        Http http = novaks();
        assertThat(ids(http.lookup("Novak, Ana", "gender=male"))).doesNotContain("1");
        assertThat(ids(http.lookup("viaf 12345678", "born=1825"))).containsExactly("gnd:6");
        assertThat(ids(http.lookup("viaf 12345678", "born=1826"))).isEmpty();
        assertThat(ids(http.suggest("Novakova Anic", "born=1799"))).containsExactly("1");
        assertThat(ids(http.suggest("Novakova Anic", "born=1850"))).doesNotContain("1");
    }

    @Test
    void aFilterMakesOneOfTwoNamesakesUnique() {
        Http http = library.load(person("1", "Strauss, Johann, 1804-1849"), person("2", "Strauss, Johann, 1825-1899"));
        assertThat(at(http.lookup("Johann Strauss", "born=1820-1830"), "/outcome", "/hits/0/id"))
                .isEqualTo("unique | 2");
    }

    @Test
    void facetsCountEveryHitAndNotJustThePage() {
        Http http = library.load(
                "a",
                IntStream.range(0, 450)
                        .mapToObj(i -> person("p" + i, "Novak, Ana, " + (1500 + i) + "-"))
                        .toArray(MarcRecord[]::new));
        library.load("b", comarc("4", "001 ## $an$bx$cb", "210 02 $aNovak Press"));
        JsonNode reply = http.lookup("Novak", "facets=true", "limit=1");
        assertThat(at(reply, "/total", "/totalIsExact", "/facets/type/person", "/facets/source/b"))
                .isEqualTo("451 | true | 450 | 1");
        assertThat(at(http.lookup("Novak", "facets=true", "born=1595-1811"), "/total"))
                .isEqualTo("217");
        assertThat(http.lookup("Novak").has("total")).isFalse();
    }

    @Test
    void aBadFilterIsNamed() {
        Http http = novaks();
        for (String filter : List.of(
                "born=soon",
                "died=1900-1800",
                "country=Slovenia",
                "entityLanguage=slovene",
                "gender=x",
                "group=name",
                "facets=yes",
                "type=person,")) {
            assertThat(at(json(http.get("/api/v1/lookup?q=Novak&" + filter).body()), "/status", "/parameter"))
                    .isEqualTo("400 | " + filter.replaceFirst("=.*", ""));
        }
    }
}
