package nomen.index.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.RULES;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nomen.index.IndexChange;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.UpdateOptions;
import nomen.ingest.LoadOptions;
import nomen.marc.MarcRecord;
import nomen.testing.Http;
import nomen.testing.Library;
import nomen.testing.Records;
import nomen.testing.SolrCluster;
import nomen.testing.SolrProxy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readers and writers that overlap on the cluster, and the collections that they leave. */
@DisabledIfSystemProperty(named = "engines", matches = "lucene")
class OverlapTest {
    private final SolrCluster cluster = SolrCluster.get();
    private final Http solr = new Http(cluster.urls().get(0));

    private static void load(NameIndex index, MarcRecord... records) {
        assertThat(new Library(index)
                        .load(LoadOptions.into(""), Records.input("test.xml", Records.xml(records)))
                        .rejected())
                .isZero();
    }

    private static void reload(NameIndex index) {
        try (IndexUpdate update =
                IndexUpdate.begin(index, RULES, UpdateOptions.of(UpdateOptions.Rebuild.ALWAYS), count -> {})) {
            update.commit();
        }
    }

    private static MarcRecord[] people(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> person("r" + n, "Novak, Number" + n))
                .toArray(MarcRecord[]::new);
    }

    /** The headings, with something done once the first is read. */
    private static List<String> read(NameIndex index, Runnable meanwhile) {
        List<String> headings = new ArrayList<>();
        index.refresh(any -> true);
        try (IndexView view = index.view()) {
            view.forEachRecord(record -> {
                if (headings.isEmpty()) {
                    meanwhile.run();
                }
                headings.add(record.authority(RULES).heading(null).text());
            });
        }
        return headings;
    }

    private JsonNode admin(String query) {
        HttpResponse<String> reply = solr.get("/admin/collections?action=" + query);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return Http.json(reply.body());
    }

    private List<String> collections(String prefix) {
        return admin("LIST")
                .path("collections")
                .valueStream()
                .map(JsonNode::asText)
                .filter(name -> name.startsWith(prefix))
                .toList();
    }

    private String aliased(String alias) {
        return admin("LISTALIASES").path("aliases").path(alias).asText();
    }

    private void update(String collection, String json) {
        assertThat(solr.send(
                                "POST",
                                "/" + collection + "/update?commit=true",
                                json.getBytes(UTF_8),
                                "Content-Type: application/json")
                        .statusCode())
                .isEqualTo(200);
    }

    /** What a long silence leads to. */
    private void endLease(String alias) {
        update(alias + "_lock", "{\"delete\": [\"writer\"]}");
    }

    /** Through each node, since only one of them leads the lease's collection. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aWriterThatStallsBetweenRequestsWritesNoMoreOnceAnotherHasTakenOver(int node) throws IOException {
        NameIndex index = cluster.emptyIndex();
        load(index, person("a", "Novak, First"));
        try (SolrProxy proxy = new SolrProxy(cluster.urls().get(node))) {
            proxy.stallAt("\"keys\"", () -> {
                endLease("behaviour");
                load(index, person("r3999", "Novak, Newer"));
            });

            assertThatThrownBy(() -> load(proxy.index("behaviour", 2), people(4000)))
                    .hasMessageContaining("another writer has taken over");
        }
        update("behaviour", "{}");
        assertThat(read(index, () -> {})).hasSizeLessThan(4000);
    }

    @Test
    void aReloadThatStallsNeverReplacesWhatALaterWriterDid() throws IOException {
        NameIndex index = cluster.emptyIndex();
        load(index, person("a", "Novak, First"));
        String live = aliased("behaviour");
        try (SolrProxy proxy = new SolrProxy(cluster.urls().get(0))) {
            proxy.stallAt("optimize", () -> {
                endLease("behaviour");
                load(index, person("b", "Novak, Later"));
            });

            assertThatThrownBy(() -> reload(proxy.index("behaviour", 2)))
                    .hasMessageContaining("another writer has taken over");
        }
        assertThat(read(index, () -> {})).containsExactly("Novak, First", "Novak, Later");
        assertThat(collections("behaviour_")).containsExactlyInAnyOrder(live, "behaviour_lock");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aWriterThatLostItsLeaseDoesNotEndTheNextHolders(int node) throws IOException {
        NameIndex index = cluster.emptyIndex();
        load(index, person("a", "Novak, First"));
        try (SolrProxy proxy = new SolrProxy(cluster.urls().get(node))) {
            IndexChange stalled = proxy.index("behaviour", 2).change();
            endLease("behaviour");
            try (IndexChange holder = index.change()) {
                stalled.close();

                assertThat(Http.json(solr.get("/behaviour_lock/get?id=writer").body())
                                .path("doc")
                                .isObject())
                        .isTrue();
            }
        }
    }

    @Test
    void pagingNeitherRepeatsNorAddsWhatIsWrittenMeanwhile() {
        NameIndex index = cluster.emptyIndex();
        load(index, people(700));
        List<String> before = read(index, () -> {});

        assertThat(read(index, () -> load(index, person("r0", "Novak, Changed"), person("new", "Novak, New"))))
                .hasSize(700)
                .isEqualTo(before);
    }

    @Test
    void pagingFailsIfARecordIsRewrittenBeforeItsTurn() {
        NameIndex index = cluster.emptyIndex();
        load(index, people(700));

        assertThatThrownBy(() -> read(index, () -> load(index, person("r699", "Novak, Changed"))))
                .hasMessageContaining("changed while they were being read");
    }

    @Test
    void pagingThatAlsoFollowsLinksFailsAfterAnyWrite() {
        NameIndex index = cluster.emptyIndex();
        load(index, person("a", "Novak, First"));

        try (IndexView view = index.view()) {
            assertThatThrownBy(() -> view.forEachRecord(record -> {
                        load(index, person("a", "Novak, Changed"));
                        assertThat(view.record("a")).isNotNull();
                    }))
                    .hasMessageContaining("changed while they were being read");
        }
    }

    @Test
    void pagingFailsIfTheIndexIsReloadedUnderIt() {
        NameIndex index = cluster.emptyIndex();
        load(index, people(700));

        assertThatThrownBy(() -> read(index, () -> reload(index)))
                .hasMessageContaining("reloaded while it was being read");
    }

    @Test
    void pagingSkipsNoRecordWhoseRankAKilledLoadHadUsed() {
        NameIndex index = cluster.emptyIndex();
        load(index, person("a", "Novak, First"));
        String state = Http.json(
                        solr.get("/behaviour/get?id=state&fl=id,content").body())
                .path("doc")
                .toString();
        load(index, people(400));
        update("behaviour", "[" + state + "]");
        load(
                index,
                IntStream.range(0, 400)
                        .mapToObj(n -> person("s" + n, "Kovač, Number" + n))
                        .toArray(MarcRecord[]::new));

        assertThat(read(index, () -> {})).hasSize(801).doesNotHaveDuplicates();
    }

    @Test
    void cleaningSparesACollectionThatOnlyLooksLikeOursAndOneThatAnotherAliasKeeps() {
        NameIndex index = cluster.index("tidy", 1, 1);
        load(index, person("a", "Novak, First"));
        String kept = aliased("tidy");
        admin("CREATEALIAS&name=yesterday&collections=" + kept);
        String config = admin("CLUSTERSTATUS")
                .at("/cluster/collections/" + kept + "/configName")
                .asText();
        admin("CREATE&name=tidy_1000000000000&numShards=1&collection.configName=" + config);

        reload(index);

        assertThat(collections("tidy_"))
                .containsExactlyInAnyOrder(kept, aliased("tidy"), "tidy_1000000000000", "tidy_lock");
    }

    @Test
    void anAliasThatLeadsToSomeoneElsesCollectionIsLeftAlone() {
        load(cluster.emptyIndex(), person("a", "Novak, First"));
        admin("CREATEALIAS&name=theirs&collections=behaviour_lock");

        assertThatThrownBy(() -> load(cluster.index("theirs", 1, 1), person("a", "Novak, First")))
                .hasMessageContaining("not made by Nomen");
        assertThat(aliased("theirs")).isEqualTo("behaviour_lock");
    }
}
