package nomen.search;

import static nomen.testing.Http.at;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;

class OutcomeTest extends Behaviour {
    private static String outcome(Http http, String query) {
        return at(http.lookup(query), "/outcome", "/hits/0/id");
    }

    @Test
    void aLikeNameIsFoundButIsNotUnique() {
        Http http =
                library.load(person("1", "Henry, James"), marc21("2", "151 ## $aGeorgia"), marc21("3", "150 ## $aC++"));
        assertThat(outcome(http, "James, Henry")).isEqualTo("approximate | 1");
        assertThat(outcome(http, "Georgia (Republic)")).isEqualTo("approximate | 2");
        assertThat(outcome(http, "C#")).isEqualTo("approximate | 3");
    }

    @Test
    void aRecordThatAgreesInFullOutweighsBarerNamesakes() {
        Http http = library.load(person("1", "Smith, John"), person("2", "Smith, John, 1950-"));
        assertThat(outcome(http, "Smith, John, 1950-")).isEqualTo("unique | 2");
        assertThat(outcome(http, "Smith, John")).startsWith("ambiguous");
    }

    @Test
    void aNameIsNotUniqueForTheWifeSpiritOrSchoolThatGoesByIt() {
        Http http = library.load(
                marc21("1", "100 1# $aKos, Ana", "400 1# $aKos, Peter,$cMrs."),
                marc21("2", "100 1# $aRus, Ivan,$d1859-1930$c(Spirit)"),
                marc21("3", "100 0# $aTizian,$cSchool of"));
        assertThat(outcome(http, "Peter Kos")).isEqualTo("approximate | 1");
        assertThat(outcome(http, "Rus, Ivan, 1859-1930")).isEqualTo("approximate | 2");
        assertThat(outcome(http, "Tizian")).isEqualTo("approximate | 3");
        assertThat(outcome(http, "Kos, Peter, Mrs.")).isEqualTo("unique | 1");
    }

    @Test
    void aCharacterOrASchoolTeacherBearsTheirOwnName() {
        Http http = library.load(
                marc21("1", "100 1# $aKrpan, Martin$c(Fictitious character)"),
                marc21("2", "100 1# $aKos, Ana$c(School teacher)"));
        assertThat(outcome(http, "Martin Krpan")).isEqualTo("unique | 1");
        assertThat(outcome(http, "Ana Kos")).isEqualTo("unique | 2");
    }

    @Test
    void aCrowdOfNearNamesHidesNoBearer() {
        Stream<MarcRecord> crowd = IntStream.range(0, 400)
                .mapToObj(i -> person("c" + i, "Wang, Wei " + (char) ('A' + i / 20) + "a" + (char) ('a' + i % 20)));
        Http http =
                library.load(Stream.of(Stream.of(person("a", "Wang, Wei")), crowd, Stream.of(person("z", "Wang, Wei")))
                        .flatMap(records -> records)
                        .toArray(MarcRecord[]::new));
        assertThat(at(http.lookup("Wang, Wei", "limit=1"), "/outcome", "/more")).isEqualTo("ambiguous | true");
        assertThat(at(http.lookup("Wang", "offset=391"), "/more")).isEqualTo("true");
        assertThat(at(http.lookup("Wang", "offset=392"), "/more")).isEqualTo("false");
    }

    @Test
    void anUnnumberedTracingResolvesOnlyToAHeadingThatAgreesInFull() {
        Http http = library.load(
                person("1", "Henry, James"),
                person("2", "McDonagh, Ann"),
                comarc("3", "200 #1 $aKos$bAna", "500 #1 $aJames$bHenry", "500 #1 $aMc Donagh$bAnn"));
        assertThat(Http.each(http.record("3").get("seeAlso"), "/id")).containsExactly("-", "2");
        assertThat(Http.each(http.record("2").get("seeAlso"), "/id")).containsExactly("3");
        assertThat(http.record("1").get("seeAlso")).isEmpty();
    }

    @Test
    void reconciliationMatchesOnlyABearer() {
        Http http = library.load(person("1", "Henry, James"));
        String queries = "{\"a\": {\"query\": \"James, Henry\"}, \"b\": {\"query\": \"James Henry\"}}";
        assertThat(at(
                        Http.json(http.get("/reconcile?queries=" + Http.encode(queries))
                                .body()),
                        "/a/result/0/match",
                        "/b/result/0/match"))
                .isEqualTo("false | true");
    }
}
