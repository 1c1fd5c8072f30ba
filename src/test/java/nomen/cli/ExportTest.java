package nomen.cli;

import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.document.JsonDocument;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import nomen.testing.Http;
import nomen.testing.Program;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.synonym.SolrSynonymParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private Program nomen;

    @BeforeEach
    void load(@TempDir Path folder) throws Exception {
        nomen = new Program(folder);
        nomen.run(
                "index",
                nomen.file(
                        "names.xml",
                        person(
                                "1",
                                "Voranc, Prežihov, 1893-1950",
                                "400 #1 $aKuhar$bLovro",
                                "400 #1 $aShared$bName",
                                "400 #0 $a#1 => a\\b",
                                "400 #0 $a!!",
                                "500 #1 $32$aOther$bOne",
                                "830 ## $aSECRET"),
                        person("2", "Other, One", "400 #1 $aShared$bName")));
    }

    @Test
    void lucenesParserLoadsTheSynonyms() throws Exception {
        String synonyms = nomen.run("export", "--format", "synonyms").out();
        assertThat(synonyms.lines())
                .containsExactly(
                        "Voranc\\, Prežihov, Prežihov Voranc, Kuhar\\, Lovro, Lovro Kuhar, \\#1 \\=> a\\\\b",
                        "Other\\, One, One Other");
        try (Analyzer analyzer = new StandardAnalyzer()) {
            SolrSynonymParser parser = new SolrSynonymParser(true, true, analyzer);
            parser.parse(new StringReader(synonyms));
            assertThat(parser.build().words.size()).isEqualTo(7);
        }
    }

    @Test
    void aProcessorReadsTheLinkedDataOfTheExportAndTheServer() throws Exception {
        String base = "https://names.example.org/nomen";
        try (Program.Served server = nomen.serve("serve", "--base-url", base + "/")) {
            for (String data : List.of(
                    nomen.run("export", "--format", "jsonld", "--base-url", base)
                            .out(),
                    server.http()
                            .get("/api/v1/authorities/1", "Accept: application/ld+json", Http.STAFF)
                            .body())) {
                JsonNode node = Http.json(JsonLd.expand(JsonDocument.of(new StringReader(data)))
                                .get()
                                .toString())
                        .get(0);
                assertThat(node.get("@id").asText()).isEqualTo(base + "/api/v1/authorities/1");
                assertThat(node.get("http://www.w3.org/2004/02/skos/core#prefLabel")
                                .at("/0/@value")
                                .asText())
                        .isEqualTo("Voranc, Prežihov, 1893-1950");
                assertThat(node.get("http://www.w3.org/2004/02/skos/core#related")
                                .at("/0/@id")
                                .asText())
                        .isEqualTo(base + "/api/v1/authorities/2");
                assertThat(node.get("http://schema.org/birthDate")
                                .at("/0/@value")
                                .asText())
                        .isEqualTo("1893");
                assertThat(data).doesNotContain("SECRET");
            }
        }
    }
}
