package nomen.authority;

import static nomen.testing.Records.authority;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.field;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static nomen.testing.Records.record;
import static nomen.testing.Records.unimarc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            200 #1 $aKosovel$bSrečko$f1904-1926 | Kosovel, Srečko, 1904-1926 | PERSON
            200 #1 $aKosovel,$bSrečko,$f1904-1926 | Kosovel, Srečko, 1904-1926 | PERSON
            200 #1 $aKosovel$b, Srečko$f | Kosovel, Srečko | PERSON
            200 #0 $aPius$dXII$cpapež | Pius XII, papež | PERSON
            200 #1 $aEliot$bT. S.$gThomas Stearns$f1888-1965 | Eliot, T. S. (Thomas Stearns), 1888-1965 | PERSON
            200 #1 $aHugo$bVictor$f(1802-1885) | Hugo, Victor (1802-1885) | PERSON
            210 02 $aNarodni muzej$cBeograd$bBiblioteka | Narodni muzej (Beograd). Biblioteka | CORPORATE
            210 02 $aNarodni muzej.$bBiblioteka$c(Beograd) | Narodni muzej. Biblioteka (Beograd) | CORPORATE
            210 12 $aKongres$d3$f1999$eBled | Kongres (3 ; 1999 ; Bled) | MEETING
            210 12 $aKongres$f(1999 ;$eBled) | Kongres (1999 ; Bled) | MEETING
            210 02 $a<<The >>Beatles | The Beatles | CORPORATE
            210 02 $aǂDas ǂBauhaus | Das Bauhaus | CORPORATE
            215 ## $aBled$xZgodovina | Bled -- Zgodovina | PLACE
            216 ## $aCockta | Cockta | TRADEMARK
            220 ## $aAuersperg$crodbina | Auersperg (rodbina) | FAMILY
            230 ## $aBiblija$iPsalmi | Biblija. Psalmi | WORK
            240 ## $aCankar, Ivan$tHlapci | Cankar, Ivan. Hlapci | WORK
            240 ## $1200 1$aCankar$bIvan$1230  $aHlapci | Cankar, Ivan. Hlapci | WORK
            250 ## $aČebelarstvo | Čebelarstvo | TOPIC
            260 ## $aSlovenija$dKranj | Slovenija -- Kranj | PLACE
            280 ## $aSoneti | Soneti | GENRE
            """)
    void unimarcHeadingsGetTheirPunctuationOnce(String field, String heading, EntityType type) {
        for (Authority authority : List.of(authority(comarc("1", field)), authority(unimarc("1", field)))) {
            assertThat(authority.heading(null).text()).isEqualTo(heading);
            assertThat(authority.type()).isEqualTo(type);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 1# $aAuden, W. H.$q(Wystan Hugh),$d1907-1973 | Auden, W. H. (Wystan Hugh), 1907-1973 | PERSON
            100 1# $aMann, Thomas$d1875-1955 | Mann, Thomas, 1875-1955 | PERSON
            100 1# $aMann, Thomas$d1875-1955$tBuddenbrooks | Mann, Thomas, 1875-1955. Buddenbrooks | WORK
            100 1# $aGlass, Philip,$d1937-$tSymphonies,$nno. 3 | Glass, Philip, 1937- Symphonies, no. 3 | WORK
            100 1# $aSmith, Ann$c(Potter) | Smith, Ann (Potter) | PERSON
            100 3# $aMedici (Family) | Medici (Family) | FAMILY
            110 1# $aPeru.$bMinisterio de Salud | Peru. Ministerio de Salud | CORPORATE
            110 2# $aUniversität$gWien$bBibliothek | Universität (Wien). Bibliothek | CORPORATE
            111 2# $aOlympic Games$n(23rd :$d1984 :$cLos Angeles) | Olympic Games (23rd : 1984 : Los Angeles) | MEETING
            111 2# $aBibliothekartag$n99$d2010$cLeipzig | Bibliothekartag (99 ; 2010 ; Leipzig) | MEETING
            130 #4 $aThe Times | The Times | WORK
            150 ## $aBees$xBehavior | Bees -- Behavior | TOPIC
            180 ## $xHistory | History | TOPIC
            151 ## $aLima (Peru) | Lima (Peru) | PLACE
            155 ## $aSonnets | Sonnets | GENRE
            """)
    void marc21HeadingsKeepOrGetTheirPunctuation(String field, String heading, EntityType type) {
        Authority authority = authority(marc21("1", field));
        assertThat(authority.heading(null).text()).isEqualTo(heading);
        assertThat(authority.type()).isEqualTo(type);
    }

    @Test
    void headingsAreComposedAndLoseInvisibleMarks() {
        Authority authority = authority(marc21("1", "100 1# $a\u200EC\u030Capek,  Karel \u0098z\u009C "));
        assertThat(authority.heading(null).text()).isEqualTo("Čapek, Karel z");
    }

    @Test
    void theFlavourIsToldFromTheFields() {
        assertThat(authority(person("1", "Kette, Dragotin")).flavour()).isEqualTo(Flavour.COMARC);
        assertThat(authority(record("00000nz  a2200000n  4500", "001 1", "200 #1 $aKette"))
                        .flavour())
                .isEqualTo(Flavour.UNIMARC);
        assertThat(authority(record("", "001 n 1", "100 1# $aKette, Dragotin")).flavour())
                .isEqualTo(Flavour.MARC21);
        assertThat(authority(record("", "001 7", "100 ## $ba$cslv", "200 #1 $aKette"))
                        .id())
                .isEqualTo("7");
    }

    @Test
    void whatIsNoAuthorityRecordIsRefusedWithItsCause() {
        assertThatThrownBy(() ->
                        authority(record("00000nam a2200000   4500", "001 1", "100 1# $aKette", "245 10 $aPoezije")))
                .hasMessageContaining("bibliographic");
        assertThatThrownBy(() -> authority(record("", "001 1", "100 ## $w.0..b.....$aKette$mDragotin")))
                .hasMessageContaining("INTERMARC");
        assertThatThrownBy(() -> authority(record("", "001 1", "103 ## $aKette")))
                .hasMessageContaining("103");
        assertThatThrownBy(() -> authority(record("", "100 1# $aKette"))).hasMessageContaining("no number in 001");
    }

    @Test
    void aHeadingFieldWithoutItsNameIsNamedAsTheCause() {
        assertThatThrownBy(() -> Records.authority(Records.comarc("1", "200 #1 $1Kos")))
                .hasMessage("the record has no heading: its 200 has no name in $a");
    }
}
