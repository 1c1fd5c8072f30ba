package nomen.upkeep;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import nomen.ingest.LoadOptions;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;

class HealthTest extends Behaviour {
    @Test
    void findingsAreCountedByRuleAndLeadToTheirRecords() {
        Http http = library.load(person("1", "Kos, Ana", "500 #1 $340$aBor$bMatej"), person("2", "Kos, Ana"));
        assertThat(http.staff("/validation").get("last")).isNull();
        assertThat(each(http.runJob("/validation").at("/last/counts"), "/rule", "/count"))
                .containsExactlyInAnyOrder("broken-link | 1", "duplicate-heading | 1");
        assertThat(each(
                        http.staff("/validation/findings?rule=broken-link").get("findings"),
                        "/id",
                        "/heading",
                        "/field"))
                .containsExactly("1 | Kos, Ana | 500");
    }

    @Test
    void aMendedFaultIsGoneAfterTheNextCheck() {
        Http http = library.load(person("1", "Kos, Ana", "500 #1 $340$aBor$bMatej"));
        http.runJob("/validation");
        library.load(person("40", "Bor, Matej"));
        assertThat(http.runJob("/validation").at("/last/counts")).isEmpty();
        assertThat(http.staff("/validation/findings?rule=broken-link").get("findings"))
                .isEmpty();
    }

    @Test
    void sourcesAreSeparateFilesAndNameListsHaveNoFormat() {
        library.load("a", person("1", "Kos, Ana"));
        library.load(
                LoadOptions.into("b"),
                Records.input(
                        "list.csv", "id,heading\n1,\"Kos, Ana\"\n".getBytes(java.nio.charset.StandardCharsets.UTF_8)));
        assertThat(at(library.http().runJob("/validation"), "/last/records", "/last/errors", "/last/warnings"))
                .isEqualTo("2 | 0 | 0");
    }
}
