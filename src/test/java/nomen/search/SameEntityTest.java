package nomen.search;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Http.ids;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static nomen.testing.Records.unimarc;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;

class SameEntityTest extends Behaviour {
    private static final String VIAF = "024 7# $a99258155$2viaf";

    private Http threeFiles() {
        library.load("lc", marc21("1", VIAF, "100 1# $aTchaikovsky, Peter Ilich,$d1840-1893"));
        library.load(
                "gnd",
                marc21(
                        "1",
                        "024 7# $ahttp://viaf.org/viaf/99258155$2uri",
                        "024 7# $a0000 0001 2144 7876$2isni",
                        "100 1# $aČajkovskij, Pëtr Ilʹič,$d1840-1893",
                        "400 1# $aTchaikovsky, Peter Ilich"));
        return library.load(
                "bg", unimarc("1", "010 ## $a0000000121447876", "200 #1 $aЧайковский$bПётр Ильич$f1840-1893"));
    }

    private static List<String> groups(JsonNode reply) {
        return reply.get("hits")
                .valueStream()
                .map(hit ->
                        hit.get("id").asText() + hit.get("sameAs").toString().replace("\"", ""))
                .toList();
    }

    @Test
    void recordsThatShareIdentifiersAreOneHitAndOneEntity() {
        Http http = threeFiles();
        assertThat(at(http.lookup("Tchaikovsky, Peter Ilich"), "/outcome", "/hits/0/sameAs/0"))
                .isEqualTo("ambiguous | -");
        JsonNode grouped = http.lookup("Tchaikovsky, Peter Ilich", "group=entity", "facets=true");
        assertThat(groups(grouped)).containsExactly("lc:1[bg:1,gnd:1]");
        assertThat(at(grouped, "/outcome", "/total", "/more")).isEqualTo("unique | 1 | false");
        assertThat(groups(http.suggest("Tchaik", "group=entity"))).hasSize(1);
    }

    @Test
    void aRecordListsTheSameEntityElsewhereAndLinksItsIdentifiers() {
        Http http = threeFiles();
        assertThat(each(http.api("/authorities/bg:1/same-as").get("sameAs"), "/id"))
                .containsExactly("gnd:1", "lc:1");
        assertThat(http.record("lc:1")
                        .get("identifierLinks")
                        .get("viaf 99258155")
                        .asText())
                .isEqualTo("http://viaf.org/viaf/99258155");
    }

    @Test
    void aSharedIdentifierDoesNotJoinOtherNamesDatesOrIdentities() {
        library.load("a", marc21("1", VIAF, "100 1# $aTwain, Mark,$d1835-1910"));
        library.load("b", marc21("1", VIAF, "100 1# $aClemens, Samuel,$d1835-1910"));
        library.load("c", person("1", "Strauss, Johann, 1804-1849"));
        library.load("d", marc21("1", "024 7# $a7$2viaf", "100 1# $aStrauss, Johann,$d1804-1849"));
        Http http = library.load("e", marc21("1", "024 7# $a7$2viaf", "100 1# $aStrauss, Johann,$d1825-1899"));
        assertThat(groups(http.lookup("Twain", "group=entity"))).containsExactly("a:1[]");
        assertThat(groups(http.lookup("Strauss, Johann", "group=entity")))
                .containsExactlyInAnyOrder("c:1[]", "d:1[]", "e:1[]");
    }

    @Test
    void aLocalNumberThatTwoFilesShareJoinsNothing() {
        library.load("a", marc21("1", "035 ## $a17", "100 1# $aSmith, John"));
        Http http = library.load("b", marc21("1", "035 ## $a17", "100 1# $aSmith, John"));
        assertThat(at(http.lookup("Smith, John", "group=entity"), "/outcome")).isEqualTo("ambiguous");
    }

    @Test
    void aDecisionJoinsOrPartsRecordsWhileItStands() {
        Http http = threeFiles();
        library.load("si", person("1", "Čajkovski, Peter"));
        http.decide("si:1", "lc:1", "same");
        assertThat(groups(http.lookup("si:1", "group=entity"))).containsExactly("si:1[bg:1,gnd:1,lc:1]");
        http.decide("bg:1", "lc:1", "different");
        assertThat(groups(http.lookup("si:1", "group=entity"))).containsExactly("si:1[lc:1]");
        library.load("si", person("1", "Čajkovski, Modest"));
        assertThat(groups(http.lookup("si:1", "group=entity"))).containsExactly("si:1[]");
    }

    @Test
    void pagesOfEntitiesNeitherOverlapNorLeaveGaps() {
        for (String source : List.of("a", "b", "c")) {
            library.load(
                    source,
                    IntStream.range(0, 25)
                            .mapToObj(i -> marc21(
                                    "" + i,
                                    "024 7# $a" + (100 + i) + "$2viaf",
                                    "100 1# $aNovak, Ana,$d" + (1700 + 5 * i) + "-"))
                            .toArray(MarcRecord[]::new));
        }
        List<String> numbers = IntStream.of(0, 10, 20)
                .boxed()
                .flatMap(offset -> ids(library.http().lookup("Novak", "group=entity", "offset=" + offset)).stream())
                .map(id -> id.substring(2))
                .toList();
        assertThat(numbers).hasSize(25).doesNotHaveDuplicates();
    }

    private String outcome(String query, MarcRecord one, MarcRecord other) {
        library.replace("a", one);
        library.replace("b", other);
        return at(library.http().lookup(query, "group=entity"), "/outcome");
    }

    @Test
    void qualifiersGendersAndUndifferentiatedHeadingsKeepRecordsApart() {
        assertThat(outcome(
                        "Springfield",
                        marc21("1", VIAF, "151 ## $aSpringfield (Ill.)"),
                        marc21("1", VIAF, "151 ## $aSpringfield (Mass.)")))
                .isEqualTo("ambiguous");
        MarcRecord he = marc21("1", VIAF, "100 1# $aLee, Kim", "375 ## $amale");
        assertThat(outcome("Lee, Kim", he, marc21("1", VIAF, "100 1# $aLee, Kim", "375 ## $aFemales")))
                .isEqualTo("ambiguous");
        assertThat(outcome(
                        "Lee, Kim",
                        he,
                        marc21("1", "008 " + "|".repeat(32) + "b" + "|".repeat(7), VIAF, "100 1# $aLee, Kim")))
                .isEqualTo("ambiguous");
    }

    @Test
    void aPlaceholderIsNoIdentifier() {
        MarcRecord record = marc21(
                "1",
                "024 7# $aunknown$2viaf",
                "024 7# $a0000000000000000$2isni",
                "024 7# $ahttps://example.org/$2uri",
                "100 1# $aLee, Kim");
        assertThat(outcome("Lee, Kim", record, record)).isEqualTo("ambiguous");
    }

    @Test
    void theNumbersOfTheGndAndLcJoinHoweverTheyAreCited() {
        library.load("a", marc21("1", "010 ## $an  81018141", "035 ## $a(DE-588)118607626", "100 1# $aLee, Kim"));
        for (String citation : List.of(
                "024 7# $ahttps://d-nb.info/gnd/118607626$2uri",
                "024 7# $ahttp://id.loc.gov/authorities/names/n81018141$2uri",
                "035 ## $a(DLC)n  81018141",
                "700 17 $0(DE-588)118607626$aLee, Kim")) {
            Http http = library.load("b", marc21("7", "003 SI-XX", "100 1# $aLee, Kim", citation));
            assertThat(each(http.api("/authorities/a:1/same-as").get("sameAs"), "/id"))
                    .as(citation)
                    .containsExactly("b:7");
        }
    }
}
