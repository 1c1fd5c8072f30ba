package nomen.duplicates;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Http.json;
import static nomen.testing.Records.RULES;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static nomen.testing.Records.record;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.Codes;
import nomen.marc.Cells;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import nomen.search.Search;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DuplicatesTest extends Behaviour {
    /** Two records, each as its fields between semicolons, and the verdict; "-" for none. */
    private static final String PAIRS = """
            200 #1 $aAndrić$bIvo$f1892-1975 | 200 #1 $aАндрић$bИво;190 11 $a1892 | same
            200 #1 $aRoth$bPhilip M.$f1933- | 200 #1 $aRoth$bPhilip Milton$f1933-2018 | possible
            200 #1 $aUpdike$bJohn H.$f1932-2009 | 200 #1 $aUpdike$bJohn Hoyer$f1932-2009 | same
            200 #1 $aMc Donagh$bMartin$f1970- | 200 #1 $aMcDonagh$bMartin$f1970- | same
            200 #0 $aM. Scribe$f1791-1861 | 200 #1 $aScribe$bEugène$f1791-1861 | possible
            200 #1 $aZupan$bFranc$f1950-;340 ## $aChemist | 200 #1 $aZupan$bFranc$f1950-;340 ## $aFootballer | possible
            210 02 $aK.L.X. Records | 210 02 $aKLX Records | possible
            210 02 $aSt. Columba's College | 210 02 $aSaint Columba's College | possible
            210 02 $aHarper & Brothers | 210 02 $aHarper and Brothers | possible
            215 ## $aGreece$xHistory$z1944-1949 | 215 ## $aGreece$xPolitics$z1944-1949 | -
            240 ## $aBach, J. S., 1685-1750$tCantatas, BWV 116 | 240 ## $aBach, J. S., 1685-1750$tCantatas, BWV 7 | namesake
            240 ## $aHandel, G. F., 1685-1759$tSuites, HWV 1007 | 240 ## $aHandel, G. F., 1685-1759$tSuites, HWV 7 | namesake
            200 #1 $aLund$bBo$f1920-1990 | 200 #1 $aLund$bBo$f1920-1990$cSpirit | possible
            200 #1 $aHenry$bPierre$f1816-1883 | 200 #1 $aHenry$bPierre$f19..-.... | namesake
            200 #1 $aZorko$bM.$r123 | 200 #1 $aZorko$bMetka$r123 | same
            200 #1 $aHribar$bTine$r1 | 200 #1 $aHribar$bTine$r2 | namesake
            200 #1 $aHolbein$bHans$cst. | 200 #1 $aHolbein$bHans$cml. | namesake
            200 #1 $aOblak$bJan$f7.1.1993- | 200 #1 $aOblak$bJan$f8.2.1993- | namesake
            200 #1 $aLivius$bTitus$f59? B.C.-17 A.D. | 200 #1 $aLivius$bTitus;190 10 $a0060 | possible
            200 #1 $aLuther$bJohann$f1900- | 200 #1 $aLuther$bJohann$f-1750 | namesake
            200 #1 $aMlakar$bIztok$f1961-;120 ## $bb | 200 #1 $aMlakar$bIztok$f1961- | possible
            200 #1 $aSchröder$bKarl | 200 #1 $aSchroeder$bKarl | possible
            200 #1 $aVidmar$bJanez$f1950-2001;400 #1 $aVidmar$bJ. | 200 #1 $aVidmar$bJože$f1950-2001;400 #1 $aVidmar$bJ. | -
            200 #1 $aKorošec$bAnton$f1872-1940 | 200 #1 $aKosmač$bAnton$f1872-1940 | -
            200 #1 $aTwain$bMark;500 #1 $3OTHER$aTwain$bMark | 200 #1 $aTwain$bMark | -
            210 02 $aMestni muzej$cIdrija | 210 02 $aMestni muzej$c(Idrija) | possible
            210 02 $aPokrajinski muzej$cCelje | 210 02 $aPokrajinski muzej$cKoper | namesake
            210 12 $aSlavistični kongres$d5$f1994 | 210 12 $aSlavistični kongres$d6$f1995 | namesake
            210 02 $aUniversität Graz$bBibliothek | 210 02 $aUniversität Graz | -
            210 02 $aAlpine Club;410 02 $5d$aAC | 210 02 $aArts Circle;410 02 $aAC | -
            210 02 $aYale$bFaculty of Engineering;410 02 $aFaculty of Engineering | 210 02 $aKeio$bFaculty of Engineering;410 02 $aFaculty of Engineering | -
            """;

    private List<Sweep.Pair> sweep(Sweep.Selection selection) {
        List<Sweep.Pair> pairs = new ArrayList<>();
        try (AuthorityFile file = new Search(library.index(), RULES).open();
                Sweep sweep = new Sweep(file, selection)) {
            sweep.read(done -> {});
            sweep.compare(done -> {});
            sweep.forEachPair(pairs::add);
        }
        return pairs;
    }

    @Test
    void oneRecordAndTheWholeIndexGiveTheSameVerdicts() {
        List<String[]> rows = PAIRS.lines().map(line -> line.split(" \\| ", -1)).toList();
        Http http = library.load(IntStream.range(0, rows.size())
                .boxed()
                .flatMap(i -> Stream.of(
                        comarc("a" + i, rows.get(i)[0].replace("OTHER", "b" + i).split(";", -1)),
                        comarc("b" + i, rows.get(i)[1].split(";", -1))))
                .toArray(MarcRecord[]::new));
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            String verdict = rows.get(i)[2];
            for (String[] way : List.of(new String[] {"a" + i, "b" + i}, new String[] {"b" + i, "a" + i})) {
                assertThat(each(
                                http.api("/authorities/" + way[0] + "/duplicates")
                                        .get("candidates"),
                                "/id",
                                "/verdict"))
                        .as(rows.get(i)[0])
                        .isEqualTo(verdict.equals("-") ? List.of() : List.of(way[1] + " | " + verdict));
            }
            if (verdict.equals("same") || verdict.equals("possible")) {
                expected.add("a" + i + " b" + i + " " + verdict);
            }
        }
        List<Sweep.Pair> pairs = sweep(new Sweep.Selection(List.of(), JudgedPairs.NONE));
        assertThat(pairs.stream()
                        .map(pair -> pair.a() + " " + pair.b() + " "
                                + Codes.of(pair.assessment().verdict())))
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(pairs.stream().map(pair -> pair.assessment().score()).toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aDraftIsCheckedByParametersOrAsARecord() {
        Http http = library.load(person("1", "Ћопић, Бранко, 1915-1984"));
        assertThat(at(
                        http.api("/duplicates?name=Branko+Copic&birth=1915"),
                        "/candidates/0/verdict",
                        "/candidates/0/evidence/2"))
                .isEqualTo("same | the same year of birth, 1915");
        String draft = http.send("POST", "/api/v1/duplicates", xml(record("", "100 1# $aĆopić, Branko,$d1950-")))
                .body();
        assertThat(at(json(draft), "/candidates/0/id", "/candidates/0/verdict")).isEqualTo("1 | namesake");
        assertThat(http.get("/api/v1/duplicates?name=x&birth=soon").statusCode())
                .isEqualTo(400);
        assertThat(http.send("POST", "/api/v1/duplicates", new byte[0]).statusCode())
                .isEqualTo(400);
    }

    @Test
    void sourcesAndJudgedPairsNarrowTheRun(@TempDir Path folder) throws IOException {
        library.load("x", person("1", "Kosmač, Ciril"), person("2", "Kosmač, Ciril"));
        library.load("y", person("1", "Kosmač, Ciril"));
        assertThat(sweep(new Sweep.Selection(List.of("x"), JudgedPairs.NONE))).hasSize(1);
        Path judged = Files.writeString(
                folder.resolve("judged.csv"), "A;B;verdict\r\nx:2;y:1;\"no, two\"\r\n", StandardCharsets.UTF_16);
        assertThat(sweep(new Sweep.Selection(List.of("y", "x"), JudgedPairs.read(judged))).stream()
                        .map(pair -> pair.a() + " " + pair.b()))
                .containsExactly("y:1 x:1");
    }

    @Test
    void noCellBecomesAFormula() {
        assertThat(Cells.row(List.of("n1", "=1+1", "-a", "@x", "Say \"hi\";=2", "Name, -1497"), ','))
                .isEqualTo("n1,\"'=1+1\",\"'-a\",\"'@x\",\"Say \"\"hi\"\";'=2\",\"Name, -1497\"\r\n");
    }

    @Test
    void theCheckBeforeCreatingTriesEveryTypeAndKnowsWhatALookupFinds() {
        Http http = library.load(comarc("1", "210 02 $aUniversity of Toronto"), person("2", "Tolstoy, Leo, 1828-1910"));
        assertThat(each(http.api("/duplicates?name=University+of+Toronto").get("candidates"), "/id"))
                .containsExactly("1");
        assertThat(each(http.api("/duplicates?name=Tolstoy").get("candidates"), "/id"))
                .containsExactly("2");
    }
}
