package nomen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Http.STAFF;
import static nomen.testing.Http.ids;
import static nomen.testing.Records.input;
import static nomen.testing.Records.person;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import nomen.index.IndexChange;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.lucene.LuceneIndex;
import nomen.ingest.LoadOptions;
import nomen.marc.MarcRecord;
import nomen.marc.MarcXml;
import nomen.search.Status;
import nomen.testing.Library;
import nomen.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real program, killed, starved and outdated. */
class DurabilityTest {
    private Program nomen;
    private Path index;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        nomen = new Program(folder, List.of("-Xmx256m"));
        index = folder.resolve("nomen-index");
        try (Library library = new Library(index)) {
            library.load(LoadOptions.into(""), input("old", xml(person("old", "Kette, Dragotin"))));
        }
    }

    private Path bulk(int count) throws IOException {
        return nomen.file(
                "bulk.xml",
                IntStream.range(0, count)
                        .mapToObj(n -> person("b" + n, "Bulk" + n + ", Name"))
                        .toArray(MarcRecord[]::new));
    }

    private long storedRecords() {
        try (NameIndex open = new LuceneIndex(index, message -> {});
                IndexView view = open.view()) {
            AtomicLong count = new AtomicLong();
            view.forEachRecord(record -> count.incrementAndGet());
            assertThat(Status.of(view).records()).isEqualTo(count.get());
            return count.get();
        }
    }

    @Test
    void aKillAtAnyMomentLeavesTheOldOrTheNewIndexWhole() throws Exception {
        Path file = bulk(5000);
        long start = System.nanoTime();
        assertThat(nomen.run("index", "--index", "trial", file).status()).isZero();
        int millis = (int) Duration.ofNanos(System.nanoTime() - start).toMillis();
        Random random = new Random(9);
        for (int round = 0; round < 5; round++) {
            Process load = nomen.command("index", "--replace", file).start();
            Thread.sleep(millis / 2 + random.nextInt(millis * 6 / 10));
            load.destroyForcibly().waitFor();
            assertThat(storedRecords()).isIn(1L, 5000L);
        }
        assertThat(nomen.run("index", "--replace", file).status()).isZero();
        assertThat(storedRecords()).isEqualTo(5000);
    }

    @Test
    void aFullDiskChangesNothing() throws Exception {
        ProcessBuilder load = nomen.command("index", "--replace", bulk(5000));
        load.command().addAll(0, List.of("bash", "-c", "ulimit -f 64; exec \"$@\"", "-"));
        Program.Result result = Program.run(load, new byte[0]);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).startsWith("nomen: cannot write the index").hasLineCount(1);
        assertThat(storedRecords()).isEqualTo(1);
    }

    @Test
    void aServerShowsAnotherProcessesLoadAndAnAcknowledgedPostSurvivesAKill() throws Exception {
        try (Program.Served server = nomen.serve("serve")) {
            assertThat(Program.run(nomen.command("index", "-"), "heading\nMurn\n".getBytes(UTF_8))
                            .status())
                    .isZero();
            for (int tries = 0; tries < 300 && ids(server.http().lookup("Murn")).isEmpty(); tries++) {
                Thread.sleep(50);
            }
            assertThat(ids(server.http().lookup("Murn"))).hasSize(1);
            assertThat(server.http()
                            .send("POST", "/api/v1/records", xml(person("2", "Cankar, Ivan")), STAFF)
                            .statusCode())
                    .isEqualTo(200);
            server.process().destroyForcibly().waitFor();
        }
        assertThat(storedRecords()).isEqualTo(3);
    }

    @Test
    void largeRecordsLoadAndOversizedOnesAreRefusedInASmallHeap() throws Exception {
        MarcRecord many = person(
                "many",
                "Many, Names",
                IntStream.range(0, 2000).mapToObj(n -> "400 #1 $aVariant" + n).toArray(String[]::new));
        MarcRecord noted = person("noted", "Long, Note", "340 ## $a" + "word ".repeat(8000));
        nomen.file("big.xml", many, person("huge", "Too, Large", "340 ## $a" + "x".repeat(30 << 20)), noted);
        Program.Result load = nomen.run("index", "big.xml");
        assertThat(load.err()).contains("record 2").contains("limit of 4 MB");
        assertThat(nomen.run("export").out()).contains(MarcXml.element(many) + MarcXml.element(noted));
        Program.Result iso = nomen.run("export", "--format", "iso2709");
        assertThat(iso.status()).isEqualTo(3);
        assertThat(iso.err()).contains("left out noted");
    }

    private void relabel(String key, String value) {
        try (NameIndex open = new LuceneIndex(index, message -> {});
                IndexChange change = open.change()) {
            Map<String, String> state = new HashMap<>(open.state().properties());
            state.put(key, value);
            change.commit(new IndexState(state));
        }
    }

    @Test
    void anOutdatedIndexIsRebuiltAndANewerOneRefused() throws Exception {
        relabel("analysis", "another");
        Program.Result rebuilt = nomen.run("lookup", "Kette");
        assertThat(rebuilt.err()).contains("rebuilding");
        assertThat(rebuilt.out()).contains("Kette, Dragotin");
        assertThat(nomen.run("reindex")).isEqualTo(new Program.Result(0, "1 record reindexed\n", ""));
        relabel("format", "99");
        assertThat(nomen.run("reindex").err()).contains("format 99, from a newer Nomen");
    }
}
