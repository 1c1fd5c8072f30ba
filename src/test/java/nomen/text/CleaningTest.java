package nomen.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How text is made fit to show. */
class CleaningTest {
    @Test
    void spacesAreSingleAndOnlyBetweenWords() {
        assertThat(Stream.of(" Ana Kos", "Ana  Kos", "Ana Kos ", "Ana\tKos", "Ana\u00A0Kos")
                        .map(Cleaning::plain))
                .containsOnly("Ana Kos");
    }

    @Test
    void accentsAreComposed() {
        assertThat(Cleaning.plain("Kovac\u030C")).isEqualTo("Kovač");
    }

    @Test
    void controlsAndDirectionMarksGoButJoinersStay() {
        assertThat(Cleaning.plain("\u200Fa\u007Fb\u009Fc\u200Cd\u200De")).isEqualTo("abc\u200Cd\u200De");
    }

    @Test
    void everyConventionForNonSortingWordsBecomesOne() {
        assertThat(Stream.of("<<The >>Times", "ǂThe ǂTimes", "\u0098The \u009CTimes", "\u0088The \u0089Times")
                        .map(Cleaning::marked))
                .containsOnly(NameText.NON_SORTING_START + "The " + NameText.NON_SORTING_END + "Times");
    }

    @Test
    void plainTextHasNoMarks() {
        assertThat(Cleaning.plain("<<The >>Times")).isEqualTo("The Times");
    }

    @Test
    void aNamesBaseLacksTheQualifiersThatItDisplays() {
        NameText name = new NameText("Kos" + NameText.SURNAME_END + ", Ana (Anica), " + NameText.QUALIFIER_START
                + "1900-1980" + NameText.QUALIFIER_END + ". Pesmi");
        assertThat(name.display()).isEqualTo("Kos, Ana (Anica), 1900-1980. Pesmi");
        assertThat(name.base()).isEqualTo("Kos, Ana. Pesmi");
    }

    @Test
    void theFastPathCleansEveryCharacterAsTheSlowOneDoes() {
        for (char c = 0; c < 0x600; c++) {
            String text = "a" + c + "b";
            assertThat(Cleaning.marked(text)).as("U+%04X", (int) c).isEqualTo(Cleaning.marked(" " + text));
        }
    }
}
