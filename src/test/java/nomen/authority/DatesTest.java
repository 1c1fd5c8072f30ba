package nomen.authority;

import static nomen.testing.Records.authority;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static nomen.testing.Records.unimarc;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
    private static String iso(LifeDates dates) {
        return Stream.of(dates.birth(), dates.death())
                .map(date -> date == null ? "" : date.iso() + (date.uncertain() ? "?" : ""))
                .collect(Collectors.joining("/"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1800-1849 | 1800/1849
            1881- 1936 | 1881/1936
            (1838-1907) | 1838/1907
            0839?-0923 | 0839?/0923
            19..-.... | /
            198.-.... | /
            18XX-1901 | /1901
            1904-.... | 1904/
            1890-1976. | 1890/1976
            -1497 | /1497
            d. 1497 | /1497
            b. 1950 | 1950/
            fl. 1226-1240 | /
            active 12th century | /
            11.9.1955- | 1955-09-11/
            28.08.1749-22.03.1832 | 1749-08-28/1832-03-22
            1960 November 8- | 1960-11-08/
            approximately 1500-1560 | 1500?/1560
            85?-42 B.C. | -0084?/-0041
            63 B.C.-14 A.D. | -0062/0014
            0106-0043 av. J.-C. | -0105/-0042
            1840–1893 | 1840/1893
            15-- to 160-? | /
            19---2001 | /2001
            198- | /
            поч. 1950 | /1950
            um. 1950 | /1950
            um 1500 | 1500?/
            (θ.1950) | /1950
            (γ. π. 1950) | 1950?/
            zm. 1950 r. | /1950
            b. c. 1500 | 1500?/
            deloval 1820-1840 | /
            ήκμ. 1820-1840 | /
            reigned 1820-1840 | /
            avant 1500-1560 | /1560
            5ος αι. π.Χ. | /
            17th/18th cent. | /
            28 August 1749 | 1749-08-28/
            28 августа 1749 г.-22 mars 1832 | 1749-08-28/1832-03-22
            5 listopada 1900- | 1900/
            1/2/1919 | 1919/
            25/2/1919-2/25/1980 | 1919-02-25/1980-02-25
            1919-02-25 | 1919-02-25/
            XX.05.1900-XX.XX.1950 | 1900-05/1950
            1751 or 2-1800/01 | 1751?/1800?
            1914-88 | 1914/
            15-01-1950 | 1950-01-15/
            15-01-1950-16-02-2000 | 1950-01-15/2000-02-16
            1950-01-15-2000-02-16 | 1950-01-15/2000-02-16
            15-Jan-1950- | 1950-01-15/
            15-Jan-50- | /
            12/03/50- | /
            199?- | /
            160?-220 | 0160?/0220
            5700-5760 | /
            31.2.1901 | 1901-02/
            384-322 пр. Хр. | -0383/-0321
            384-322 π.Χ. | -0383/-0321
            v384-v322 | -0383/-0321
            (436-338) | -0435/-0337
            63-14 | -0062/
            (43 π.Χ.-17 ή 18 μ.Χ.) | -0042/0017?
            """)
    void headingDatesAreReadInTheirSpellings(String text, String expected) {
        assertThat(iso(DateParser.heading(text))).isEqualTo(expected);
    }

    @Test
    void codedDatesAreMorePreciseThanTheHeading() {
        assertThat(iso(authority(person("1", "A, B, 1800-1849", "190 11 $a1800$b12$c03"))
                        .dates()))
                .isEqualTo("1800-12-03/1849");
        assertThat(iso(authority(person("1", "A, B", "190 00 $a0070", "191 10 $a0019"))
                        .dates()))
                .isEqualTo("-0069?/-0018");
        assertThat(iso(authority(unimarc("1", "103 ## $a 18020226 $b 18850522 ", "200 #1 $aA"))
                        .dates()))
                .isEqualTo("1802-02-26/1885-05-22");
        assertThat(iso(authority(unimarc("1", "103 ## $a 18020226  188505   ", "200 #1 $aA"))
                        .dates()))
                .isEqualTo("1802-02-26/1885-05");
        assertThat(iso(authority(marc21("1", "046 ## $f1907-02-21$g1973?", "100 1# $aA"))
                        .dates()))
                .isEqualTo("1907-02-21/1973?");
        assertThat(iso(authority(marc21("1", "100 1# $aA", "548 ## $a06.06.1875-12.08.1955$4datx"))
                        .dates()))
                .isEqualTo("1875-06-06/1955-08-12");
    }

    @Test
    void mutatedDatesNeverFailAndNeverEndBeforeTheyStart() {
        Random random = new Random(11);
        List<String> seeds = List.of(
                "ca. 28 August 1749-22.03.1832",
                "85?-42 B.C.",
                "1919-02-25-XX.XX.1950",
                "15-- to 160-?",
                "θ. 1/2/1919");
        for (int round = 0; round < Mutations.rounds(5000); round++) {
            String text = Mutations.of(seeds.get(round % seeds.size()), "0123456789-./ ?xX_v†٣", random);
            LifeDates dates = DateParser.heading(text);
            assertThat(dates.birth() == null
                            || dates.death() == null
                            || dates.birth().year() <= dates.death().year())
                    .as(text)
                    .isTrue();
        }
    }
}
