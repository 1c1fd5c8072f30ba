package nomen.search;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Http.ids;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static nomen.testing.Records.unimarc;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.authority.EntityType;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;

class MatchingTest extends Behaviour {
    @Test
    void theSameNameIsExactHoweverItIsTyped() {
        Map<String, List<String>> spellings = Map.of(
                "Gołąb, Zbigniew, 1923-1994",
                        List.of("ZBIGNIEW GOLAB", "Goła\u0328b; \"Zbigniew*", "Gołąb, Zbigniew (1923-1994)"),
                "T︠S︡vetaeva, Marina", List.of("Tsvetaeva Marina", "t͡svetaeva, marina"),
                "Gogolʹ, Nikolaĭ", List.of("Gogol', Nikolai", "Gogol’ Nikolai", "gogol nikolai"),
                "D'Annunzio, Gabriele", List.of("Gabriele Dannunzio", "D’Annunzio Gabriele"),
                "Ban, Ki-moon", List.of("Ban Ki Moon", "ban kimoon"),
                "夏目, 漱石", List.of("夏目漱石", "漱石 夏目", "夏 目 漱 石"),
                "박, 경리", List.of("박경리"),
                "مَحْفُوظ, نجيب", List.of("نجیب محفوظ", "محفـوظ، نجيب"),
                "עַגְנוֹן, שמואל", List.of("שמואל עגנון"),
                "Σεφέρης, Γιώργος", List.of("ΣΕΦΕΡΗΣ ΓΙΩΡΓΟΣ", "Σεφέρης Γιώργoς"));
        List<String> headings = List.copyOf(spellings.keySet());
        Http http = library.load(IntStream.range(0, headings.size())
                .mapToObj(i -> person("p" + i, headings.get(i)))
                .toArray(MarcRecord[]::new));
        spellings.forEach((heading, queries) -> queries.forEach(
                query -> assertThat(at(http.lookup(query), "/outcome", "/hits/0/id", "/hits/0/matched/quality"))
                        .as(query)
                        .isEqualTo("unique | p" + headings.indexOf(heading) + " | exact")));
        assertThat(at(http.lookup("目夏漱石"), "/outcome")).isNotEqualTo("unique");
    }

    @Test
    void wordsMustMatchWithinOneName() {
        Http http = library.load(person("1", "Sand, George", "400 #1 $aDupin$bAurore"));
        assertThat(ids(http.lookup("Sand, Aurore"))).isEmpty();
        assertThat(ids(http.suggest("dupin geo"))).isEmpty();
        assertThat(each(http.suggest("aurore dup").get("hits"), "/id", "/matched/quality", "/seeAlsoCount"))
                .containsExactly("1 | partial | -");
    }

    @Test
    void hitsComeInTheContractsOrder() {
        Http http = library.load(
                comarc("work", "240 ## $aKos, Janko$tPregled"),
                person("longer", "Kos, Janko Peter"),
                person("variant", "Other, One", "400 #1 $aKos$bJanko"),
                person("accented", "Koš, Janko"),
                person("typed", "Kos, Janko"));
        assertThat(ids(http.lookup("Kos, Janko"))).containsExactly("typed", "variant", "accented", "longer", "work");
        assertThat(ids(http.lookup("Koš, Janko")).get(0)).isEqualTo("accented");
        assertThat(ids(http.lookup("Kos, Janko", "type=work"))).containsExactly("work");
    }

    @Test
    void theBestAreFoundAmongManyAndPagesNeitherOverlapNorSkip() {
        Stream<MarcRecord> crowd = IntStream.range(0, 300).mapToObj(n -> person("c" + n, "Zupan, Ana Maria" + n));
        Http http = library.load(Stream.concat(
                        crowd,
                        Stream.of(
                                person("x", "Other, One", "400 #1 $aZupan$bAna"),
                                person("z", "Župan, Anabela Nina Eva")))
                .toArray(MarcRecord[]::new));
        assertThat(at(http.lookup("Ana Zupan"), "/outcome", "/hits/0/id", "/more"))
                .isEqualTo("unique | x | true");
        assertThat(ids(http.suggest("zupan ana")).get(0)).isEqualTo("x");
        assertThat(ids(http.suggest("ž")).get(0)).isEqualTo("z");
        List<String> paged = new ArrayList<>();
        for (int offset = 0; offset < 320; offset += 40) {
            paged.addAll(ids(http.lookup("Ana Zupan", "limit=40", "offset=" + offset)));
        }
        assertThat(paged).hasSize(301).doesNotHaveDuplicates();
    }

    @Test
    void identifiersAreQueries() {
        Http http = library.load(
                "src", unimarc("A 12/3\\4", "010 ## $a0000000121032683", "035 ## $a(XX)77", "200 #1 $aSomeone"));
        for (String query : List.of(
                "A 12/3\\4",
                "src:A12/3\\4",
                "0000 0001 2103 2683",
                "https://isni.org/isni/0000000121032683",
                "(XX)77")) {
            assertThat(at(http.lookup(query), "/outcome", "/hits/0/matched/role"))
                    .as(query)
                    .isEqualTo("unique | identifier");
        }
        assertThat(at(http.record("src:A12/3\\4"), "/heading")).isEqualTo("Someone");
    }

    @Test
    void theSampleShowsEveryType() {
        Http http = library.loadSample();
        assertThat(http.api("/status").get("types")).hasSize(EntityType.values().length);
        assertThat(at(http.first("vladimir pavsic"), "/reference/phrase", "/heading"))
                .startsWith("See under pseudonym: | Bor, Matej");
    }
}
