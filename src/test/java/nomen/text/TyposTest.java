package nomen.text;

import static nomen.text.Examples.ANALYZER;
import static nomen.text.Examples.word;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips of the fingers and of the keyboard. */
class TyposTest {
    @Test
    void aSlipDropsAddsReplacesOrSwapsALetter() {
        assertThat(Typos.edits("ab", "x")).containsExactlyInAnyOrder("a", "b", "xab", "axb", "abx", "xb", "ax", "ba");
    }

    @Test
    void aWordSlipsWithinItsOwnAlphabet() {
        assertThat(Typos.of(word("Кот"))).contains("кит").doesNotContain("кот", "кiт");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kos | kos | false | 0
            oks | kos | false | 1
            dickesn | dickens | false | 1
            ckens | dickens | false | 2
            dickensxx | dickens | false | 2
            hardy | dickens | false | 3
            dick | dickens | false | 3
            dick | dickens | true | 0
            dcik | dickens | true | 1
            """)
    void slipsAreCountedUpToOneMoreThanTheMost(String typed, String found, boolean prefix, int slips) {
        assertThat(Typos.count(typed, found, prefix, 2)).isEqualTo(slips);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Xt[jd | чехов
            {fhvc | хармс
            Вшслуты 2 | dickens 2
            """)
    void aQueryIsRetypedOnOtherLayouts(String typed, String meant) {
        assertThat(ANALYZER.keyboards().retype(typed)).contains(meant);
    }

    @Test
    void aLayoutThatLacksALetterOrChangesNothingIsNotOffered() {
        assertThat(ANALYZER.keyboards().retype("kosж")).isEmpty();
        assertThat(ANALYZER.keyboards().retype("kos")).doesNotContain("kos");
    }
}
