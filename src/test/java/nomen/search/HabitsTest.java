package nomen.search;

import static nomen.testing.Records.marc21;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HabitsTest extends Behaviour {
    private static final String HEADINGS = """
            110 2# $aSociété géologique du Nord
            110 2# $aSaint Anne's College
            110 2# $aUniversität Rostock
            110 2# $aUniversity of Otago
            110 2# $aFriends of the University of Rostock
            110 2# $aSimon & Schuster
            100 1# $aChristie, Agatha
            100 0# $aLouis$bXIV,$cKing of France
            100 0# $aLouis$bXVI,$cKing of France
            100 1# $aDeng, Xiaoping
            110 2# $aEL/AL
            100 1# $aMcCarthy, Cormac
            100 0# $aΑισχίνης
            110 2# $aAeschines Society
            100 1# $aMorembert, Henri de;024 7# $a12345678$2viaf;024 7# $a0000000123456789$2isni;010 ## $an 79001234;035 ## $a(DE-588)11854023X
            """;

    private Http http;

    @BeforeEach
    void load() {
        AtomicInteger number = new AtomicInteger();
        http = library.load(HEADINGS.lines()
                .map(line -> marc21("r" + number.incrementAndGet(), line.split(";", -1)))
                .toArray(MarcRecord[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Soc. géol. du Nord | r1
            St Anne's College | r2
            University of Rostock | r3
            Rostock Univ. | r3
            Simon and Schuster | r6
            Dame Agatha Christie | r7
            Louis 14 | r8
            Louis the 16th | r9
            Louis the Sixteenth | r9
            Deng Xiao Ping | r10
            elal | r11
            MacCarthy Cormac | r12
            Aeschines | r13
            https://viaf.org/en/viaf/12345678/#Morembert | r15
            viaf:12345678 | r15
            VIAF ID: 12345678 (Personal) | r15
            ISNI 0000 0001 2345 6789 | r15
            https://id.loc.gov/authorities/names/n79001234.html | r15
            d-nb.info/gnd/11854023X/about | r15
            """)
    void aNameIsFoundAsPeopleTypeIt(String query, String id) {
        assertThat(Http.ids(http.lookup(query))).startsWith(id);
        assertThat(Http.ids(http.suggest(query))).startsWith(id);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "University of Greifswald",
                "qqqxxxzzz",
                "gnd:12345678",
                "Zeller, Agatha",
                "https://viaf.org/viaf/r7"
            })
    void noHitsAreBetterThanAStranger(String query) {
        assertThat(Http.ids(http.lookup(query))).isEmpty();
    }

    @Test
    void whatIsForgivenInFindingDecidesNothing() {
        for (String query : List.of("University of Rostock", "Dame Agatha Christie", "Aeschines")) {
            assertThat(http.lookup(query).get("outcome").asText()).as(query).isEqualTo("approximate");
        }
    }
}
