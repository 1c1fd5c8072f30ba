package nomen.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static nomen.testing.Records.RULES;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.index.UpdateOptions;
import nomen.marc.MarcRecord;
import nomen.marc.MarcXml;
import nomen.testing.Behaviour;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a repository written from the OAI-PMH 2.0 specification, with day granularity and two records to a page. */
class HarvestTest extends Behaviour {
    private record Item(String identifier, String datestamp, MarcRecord record) {}

    private final List<Item> items = new ArrayList<>();
    private final List<String> requests = Collections.synchronizedList(new ArrayList<>());
    private final Map<String, Deque<String>> faults = new ConcurrentHashMap<>();
    private volatile String today = "2026-03-01";
    private HttpServer repository;

    @BeforeEach
    void startRepository() throws IOException {
        repository = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        repository.createContext("/oai", this::answer);
        repository.start();
        IntStream.rangeClosed(1, 5)
                .forEach(n -> items.add(
                        new Item("oai:test:item-" + n, "2026-01-0" + n, person("n" + n, "Harvested, No" + n))));
    }

    @AfterEach
    void stopRepository() {
        repository.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        Map<String, String> arguments = Arrays.stream(
                        exchange.getRequestURI().getRawQuery().split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
        requests.add(new TreeMap<>(arguments).toString());
        String fault = requireNonNullElse(
                faults.getOrDefault(arguments.getOrDefault("resumptionToken", ""), new ArrayDeque<>())
                        .poll(),
                "");
        if (fault.equals("silence")) {
            return;
        }
        byte[] body = ("<OAI-PMH xmlns=\"http://www.openarchives.org/OAI/2.0/\"><responseDate>" + today
                        + "T10:00:00Z</responseDate>"
                        + (fault.endsWith("Token") || fault.endsWith("Match")
                                ? "<error code=\"" + fault + "\"/>"
                                : content(arguments))
                        + (fault.equals("cut") ? "" : "</OAI-PMH>"))
                .getBytes(UTF_8);
        exchange.getResponseHeaders().add("Retry-After", "0");
        exchange.sendResponseHeaders(fault.equals("busy") ? 503 : fault.endsWith("Match") ? 422 : 200, body.length);
        try (exchange) {
            exchange.getResponseBody().write(body);
        }
    }

    private String content(Map<String, String> arguments) {
        if (!arguments.get("verb").equals("ListRecords")) {
            return "<deletedRecord>no</deletedRecord><granularity>YYYY-MM-DD</granularity><metadataPrefix>oai_dc</metadataPrefix><metadataPrefix>marcxml</metadataPrefix>";
        }
        String[] token = arguments
                .getOrDefault("resumptionToken", "0&" + arguments.getOrDefault("from", ""))
                .split("&", -1);
        if (token[1].length() > 10
                || (arguments.containsKey("resumptionToken")
                        ? arguments.size() != 2
                        : !"marcxml".equals(arguments.get("metadataPrefix")))) {
            return "<error code=\"badArgument\">no</error>";
        }
        List<Item> changed = items.stream()
                .filter(item -> item.datestamp().compareTo(token[1]) >= 0)
                .toList();
        int next = Integer.parseInt(token[0]) + 2;
        return changed.isEmpty()
                ? "<error code=\"noRecordsMatch\"/>"
                : "<ListRecords>"
                        + changed.stream()
                                .skip(next - 2L)
                                .limit(2)
                                .map(HarvestTest::element)
                                .collect(Collectors.joining())
                        + (next < changed.size()
                                ? "<resumptionToken cursor=\"0\">" + next + "&amp;" + token[1] + "</resumptionToken>"
                                : "<resumptionToken/>")
                        + "</ListRecords>";
    }

    private static String element(Item item) {
        String header = "<identifier>" + item.identifier() + "</identifier><datestamp>" + item.datestamp()
                + "</datestamp></header>";
        return "<record>"
                + (item.record() == null
                        ? "<header status=\"deleted\">" + header
                        : "<header>" + header + "<metadata>" + MarcXml.element(item.record()) + "</metadata>")
                + "</record>";
    }

    private final List<String> messages = new ArrayList<>();

    @TempDir
    Path unfinished;

    private LoadReport harvest() {
        return harvest(null, LoadOptions.into("x"));
    }

    private LoadReport harvest(String until, LoadOptions options) {
        String url = "http://127.0.0.1:" + repository.getAddress().getPort() + "/oai";
        return new Harvester(library.index(), RULES, messages::add, unfinished)
                .harvest(
                        new Harvester.Request(url, null, null, null, Duration.ofSeconds(2), until),
                        options,
                        pages -> {});
    }

    private void fail(String token, String... kinds) {
        faults.put(token, new ArrayDeque<>(List.of(kinds)));
    }

    @Test
    void laterRunsFetchOnlyChangesAndApplyDeletions() {
        faults.put("2&", new ArrayDeque<>(List.of("busy", "cut", "busy", "silence")));
        assertThat(harvest().stored()).isEqualTo(5);
        library.load("x", person("77", "From, File"));
        today = "2026-04-01";
        items.addAll(List.of(
                new Item("oai:test:item-2", "2026-03-02", null),
                new Item("oai:test:77", "2026-03-02", null),
                new Item("oai:test:brief", "2026-03-03", person("b", "Came, Went")),
                new Item("oai:test:brief", "2026-03-04", null)));
        LoadReport second = harvest();
        assertThat(List.of(second.read(), second.stored(), second.deleted())).containsExactly(4L, 1L, 3L);
        assertThat(Stream.of("n1", "n2", "77", "b")
                        .map(id -> library.http()
                                .get("/api/v1/authorities/x:" + id)
                                .statusCode()))
                .containsExactly(200, 410, 410, 410);
        assertThat(harvest().read()).isZero();
        assertThat(requests.get(requests.size() - 1)).contains("from=2026-04-01,");
    }

    @Test
    void aHarvestThatFailsChangesNothingAndTheNextGoesOnFromThere() {
        fail("4&", "cut", "cut", "cut", "cut", "cut");
        assertThatThrownBy(this::harvest).hasMessageContaining("cut short");
        assertThat(library.index().state()).isNull();
        requests.clear();
        assertThat(harvest().stored()).isEqualTo(5);
        assertThat(requests)
                .filteredOn(request -> request.contains("ListRecords"))
                .containsExactly("{resumptionToken=4&, verb=ListRecords}");
        assertThat(unfinished).isEmptyDirectory();
    }

    @Test
    void afterAnExpiredTokenItGoesOnFromTheLastDatestamp() {
        fail("4&", "badResumptionToken");
        harvest();
        assertThat(requests.get(requests.size() - 1)).contains("from=2026-01-04");
        assertThat(library.http().api("/status").get("records").asInt()).isEqualTo(5);
    }

    @Test
    void aListThatStopsShortReplacesNothing() {
        fail("2&", "noRecordsMatch");
        LoadOptions replace =
                LoadOptions.into("x").with(new UpdateOptions(UpdateOptions.Rebuild.IF_OUTDATED, null, "x"));
        assertThatThrownBy(() -> harvest(null, replace)).hasMessageContaining("nothing was changed");
    }

    @Test
    void noRecordsMatchIsAcceptedUnderAnErrorStatus() {
        fail("", "", "", "noRecordsMatch");
        assertThat(harvest().read()).isZero();
    }

    @Test
    void theNextHarvestGoesOnFromUntil() {
        harvest("2026-01-03", LoadOptions.into("x"));
        assertThat(requests.get(2)).contains("until=2026-01-03");
        assertThat(harvest().stored()).isEqualTo(3);
    }

    @Test
    void aRepositoryThatReportsNoDeletionsIsWarnedOf() {
        harvest();
        assertThat(messages).anyMatch(message -> message.contains("does not report deletions"));
    }

    @Test
    void pagesOfAnotherRequestAreNotKeptToGoStale() {
        fail("2&", "cut", "cut", "cut", "cut", "cut");
        assertThatThrownBy(() -> harvest("2026-02-01", LoadOptions.into("x")))
                .hasMessageContaining("goes on from page 2");
        harvest();
        assertThat(unfinished).isEmptyDirectory();
    }
}
