package nomen.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.input;
import static nomen.testing.Records.person;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.index.UpdateOptions;
import nomen.marc.MarcRecord;
import nomen.marc.MarcXml;
import nomen.testing.Behaviour;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReplacementTest extends Behaviour {
    private static final LoadOptions REPLACE =
            LoadOptions.into("").with(new UpdateOptions(UpdateOptions.Rebuild.IF_OUTDATED, null, ""));

    @BeforeEach
    void loadThree() {
        library.load(person("1", "One"), person("2", "Two"), person("3", "Three"));
    }

    @Test
    void itCountsWhatItRemoved() {
        assertThat(library.load(REPLACE, input("new", xml(person("1", "One"), person("1", "One"), person("4", "Four"))))
                        .removed())
                .isEqualTo(2);
    }

    @Test
    void aFileCutBetweenRecordsReplacesNothing() {
        byte[] whole = xml(person("1", "One"));
        assertThatThrownBy(() -> library.load(
                        REPLACE, input("cut", Arrays.copyOf(whole, whole.length - "</collection>".length()))))
                .hasMessageContaining("cut ends early");
        assertThat(library.http().api("/status").get("records").asInt()).isEqualTo(3);
    }

    @Test
    void aLastLineWithoutItsBreakMayReplaceButNotRemove() {
        String record = "=001  N\n=100  0\\$aName";
        assertThatThrownBy(() -> library.load(REPLACE, input("cut", record.getBytes(UTF_8))))
                .hasMessageContaining("middle of a line");
        String all = Stream.of("1", "2", "3")
                .map(id -> "=LDR  00000nz  a2200000n  4500\n" + record.replace("001  N", "001  " + id))
                .collect(Collectors.joining("\n\n"));
        assertThat(library.load(REPLACE, input("whole", all.getBytes(UTF_8))).stored())
                .isEqualTo(3);
    }

    @Test
    void aBareNumberAndASourceCannotShareAnId() {
        library.load(person("lc:1", "Bare"));
        library.load("lc", person("2", "Sourced"));
        assertThat(library.load(LoadOptions.into("lc"), input("a", xml(person("1", "Clash"), person("3", "Fine"))))
                        .rejected())
                .isOne();
        assertThat(library.load(LoadOptions.into(""), input("b", xml(person("lc:2", "Clash"), person("lc:1", "Fine"))))
                        .rejected())
                .isOne();
    }

    private static String item(String identifier, MarcRecord record) {
        String header = "<identifier>oai:" + identifier + "</identifier></header>";
        return "<record>"
                + (record == null
                        ? "<header status=\"deleted\">" + header
                        : "<header>" + header + "<metadata>" + MarcXml.element(record) + "</metadata>")
                + "</record>";
    }

    @Test
    void inOneBatchTheLastWordOnARecordWins() {
        String batch = item("a:1", null)
                + item("a:1", person("1", "One"))
                + item("a:2", person("2", "Two"))
                + item("a:2", null)
                + item("a:3", null)
                + item("b:3", person("3", "Three"));
        library.load(LoadOptions.into(""), input("batch", ("<OAI-PMH>" + batch + "</OAI-PMH>").getBytes(UTF_8)));
        assertThat(Stream.of("1", "2", "3")
                        .map(id ->
                                library.http().get("/api/v1/authorities/" + id).statusCode()))
                .containsExactly(200, 410, 200);
    }
}
