package nomen.ingest;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Http.json;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import nomen.index.IndexUpdate;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;

class DryRunTest extends Behaviour {
    private JsonNode send(String parameters, MarcRecord... records) {
        return json(library.http()
                .send("POST", "/api/v1/records?" + parameters, xml(records), Http.STAFF)
                .body());
    }

    @Test
    void aDryRunTellsWhatTheLoadThenDoesAndChangesNothing() {
        Http http = library.load(person("1", "A, A"), person("2", "B, B"), person("3", "C, C"), person("4", "D, D"));
        MarcRecord[] next = {
            person("1", "A, A"), person("2", "B, Bea"), person("3", "C, C", "340 ## $aA note."), person("5", "E, E")
        };
        JsonNode status = http.api("/status");
        JsonNode dry = send("dryRun=true&replace=true", next);
        assertThat(at(dry, "/added", "/changed", "/unchanged", "/removed", "/dryRun"))
                .isEqualTo("1 | 2 | 1 | 1 | true");
        assertThat(each(dry.get("examples"), "/id", "/change", "/from", "/to"))
                .containsExactly(
                        "4 | removed | D, D | -",
                        "2 | heading | B, B | B, Bea",
                        "3 | changed | C, C | C, C",
                        "5 | added | - | E, E");
        assertThat(http.api("/status")).isEqualTo(status);
        assertThat(http.staff("/changes").get("changes")).isEmpty();
        assertThat(send("replace=true", next)).isEqualTo(((ObjectNode) dry).put("dryRun", false));
    }

    @Test
    void aRecordInAnotherUnicodeFormIsUnchanged() {
        library.load(person("1", "Pavšič, Vladimir"));
        assertThat(at(send("dryRun=true", person("1", "Pavs\u030Cic\u030C, Vladimir")), "/unchanged"))
                .isEqualTo("1");
    }

    @Test
    void aDryRunDoesNotWaitForAWriter() {
        library.load(person("1", "A, A"));
        try (IndexUpdate unused = IndexUpdate.begin(library.index(), Records.RULES)) {
            assertThat(at(send("dryRun=true", person("2", "B, B")), "/added")).isEqualTo("1");
        }
    }

    @Test
    void aDryRunMakesNoIndex() {
        LoadReport report = new Loader(library.index(), Records.RULES)
                .dryRun(List.of(Records.input("a.xml", xml(person("1", "A, A")))), LoadOptions.into(""), bytes -> {});
        assertThat(report.effect().added()).isEqualTo(1);
        assertThat(library.index().state()).isNull();
    }

    @Test
    void aDryRunShowsWhatACancelledNumberMergesOrRevives() {
        library.load(marc21("n1", "100 1# $aOld, A."));
        MarcRecord heir = marc21("n2", "010 ## $an2$zn1", "100 1# $aNew, A.");
        assertThat(at(send("dryRun=true", heir), "/headings", "/examples/0/id", "/examples/0/change", "/examples/0/to"))
                .isEqualTo("1 | n1 | merged | New, A.");
        library.load(heir);
        assertThat(at(send("dryRun=true", marc21("n2", "100 1# $aNew, A.")), "/headings", "/examples/0/to"))
                .isEqualTo("1 | Old, A.");
    }
}
