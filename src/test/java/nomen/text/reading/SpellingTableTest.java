package nomen.text.reading;

import static nomen.testing.Records.RULES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import nomen.NomenException;
import nomen.config.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the lines of a table mean, and how far apart their readings are. */
class SpellingTableTest {
    private static final Sounds SOUNDS = RULES.analyzer().transliteration().sounds();
    private static final List<String> LANGUAGES = List.of("ukr", "bel", "rus");

    private static int bit(String language) {
        return 1 << LANGUAGES.indexOf(language);
    }

    /** A table of lines that are divided by ";", with "/" between readings. */
    private static SpellingTable table(String lines, boolean latin, boolean consonantal) {
        List<SpellingRule> rules = new ArrayList<>();
        for (String line : lines.replace('/', '|').split("; ", -1)) {
            String[] sides = line.split(" = ", 2);
            rules.addAll(SpellingRule.parse(
                    new Setting("", sides[0], sides[1], "own.txt", 1), SOUNDS, SpellingTableTest::bit));
        }
        return new SpellingTable(rules, latin, consonantal);
    }

    private static Reading read(String lines, String word) {
        return table(lines, false, false).read(word, false);
    }

    /** A Latin word with a letter for each sound. */
    private static Reading plain(String word) {
        return table("a = a; b = b; g = g; h = h; k = k; p = p; s = s; t = t", true, false)
                .read(word, false);
    }

    private static List<String> paths(Reading reading, int maxCost, int most) {
        return ReadingKeys.of(
                reading, (key, sound) -> sound == Sounds.SILENT ? key : key + SOUNDS.symbol(sound), maxCost, most);
    }

    private static int distance(Reading typed, Reading found) {
        return new SoundDistance(SOUNDS).between(typed, found, 0, false, 200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ch = č / h | ch | č h
            x = ks / gzd; a = a | xa | ksa gzda
            k = k; a = a; ^k = - | kak | kak ak
            e = e; t = t; e$ = - | ete | ete et
            c = k; e = e; a = a; c>ei = s | ceca | keka seka
            h = h; a = a; aeiou<h = - | hah | hah ha
            """)
    void aLineSaysWhereItsLettersHaveItsReadings(String lines, String word, String readings) {
        assertThat(paths(read(lines, word), 0, 9)).containsExactlyInAnyOrder(readings.split(" "));
    }

    @Test
    void keysAreTheCheapestFewWithinACost() {
        Reading reading = read("a = o 9 / e 5 / a / i 5 / o 2", "a");
        assertThat(paths(reading, 5, 9)).containsExactly("a", "o", "e", "i");
        assertThat(paths(reading, 9, 2)).containsExactly("a", "o");
    }

    @Test
    void aCertainReadingHasNoRespellings() {
        assertThat(paths(read("a = e 5 / a; x = s 1 / ks", "axa").certain(), 100, 9))
                .containsExactly("aksa");
    }

    @Test
    void anyOfSeveralReadingsHasEachAtItsOwnCost() {
        Reading any = Reading.anyOf(List.of(plain("bat"), plain("kasa")), List.of(0, 7));
        assertThat(distance(plain("bat"), any)).isZero();
        assertThat(distance(plain("kasa"), any)).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bat | bat | 0
            bat | pat | 38
            bat | sat | 100
            bat | bt | 36
            bat | batt | 4
            bat | path | 64
            """)
    void theDistanceIsTheCheapestWayFromOneReadingToTheOther(String one, String other, int cost) {
        assertThat(distance(plain(one), plain(other))).isEqualTo(cost);
        assertThat(distance(plain(other), plain(one))).isEqualTo(cost);
    }

    @Test
    void aDistanceOverTheLimitIsFar() {
        SoundDistance distance = new SoundDistance(SOUNDS);
        assertThat(distance.between(plain("bat"), plain("pat"), 0, false, 38)).isEqualTo(38);
        assertThat(distance.between(plain("bat"), plain("pat"), 0, false, 37)).isEqualTo(SoundDistance.FAR);
    }

    @Test
    void aVowelThatAScriptDoesNotWriteCostsLittle() {
        Reading unvowelled = table("ב = b; ת = t", false, true).read("בת", false);
        assertThat(distance(plain("bat"), unvowelled)).isEqualTo(7);
        assertThat(distance(unvowelled, plain("bat"))).isEqualTo(7);
    }

    @Test
    void lettersNotYetTypedAreGuessedOnlyAcrossScripts() {
        Reading unfinished = table("t = t; tch = k", true, false).read("t", true);
        assertThat(distance(unfinished, read("к = k", "к"))).isZero();
        assertThat(distance(unfinished, plain("k"))).isPositive();
    }

    @Test
    void aRareReadingIsFreeButCounted() {
        SoundDistance distance = new SoundDistance(SOUNDS);
        assertThat(distance.between(read("x = k?; a = a", "xax"), plain("kak"), 0, false, 0))
                .isZero();
        assertThat(distance.rareReadings()).isEqualTo(2);
    }

    @Test
    void aBareReadingIsFreeAgainstLatinLettersOnly() {
        assertThat(distance(read("ш = ~s", "ш"), plain("s"))).isZero();
        assertThat(distance(read("ш = ~s", "ш"), read("с = s", "с"))).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ukr | true
            bel | true
            rus | false
            """)
    void aReadingOfSomeLanguagesIsFreeOnlyInThose(String language, boolean free) {
        int cost =
                new SoundDistance(SOUNDS).between(plain("h"), read("г = h @ukr,bel", "г"), bit(language), false, 100);
        assertThat(cost == 0).isEqualTo(free);
    }

    @Test
    void anUnfinishedWordMayEndInsideASpelling() {
        SpellingTable table = table("t = t; c = k; tch = č; tcx = s 5; tca$ = b", true, false);
        assertThat(paths(table.read("tc", true), 9, 9)).containsExactlyInAnyOrder("tk", "č");
        assertThat(paths(table.read("tc", false), 9, 9)).containsExactly("tk");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a^b = a | is not a spelling
            a = a b | is not a reading
            a = q | is not made of the sounds
            a = a 101 | a cost is from 0 to 100
            """)
    void aFaultyLineIsRefusedWithItsCause(String line, String cause) {
        assertThatThrownBy(() -> table(line, true, false))
                .isInstanceOf(NomenException.class)
                .hasMessageContainingAll("own.txt", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hakh | hak | k
            patsa | pasa | bs
            gatta | gata | kt
            """)
    void keysIgnoreWhatRomanisationsDisagreeOn(String word, String spellingKey, String soundKey) {
        assertThat(ReadingKeys.of(plain(word), SOUNDS::spell, 0, 9)).containsExactly(spellingKey);
        assertThat(ReadingKeys.of(plain(word), SOUNDS::sound, 0, 9)).containsExactly(soundKey);
    }
}
