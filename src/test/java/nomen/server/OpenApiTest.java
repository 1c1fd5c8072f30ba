package nomen.server;

import static nomen.testing.Http.STAFF;
import static nomen.testing.Http.json;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import nomen.testing.Http;
import nomen.testing.Library;
import nomen.testing.Schemas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiTest {
    @Test
    void realRepliesFitTheDocumentAndItHasEveryRoute(@TempDir Path folder) {
        try (Library library = new Library(folder)) {
            Http http = library.loadSample();
            List<String> requests = new ArrayList<>(List.of(
                    "/health",
                    "/api/v1/status",
                    "/api/v1/suggest?q=pav",
                    "/api/v1/lookup",
                    "/api/v1/lookup?q=Twain&explain=true",
                    "/api/v1/browse?from=m",
                    "/api/v1/duplicates?name=Johann+Strauss"));
            Stream.of("1002", "1005", "1020", "1025", "1049", "m1", "u1", "1003", "1040", "1067", "nobody")
                    .forEach(id -> Stream.of(
                                    "", "?format=marcxml", "/see-also", "/duplicates", "/fields", "/compare?with=1026")
                            .forEach(rest -> requests.add("/api/v1/authorities/" + id + rest)));
            for (String request : requests) {
                Schemas.check(
                        http,
                        "GET",
                        request.replaceFirst("\\?.*", "").replaceFirst("(?<=authorities/)\\w+", "{id}"),
                        http.get(request, STAFF));
            }
            byte[] records = xml(person("x", "Strauss, Johann"), comarc("y"));
            Schemas.check(http, "POST", "/api/v1/records", http.send("POST", "/api/v1/records", records));
            Schemas.check(http, "POST", "/api/v1/records", http.send("POST", "/api/v1/records", records, STAFF));
            Schemas.check(
                    http,
                    "POST",
                    "/api/v1/duplicates",
                    http.send("POST", "/api/v1/duplicates", xml(person("z", "Strauss, Johann"))));
            Schemas.check(
                    http,
                    "DELETE",
                    "/api/v1/authorities/{id}",
                    http.send("DELETE", "/api/v1/authorities/x", new byte[0], STAFF));
            List<String> documented = new ArrayList<>();
            json(http.get("/openapi.json").body())
                    .get("paths")
                    .forEachEntry((path, methods) -> methods.fieldNames()
                            .forEachRemaining(method -> documented.add(method.toUpperCase(Locale.ROOT) + " " + path)));
            assertThat(documented)
                    .containsExactlyInAnyOrderElementsOf(library.server().routes());
        }
    }
}
