package nomen.duplicates;

import static java.nio.charset.StandardCharsets.UTF_16;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole-index run. */
class SweepTest extends Comparing {
    private void givenTwoSources() {
        given("x", person("1", "Kosmač, Ciril"), person("2", "Kosmač, Ciril"));
        given("y", person("1", "Kosmač, Ciril"));
    }

    @Test
    void withNoSourceEveryPairIsListedOnce() {
        givenTwoSources();
        assertThat(named(sweep())).containsExactlyInAnyOrder("x:1 x:2", "x:1 y:1", "x:2 y:1");
    }

    @Test
    void oneSourceGivesThePairsWithinIt() {
        givenTwoSources();
        assertThat(named(sweep("x"))).containsExactly("x:1 x:2");
    }

    @Test
    void twoSourcesGiveThePairsBetweenThemInTheOrderNamed() {
        givenTwoSources();
        assertThat(named(sweep("y", "x"))).containsExactlyInAnyOrder("y:1 x:1", "y:1 x:2");
    }

    @Test
    void pairsThatWereJudgedAreLeftOut(@TempDir Path folder) throws IOException {
        givenTwoSources();
        Path judged = Files.writeString(folder.resolve("judged.csv"), "A;B;verdict\r\nx:2;y:1;\"no, two\"\r\n", UTF_16);
        assertThat(named(sweep(library, new Sweep.Selection(List.of("y", "x"), JudgedPairs.read(judged)))))
                .containsExactly("y:1 x:1");
    }

    @Test
    void theBestPairComesFirst() {
        given(
                person("1", "Kos, Ana"),
                person("2", "Kos, Ana"),
                person("3", "Rus, Eva, 1950-"),
                person("4", "Rus, Eva, 1950-"));
        assertThat(named(sweep())).containsExactly("3 4", "1 2");
    }

    @Test
    void aRowHasBothHeadings() {
        givenPair("200 #1 $aKos$bAna", "200 #1 $aКос$bАна");
        assertThat(sweep())
                .extracting(Sweep.Pair::headingA, Sweep.Pair::headingB)
                .containsExactly(tuple("Kos, Ana", "Кос, Ана"));
    }

    private void givenBearers(int count) {
        given(IntStream.range(0, count)
                .mapToObj(i -> person("n" + i, "Novak, Janez"))
                .toArray(MarcRecord[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            30 | 435
            31 | 0
            """)
    void aNameBorneByMoreThanThirtyIsPassedOver(int bearers, int pairs) {
        givenBearers(bearers);
        assertThat(sweep()).hasSize(pairs);
    }

    @Test
    void oneRecordsCandidatesHaveNoSuchLimit() {
        givenBearers(31);
        assertThat(candidates("n0")).hasSize(30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"$f1950-", "$f-1950", "$r1"})
    void aYearOrAnIdentifierNarrowsSuchAName(String known) {
        givenPair("200 #1 $aNovak$bJanez" + known, "200 #1 $aNovak$bJanez" + known, namesakes(31, "Novak, Janez"));
        assertThat(named(sweep())).containsExactly("a b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$f1994", "$d77"})
    void aYearOrANumberNarrowsALongSeriesOfMeetings(String known) {
        givenPair(
                "210 12 $aBee Congress" + known,
                "210 12 $aBee Congress" + known,
                IntStream.range(1, 32)
                        .mapToObj(i -> comarc("n" + i, "210 12 $aBee Congress$d" + i + "$f" + (1900 + i)))
                        .toArray(MarcRecord[]::new));
        assertThat(named(sweep())).contains("a b");
    }

    @Test
    void pairsOfManyNamesAreRankedByScore() {
        given(Stream.of("Kos, Ana", "Rus, Eva, 1950-", "Zor, Ida", "Bor, Maj, 1900-1980", "Lah, Jan", "Vuk, Tim, 1960-")
                .flatMap(name -> Stream.of("a", "b").map(copy -> person(copy + name.charAt(0), name)))
                .toArray(MarcRecord[]::new));
        assertThat(sweep().stream().map(pair -> pair.assessment().score()).toList())
                .hasSize(6)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void theComparisonReturnsTheNumberOfPairs() {
        givenTwoSources();
        try (AuthorityFile file = open();
                Sweep sweep = new Sweep(file, new Sweep.Selection(List.of(), JudgedPairs.NONE))) {
            sweep.read(done -> {});
            assertThat(sweep.compare(done -> {})).isEqualTo(3);
        }
    }

    @Test
    void progressAddsUpToTheWorkThatWasAnnounced() {
        givenTwoSources();
        try (AuthorityFile file = open();
                Sweep sweep = new Sweep(file, new Sweep.Selection(List.of(), JudgedPairs.NONE))) {
            long announced = sweep.read(done -> {});
            List<Long> steps = new ArrayList<>();
            sweep.compare(steps::add);
            assertThat(steps.stream().mapToLong(Long::longValue).sum())
                    .isPositive()
                    .isEqualTo(announced);
        }
    }

    @Test
    void readingTellsOfEveryRecord() {
        given(namesakes(3, "Kos, Ana"));
        try (AuthorityFile file = open();
                Sweep sweep = new Sweep(file, new Sweep.Selection(List.of(), JudgedPairs.NONE))) {
            List<Long> steps = new ArrayList<>();
            sweep.read(steps::add);
            assertThat(steps).containsExactly(1L, 1L, 1L);
        }
    }
}
