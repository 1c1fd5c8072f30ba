package nomen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.testing.Program;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows the manual as a new user would. A page's sh blocks are run in order in one folder, and a text block holds
 * lines that the block before it must print, with … for any text.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");
    private static final String USUAL_ADDRESS = "http://127.0.0.1:8080";

    @TempDir
    Path folder;

    private Program.Served server;

    @BeforeEach
    void install() throws IOException {
        Files.createSymbolicLink(folder.resolve("examples"), Path.of("examples").toAbsolutePath());
        String java = new Program(folder)
                .command().command().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        Path launcher = Files.writeString(
                Files.createDirectory(folder.resolve("bin")).resolve("nomen"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(server).ifPresent(Program.Served::close);
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md"})
    void everyCommandWorksInOrderAndPrintsWhatThePageShows(String page) throws Exception {
        follow(Files.readString(Path.of(page)));
        assertThat(server.http().first("vladimir pavsic").get("id").asText()).isEqualTo("1001");
    }

    @Test
    void theJavaExamplePrintsWhatThePageShows() throws Exception {
        run("bin/nomen index examples/sample.mrk");
        assertThat(follow(Files.readString(Path.of("docs/java.md")))).contains("UNIQUE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/linking.md", "docs/duplicates.md"})
    void theFirstExamplePrintsWhatThePageShows(String page) throws Exception {
        run("bin/nomen index examples/sample.mrk");
        String text = Files.readString(Path.of(page));
        assertThat(follow(text.substring(0, text.indexOf("\n## ")))).isNotBlank();
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(docs, Stream.of(Path.of("./README.md"), Path.of("./CONTRIBUTING.md")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                Matcher link = Pattern.compile("]\\((?!http)([^)#\\s]*)(?:#([^)]+))?\\)")
                        .matcher(Files.readString(page));
                while (link.find()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).as(page.toString()).exists();
                    if (link.group(2) != null) {
                        assertThat(anchors(target))
                                .as(page + ": " + link.group())
                                .contains(link.group(2));
                    }
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    /** Gives what the last block printed. */
    private String follow(String page) throws Exception {
        StringBuilder printed = new StringBuilder();
        for (Matcher block = BLOCK.matcher(page); block.find(); ) {
            if (block.group(1).equals("text")) {
                block.group(2)
                        .lines()
                        .forEach(line -> assertThat(printed.toString())
                                .containsPattern("(?m)^" + Pattern.quote(line).replace("…", "\\E.*\\Q") + "$"));
                continue;
            }
            printed.setLength(0);
            if (block.group(1).equals("java")) {
                Files.writeString(folder.resolve("Lookup.java"), block.group(2));
                printed.append(run("'" + Path.of(System.getProperty("java.home"), "bin", "java") + "' -cp '"
                        + System.getProperty("java.class.path") + "' Lookup.java"));
            }
            for (String line :
                    block.group(1).equals("sh") ? block.group(2).lines().toList() : List.<String>of()) {
                printed.append(run(line.replaceFirst(" +#.*", "")));
            }
        }
        return printed.toString();
    }

    private String run(String command) throws Exception {
        if (command.startsWith("scripts/test")) {
            assertThat(Path.of("scripts/test"))
                    .as("the command that runs this test")
                    .isExecutable();
            return "";
        }
        if (command.endsWith("bin/nomen serve")) {
            server = Program.serve(shell("exec env " + command + " --port 0"));
            return "";
        }
        Program.Result result = Program.run(
                shell(
                        server == null
                                ? command
                                : command.replace(USUAL_ADDRESS, server.http().url())),
                new byte[0]);
        assertThat(result.status()).as(command + "\n" + result.err()).isEqualTo(command.contains(" validate") ? 3 : 0);
        return result.out() + "\n" + result.err();
    }

    /** The command goes through a file, since Java may not pass on every letter in an argument. */
    private ProcessBuilder shell(String command) throws IOException {
        Path script = Files.writeString(Files.createTempFile(folder, "command", ".sh"), command, UTF_8);
        ProcessBuilder builder = new ProcessBuilder("sh", script.toString()).directory(folder.toFile());
        builder.environment().putAll(Map.of("LC_ALL", "C.UTF-8", "no_proxy", "127.0.0.1"));
        return builder;
    }
}
