package nomen.index;

import static nomen.testing.Http.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nomen.index.lucene.LuceneIndex;
import nomen.search.Presentation;
import nomen.search.Scope;
import nomen.search.Search;
import nomen.search.SearchRequest;
import nomen.testing.Program;
import nomen.testing.Records;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each folder under src/test/resources/released holds an index exactly as a release wrote it, with its records and
 * the answers that it gave. Never rewrite one: add a folder when the format changes.
 */
class ReleasedFormatsTest {
    static Stream<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
            return folders.toList().stream();
        }
    }

    private static Path copyIndex(Path release, Path folder) throws IOException {
        Path index = Files.createDirectory(folder.resolve("nomen-index"));
        try (Stream<Path> files = Files.list(release.resolve("index"))) {
            for (Path file : files.toList()) {
                Files.copy(file, index.resolve(file.getFileName()));
            }
        }
        return index;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aJavaProgramSearchesAReleasedIndex(Path release, @TempDir Path folder) throws IOException {
        try (NameIndex index = new LuceneIndex(copyIndex(release, folder), message -> {})) {
            Presentation english =
                    new Presentation(null, Records.RULES.relations().defaultPhrases());
            Search.Lookup reply = new Search(index, Records.RULES)
                    .lookup(new SearchRequest("vladimir pavsic", Scope.ALL, english, 0, 10, false));
            assertThat(reply.hits()).extracting(hit -> hit.record().id()).containsExactly("1001");
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasedIndexOpensWholeAndGivesItsAnswers(Path release, @TempDir Path folder) throws Exception {
        copyIndex(release, folder);
        Program nomen = new Program(folder);
        JsonNode answers = json(Files.readString(release.resolve("answers.json")));
        assertThat(answers).isNotEmpty();
        for (String step : List.of("as it is", "rebuilt", "restored")) {
            try (Program.Served server = nomen.serve("serve")) {
                answers.forEachEntry((path, expected) -> {
                    JsonNode reply = server.http().staff(path);
                    expected.forEachEntry((pointer, value) -> assertThat(reply.at(pointer))
                            .as(step + ": " + path + pointer)
                            .isEqualTo(value));
                });
            }
            assertThat(json(nomen.run("export", "--format", "json").out()))
                    .isEqualTo(json(Files.readString(release.resolve("records.json"))));
            assertThat((step.equals("as it is")
                                    ? nomen.run("reindex")
                                    : nomen.run(
                                            "restore", release.resolve("backup").toAbsolutePath()))
                            .status())
                    .isZero();
        }
    }
}
