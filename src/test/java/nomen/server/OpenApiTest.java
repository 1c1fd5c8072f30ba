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
                                    "",
                                    "?format=marcxml",
                                    "/see-also",
                                    "/same-as",
                                    "?group=entity",
                                    "/duplicates",
                                    "/fields",
                                    "/compare?with=1026")
                            .forEach(rest -> requests.add("/api/v1/authorities/" + id + rest)));
            library.load(
                    person("1025", "Renamed, Once"),
                    person("r1", "Kette, Dragotin"),
                    person("r2", "Kette, Dragotin"),
                    person("1005", "Gone, Soon", "001 ## $ad$bx$ca$xr1", "500 #1 $3none$aX"));
            for (String job : List.of("/duplicates/scan", "/validation")) {
                Schemas.check(http, "POST", "/api/v1" + job, http.post(job, ""));
                http.runJob(job);
            }
            for (String decision : List.of("undecided", "same")) {
                Schemas.check(
                        http,
                        "POST",
                        "/api/v1/decisions",
                        http.post(
                                "/decisions",
                                "{\"a\":\"r1\",\"b\":\"1026\",\"keep\":\"r1\",\"note\":\"n\",\"decision\":\"" + decision
                                        + "\"}"));
            }
            Stream.of(
                            "lookup?q=Kette&group=entity&facets=true",
                            "suggest?q=Kette&group=entity",
                            "duplicates/scan",
                            "duplicates/queue",
                            "decisions",
                            "decisions?format=csv",
                            "changes?limit=1",
                            "changes",
                            "changes?format=csv",
                            "validation",
                            "validation/findings?rule=duplicate-heading",
                            "authorities/r1/same-as",
                            "authorities/r1/compare?with=r2")
                    .forEach(route -> requests.add("/api/v1/" + route));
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
