package nomen.duplicates;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Http.json;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static nomen.testing.Records.record;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;

/** Each kind of question that the search for duplicates puts to an engine, and the routes. */
class DuplicatesOnEachEngineTest extends Behaviour {
    /** Two records and their verdict. No row has anything to do with another. */
    private static final List<String[]> PAIRS =
            """
            200 #1 $aAndrić$bIvo$f1892-1975 | 200 #1 $aАндрић$bИво;190 11 $a1892 | same
            200 #1 $aMc Donagh$bMartin$f1970- | 200 #1 $aMcDonagh$bMartin$f1970- | same
            200 #0 $aM. Scribe$f1791-1861 | 200 #1 $aScribe$bEugène$f1791-1861 | possible
            200 #1 $aZorko$bM. | 200 #1 $aZorko$bMetka | possible
            200 #1 $aKos$bAna$r1 | 200 #1 $aRus$bEva$r1 | possible
            210 02 $aHarper & Brothers | 210 02 $aHarper and Brothers | possible
            210 02 $aMestni muzej$cIdrija | 210 02 $aMestni muzej$c(Idrija) | possible
            210 12 $aSlavistični kongres$d5$f1994 | 210 12 $aSlavistični kongres$d6$f1995 | namesake
            """.lines().map(line -> line.split(" \\| ", -1)).toList();

    private Http loadPairs() {
        return library.load(IntStream.range(0, PAIRS.size())
                .boxed()
                .flatMap(i -> Stream.of(
                        Comparing.written("a" + i, PAIRS.get(i)[0]), Comparing.written("b" + i, PAIRS.get(i)[1])))
                .toArray(MarcRecord[]::new));
    }

    @Test
    void eachRecordOfAPairFindsTheOtherAndNoMore() {
        Http http = loadPairs();
        for (int i = 0; i < PAIRS.size(); i++) {
            for (String[] way : List.of(new String[] {"a" + i, "b" + i}, new String[] {"b" + i, "a" + i})) {
                assertThat(each(
                                http.api("/authorities/" + way[0] + "/duplicates")
                                        .get("candidates"),
                                "/id",
                                "/verdict"))
                        .as(PAIRS.get(i)[0])
                        .containsExactly(way[1] + " | " + PAIRS.get(i)[2]);
            }
        }
    }

    @Test
    void theWholeIndexRunFindsAllButTheNamesakes() {
        loadPairs();
        assertThat(Comparing.named(Comparing.sweep(library, new Sweep.Selection(List.of(), JudgedPairs.NONE))))
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, PAIRS.size())
                        .filter(i -> !PAIRS.get(i)[2].equals("namesake"))
                        .mapToObj(i -> "a" + i + " b" + i)
                        .toList());
    }

    @Test
    void aHeadingIsCheckedByParameters() {
        Http http = library.load(person("1", "Ћопић, Бранко, 1915-1984"));
        assertThat(at(
                        http.api("/duplicates?name=Branko+Copic&birth=1915"),
                        "/candidates/0/verdict",
                        "/candidates/0/evidence/2"))
                .isEqualTo("same | the same year of birth, 1915");
    }

    @Test
    void aHeadingOfNoTypeMayBeABodys() {
        Http http = library.load(comarc("1", "210 02 $aUniversity of Toronto"));
        assertThat(each(http.api("/duplicates?name=University+of+Toronto").get("candidates"), "/id"))
                .containsExactly("1");
    }

    @Test
    void aDraftIsPostedAsARecord() {
        Http http = library.load(person("1", "Ћопић, Бранко, 1915-1984"));
        String reply = http.send("POST", "/api/v1/duplicates", xml(record("", "100 1# $aĆopić, Branko,$d1950-")))
                .body();
        assertThat(at(json(reply), "/candidates/0/id", "/candidates/0/verdict")).isEqualTo("1 | namesake");
    }

    @Test
    void aDateThatIsNoneIsABadRequest() {
        Http http = library.load(person("1", "Kos, Ana"));
        assertThat(http.get("/api/v1/duplicates?name=x&birth=soon").statusCode())
                .isEqualTo(400);
    }

    @Test
    void anEmptyDraftIsABadRequest() {
        Http http = library.load(person("1", "Kos, Ana"));
        assertThat(http.send("POST", "/api/v1/duplicates", new byte[0]).statusCode())
                .isEqualTo(400);
    }
}
