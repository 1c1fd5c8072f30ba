package nomen.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Http.STAFF;
import static nomen.testing.Http.TOKEN;
import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Http.ids;
import static nomen.testing.Records.RULES;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.input;
import static nomen.testing.Records.person;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.index.Backup;
import nomen.index.IndexView;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdatesTest extends Behaviour {
    private static int post(Http http, String query, MarcRecord... records) {
        return http.send("POST", "/api/v1/records" + query, xml(records), STAFF).statusCode();
    }

    @Test
    void staffChangeRecordsAndReferencesFollow() {
        Http http =
                library.load(person("1", "Dodgson, Charles", "500 #1 $32$5e$aCarroll$bL."), person("2", "Carroll, L."));
        assertThat(http.send("POST", "/api/v1/records", xml(person("3", "No, Token")))
                        .statusCode())
                .isEqualTo(401);
        assertThat(post(http, "", person("2", "Carroll, L.", "001 ## $ad$bx$ca$x3"), person("3", "Carroll, Lewis")))
                .isEqualTo(200);
        assertThat(at(http.record("1"), "/seeAlso/0/id", "/seeAlso/0/heading")).isEqualTo("3 | Carroll, Lewis");
        assertThat(Stream.of("1", "1", "9")
                        .map(id -> http.send("DELETE", "/api/v1/authorities/" + id, new byte[0], STAFF)
                                .statusCode()))
                .containsExactly(204, 410, 404);
        assertThat(http.record("3").get("seeAlso")).isEmpty();
        assertThat(http.send("POST", "/api/v1/records", "not MARC".getBytes(UTF_8), STAFF)
                        .statusCode())
                .isEqualTo(400);
        assertThat(http.get("/metrics").body())
                .contains("nomen_records 1.0")
                .contains("route=\"/api/v1/authorities/{id}\"")
                .doesNotContain(TOKEN);
    }

    @Test
    void replaceEmptiesOnlyItsSourceAndStrictChangesNothing() {
        library.load("a", person("1", "Kette, Dragotin"));
        Http http = library.load("b", person("1", "Murn, Josip"));
        assertThat(post(http, "?source=b&replace=true&strict=true", person("2", "Cankar, Ivan"), comarc("3")))
                .isEqualTo(400);
        assertThat(Stream.of("a:1", "b:1", "b:2")
                        .map(id -> http.get("/api/v1/authorities/" + id).statusCode()))
                .containsExactly(200, 200, 404);
        assertThat(post(http, "?source=b&replace=true", person("2", "Cankar, Ivan"), comarc("3")))
                .isEqualTo(200);
        assertThat(Stream.of("a:1", "b:1", "b:2")
                        .map(id -> http.get("/api/v1/authorities/" + id).statusCode()))
                .containsExactly(200, 404, 200);
    }

    @Test
    void queriesNeverFailWhileWritersTakeTurns() throws Exception {
        Http http = library.load(person("1", "Kette, Dragotin"));
        List<CompletableFuture<Void>> writers = Stream.of("x", "y")
                .map(name -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 8)
                                .forEach(i -> assertThat(post(
                                                http,
                                                "",
                                                person("1", "Kette, Dragotin"),
                                                person(name + i, "Writer, " + name)))
                                        .isEqualTo(200)),
                        task -> new Thread(task).start()))
                .toList();
        do {
            assertThat(ids(http.lookup("Kette"))).containsExactly("1");
        } while (!writers.stream().allMatch(CompletableFuture::isDone));
        writers.forEach(CompletableFuture::join);
        assertThat(at(http.api("/status"), "/records")).isEqualTo("17");
    }

    @Test
    void aBackupRestoresTheWholeIndexUnderARunningServer() throws IOException {
        Http http = library.loadSample();
        JsonNode before = http.lookup("Dumas");
        ByteArrayOutputStream backup = new ByteArrayOutputStream();
        try (IndexView view = library.index().view()) {
            assertThat(Backup.write(view, backup, done -> {})).isEqualTo(100);
        }
        assertThat(post(http, "?replace=true", person("1", "Dumas, Other"))).isEqualTo(200);
        assertThatThrownBy(() -> Backup.restore(
                        new ByteArrayInputStream(backup.toByteArray(), 0, backup.size() - 3), library.index(), RULES))
                .hasMessageContaining("not a whole");
        assertThat(ids(http.lookup("Dumas"))).containsExactly("1");
        Backup.restore(new ByteArrayInputStream(backup.toByteArray()), library.index(), RULES);
        assertThat(http.lookup("Dumas")).isEqualTo(before);
    }

    @Test
    void rejectedRecordsCanBeMendedAndLoaded(@TempDir Path folder) throws IOException {
        Path rejects = folder.resolve("rejects");
        LoadOptions options = new LoadOptions(
                "", null, null, false, rejects, LoadOptions.into("").update());
        LoadReport report = library.load(
                options,
                input("a", xml(person("1", "Kette, Dragotin"), comarc("2", "299 ## $aMurn"))),
                input("b", "id,heading,type\n3,Cankar,poet\n4,Župančič,\n".getBytes(UTF_8)));
        assertThat(List.of(report.read(), report.stored(), report.rejected())).containsExactly(4L, 2L, 2L);
        library.load(
                LoadOptions.into(""),
                input(
                        "a",
                        Files.readString(rejects).replace("\"299\"", "\"200\"").getBytes(UTF_8)),
                input(
                        "b",
                        Files.readString(folder.resolve("rejects.2"))
                                .replace("poet", "")
                                .getBytes(UTF_8)));
        assertThat(each(library.http().api("/browse").get("entries"), "/text"))
                .containsExactly("Cankar", "Kette, Dragotin", "Murn", "Župančič");
    }
}
