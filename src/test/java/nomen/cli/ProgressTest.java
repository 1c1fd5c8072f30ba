package nomen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.marc21;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import nomen.index.IndexChange;
import nomen.index.IndexState;
import nomen.index.NameIndex;
import nomen.index.lucene.LuceneIndex;
import nomen.marc.MarcXml;
import nomen.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each phase is drawn as it begins and as it ends, so none of this depends on how long it takes. */
class ProgressTest {
    private static final String PROGRESS = ".*\\d:\\d\\d (so far|left).*";
    private static final String LOADED = "2 read: 2 stored, 0 deleted, 0 rejected; 0 warnings";

    @TempDir
    static Path folder;

    @BeforeAll
    static void load() throws Exception {
        Program nomen = new Program(folder);
        nomen.file(
                "names.xml",
                marc21("n1", "100 1# $aTwain, Mark,$d1835-1910"),
                marc21("n2", "100 1# $aTwain, Mark,$d1835-1910"));
        nomen.file("one.xml", marc21("n1", "100 1# $aTwain, Mark"));
        nomen.run("index", "names.xml");
        nomen.run("backup", "names.backup");
        Files.writeString(
                folder.resolve("books.mrk"),
                "=LDR  00000nam a2200000   4500\n=001  b1\n=100  1\\$aKette, Dragotin\n=245  10$aPoems\n");
    }

    private static Pty run(String command) throws IOException {
        return Pty.run(folder, 100, command);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            index names.xml;                             Reading, Comparing;          Writing the index
            index - <names.xml;                          Reading, Comparing;          Writing the index
            index --dry-run --replace one.xml;           Reading the index, Removing;
            reindex;                                     Rebuilding;                  Writing the index
            backup again.backup;                         Saving;
            restore names.backup;                        Reading;                     Writing the index
            export --output out.xml;                     Exporting;
            export --format synonyms >synonyms.txt;      Reading, Exporting;
            validate names.xml;                          Reading, Checking;           Sorting
            validate;                                    Checking;
            link --learn books.mrk;                      Reading;                     Learning
            duplicates;                                  Reading, Comparing, Writing;
            duplicates --queue;                          Reading, Comparing, Queueing;
            """)
    void everyPhaseOfALongCommandIsShownAndThenErased(String command, String counted, String uncounted)
            throws IOException {
        Pty pty = run("nomen " + command);
        for (String phase : counted.split(", ", -1)) {
            assertThat(pty.frames()).anyMatch(line -> line.matches(phase + "  \\[#+\\]  100%  (.+) of \\1  .+/s .*"));
        }
        if (uncounted != null) {
            assertThat(pty.frames()).anyMatch(line -> line.startsWith(uncounted + "  "));
        }
        assertThat(pty.screen()).noneMatch(line -> line.matches(PROGRESS));
    }

    @Test
    void anAutomaticRebuildIsShown() throws Exception {
        new Program(folder).run("index", "--index", "outdated", "names.xml");
        try (NameIndex index = new LuceneIndex(folder.resolve("outdated"), message -> {});
                IndexChange change = index.change()) {
            Map<String, String> state = new TreeMap<>(index.state().properties());
            state.put("analysis", "another");
            change.commit(new IndexState(state));
        }
        Pty pty = run("nomen lookup --index outdated twain");
        assertThat(pty.frames()).anyMatch(line -> line.matches("Rebuilding .*100%  2 of 2 .*"));
        assertThat(pty.screen()).noneMatch(line -> line.matches(PROGRESS));
    }

    @Test
    void aPipeOfUnknownLengthShowsItsRateWhileItIsStillOpen() throws IOException {
        try (Pty pty = new Pty(folder, 80, "(cat names.xml; read key) | nomen index --index piped -")) {
            pty.await("Reading  [\\d.]+ kB  [\\d.]+ .B/s  [\\d:]+ so far");
            pty.type("\n");
            assertThat(pty.finish().screen()).endsWith(LOADED);
        }
    }

    @Test
    void anInterruptLeavesNoProgressBehind() throws IOException {
        try (Pty pty = new Pty(folder, 80, "trap : INT; cat | nomen index --index interrupted -")) {
            pty.await("Reading");
            pty.type("\003");
            assertThat(pty.finish().screen()).noneMatch(line -> line.matches(PROGRESS));
        }
    }

    @Test
    void aServerShowsItsLoadAndThenOnlyItsAddress() throws IOException {
        try (Pty pty = new Pty(folder, 80, "nomen serve --index served --port 0 names.xml")) {
            pty.await("serving at .*\r\n");
            assertThat(pty.frames())
                    .anyMatch(line -> line.startsWith("Reading"))
                    .anyMatch(line -> line.startsWith("Starting"));
            assertThat(String.join("\n", pty.screen())).matches("nomen: " + LOADED + "\nNomen is serving at \\S+");
        }
    }

    @Test
    void aHarvestShowsTheTimeLeftAndItsMessagesOnLinesOfTheirOwn() throws IOException {
        CompletableFuture<Boolean> seen = new CompletableFuture<>();
        HttpServer repository = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        repository.createContext("/oai", exchange -> {
            String query = exchange.getRequestURI().getQuery();
            String content = !query.contains("ListRecords")
                    ? "<deletedRecord>no</deletedRecord>"
                    : query.contains("resumptionToken") && seen.join()
                            ? page("h2", "<resumptionToken/>")
                            : page("h1", "<resumptionToken completeListSize=\"2\">next</resumptionToken>");
            exchange.sendResponseHeaders(200, 0);
            try (exchange) {
                exchange.getResponseBody()
                        .write(("<OAI-PMH xmlns=\"http://www.openarchives.org/OAI/2.0/\">" + content + "</OAI-PMH>")
                                .getBytes(UTF_8));
            }
        });
        repository.start();
        String url = "http://127.0.0.1:" + repository.getAddress().getPort() + "/oai";
        try (Pty pty = new Pty(folder, 80, "nomen harvest --index harvested " + url)) {
            pty.await("Fetching  \\[#+-+\\]   50%  1 of 2  \\S+/s  [\\d:]+ left");
            seen.complete(true);
            assertThat(pty.finish().screen())
                    .containsExactly(
                            "nomen: the repository does not report deletions; harvest with --replace now and then, or deleted records will stay",
                            LOADED);
        } finally {
            seen.complete(true);
            repository.stop(0);
        }
    }

    private static String page(String number, String token) {
        return "<ListRecords><record><header><identifier>" + number + "</identifier></header><metadata>"
                + MarcXml.element(marc21(number, "100 1# $aKette, Dragotin")) + "</metadata></record>" + token
                + "</ListRecords>";
    }

    @Test
    void resultsLookAsTheyWouldWithoutProgress() throws Exception {
        assertThat(run("nomen validate names.xml").screen())
                .isEqualTo(new Program(folder)
                        .run("validate", "names.xml")
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void resultsThatAPipePassesOnToTheTerminalAreNotDrawnOver() throws Exception {
        assertThat(run("nomen validate names.xml | cat").screen())
                .isEqualTo(new Program(folder)
                        .run("validate", "names.xml")
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void aFailureHasItsLineToItself() throws IOException {
        assertThat(run("nomen restore names.xml").screen())
                .containsExactly("nomen: cannot restore names.xml: it is not a whole Nomen backup, or it is damaged");
    }

    @Test
    void aNarrowTerminalDoesNotScroll() throws IOException {
        Pty pty = Pty.run(folder, 30, "nomen reindex");
        assertThat(pty.frames()).anyMatch(line -> line.contains("100%")).allMatch(line -> line.length() < 30);
        assertThat(pty.screen()).containsExactly("2 records reindexed");
    }

    @Test
    void aTerminalWithoutEscapesGetsProgressToo() throws IOException {
        Pty pty = run("TERM=dumb nomen reindex");
        assertThat(pty.frames()).anyMatch(line -> line.matches(PROGRESS));
        assertThat(pty.screen()).containsExactly("2 records reindexed");
    }

    @Test
    void aLogGetsNoProgress() throws IOException {
        assertThat(run("nomen reindex 2>log").frames()).containsExactly("2 records reindexed");
        assertThat(folder.resolve("log")).isEmptyFile();
    }
}
