package nomen.index.solr;

import static nomen.testing.Records.RULES;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.marc.MarcRecord;
import nomen.search.Presentation;
import nomen.search.Scope;
import nomen.search.Search;
import nomen.search.SearchRequest;
import nomen.testing.Library;
import nomen.testing.SolrCluster;
import nomen.testing.SolrProxy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On two shards, so each round of questions is two requests. */
@DisabledIfSystemProperty(named = "engines", matches = "lucene")
class RequestCountTest {
    private static SolrProxy proxy;
    private static NameIndex index;
    private static Search search;

    @BeforeAll
    static void load() throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        for (int n = 0; n < 8; n++) {
            records.add(person("n" + n, "Novak, Janez, 19" + n + "0-", "500 #1 $3k" + n + "$aKovač$bAna"));
            records.add(person("k" + n, "Kovač, Ana, 19" + n + "0-"));
        }
        try (Library library = new Library(SolrCluster.get().emptyIndex())) {
            library.load(records.toArray(MarcRecord[]::new));
        }
        proxy = new SolrProxy(SolrCluster.get().urls().get(0));
        index = proxy.index("behaviour", 2);
        index.view().close();
        search = new Search(index, RULES);
    }

    @AfterAll
    static void close() {
        proxy.close();
    }

    private static SearchRequest request(String text) {
        return new SearchRequest(
                text, Scope.ALL, new Presentation(null, RULES.relations().defaultPhrases()), 0, 10, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n", "nova", "novak ja"})
    void aSuggestionTakesOneRound(String text) {
        assertThat(proxy.searchesOf(
                        () -> assertThat(search.suggest(request(text)).hits()).hasSize(8)))
                .hasSize(2);
    }

    @Test
    void aMisspeltSuggestionTakesTwo() {
        assertThat(proxy.searchesOf(
                        () -> assertThat(search.suggest(request("nvoak janez")).hits())
                                .hasSize(8)))
                .hasSize(4);
    }

    @Test
    void aPageOfHitsWithTheirReferencesTakesOneMore() {
        assertThat(proxy.searchesOf(
                        () -> assertThat(search.lookup(request("Novak, Janez")).hits())
                                .hasSize(8)
                                .allSatisfy(hit ->
                                        assertThat(hit.surroundings().seeAlso()).hasSize(1))))
                .hasSize(4);
    }

    @Test
    void aRecordIsAskedOfItsOwnShardAlone() {
        try (IndexView view = index.view()) {
            for (int n = 0; n < 8; n++) {
                String id = "n" + n;
                assertThat(proxy.searchesOf(() -> assertThat(view.record(id)).isNotNull()))
                        .hasSize(1);
            }
        }
    }
}
