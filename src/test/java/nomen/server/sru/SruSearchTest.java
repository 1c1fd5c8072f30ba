package nomen.server.sru;

import static nomen.testing.Records.marc21;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Mutations;
import org.junit.jupiter.api.Test;

class SruSearchTest extends Behaviour {
    private static final Pattern FOUND = Pattern.compile("(?:numberOfRecords|tag=\"001\")>([^<]+)<");

    /** The count, and then the ids. */
    private List<String> search(String query, String parameters) {
        String reply = library.http()
                .get("/sru/marc21?query=" + Http.encode(query) + parameters)
                .body();
        return FOUND.matcher(reply).results().map(found -> found.group(1)).toList();
    }

    @Test
    void aNameAndATitleFindTheNameTitleRecord() {
        library.load(
                marc21("p", "100 1# $aTwain, Mark"),
                marc21("w", "100 1# $aTwain, Mark.$tTom Sawyer"),
                marc21("x", "100 1# $aOther, Ann.$tMark Twain and Tom"));
        assertThat(search("bath.personalName=\"Twain, Mark\" and dc.title=\"Tom\"", ""))
                .containsExactly("1", "w");
        assertThat(search("bath.personalName=\"Twain, Mark\"", "")).containsExactly("1", "p");
    }

    @Test
    void aJurisdictionIsACorporateName() {
        library.load(marc21("j", "151 ## $aPortugal"));
        assertThat(search("bath.corporateName=Portugal", "")).containsExactly("1", "j");
    }

    @Test
    void pagesOfALargeResultNeitherOverlapNorLeaveGaps() {
        library.load(IntStream.range(0, 1100)
                .mapToObj(i -> marc21("r" + i, "100 1# $aAdams" + i, "400 1# $aAbel" + i))
                .toArray(MarcRecord[]::new));
        for (String query : List.of("a*", "cql.allRecords=1")) {
            Set<String> seen = new HashSet<>();
            for (int start : new int[] {1001, 1, 901}) {
                List<String> page = search(query, "&maximumRecords=100&startRecord=" + start);
                assertThat(page.get(0)).isEqualTo("1100");
                seen.addAll(page.subList(1, page.size()));
            }
            assertThat(seen).hasSize(300);
        }
    }

    @Test
    void aMutatedQueryGivesAResultOrADiagnostic() {
        Http http = library.loadSample();
        Random random = new Random(7);
        for (int round = 0; round < Mutations.rounds(150); round++) {
            String query = Mutations.of(
                    ">a=\"b\" (bath.name =/word \"bor ma*\" or dc.title any x) not rec.id==1",
                    "()\"\\=/<>* ?^aя",
                    random);
            assertThat(http.get("/sru/marc21?query=" + Http.encode(query)).body())
                    .as(query)
                    .contains("numberOfRecords");
        }
    }
}
