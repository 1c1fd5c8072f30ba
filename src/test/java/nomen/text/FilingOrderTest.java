package nomen.text;

import static nomen.text.Examples.heading;
import static nomen.text.Examples.query;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Alphabetical order. */
class FilingOrderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            und | New York | Newark
            und | Louis 9 | Louis 14
            und | [The ]Abbey | Bell
            und | Oates | O'Brien
            und | Cote | Côte
            und | Čop | Cvet
            sl | Cvet | Čop
            """)
    void namesAreFiledWordByWordInTheAlphabetOfTheLocale(String locale, String first, String second) {
        FilingOrder order = new FilingOrder(locale);
        assertThat(Arrays.compareUnsigned(order.key(heading(first)), order.key(heading(second))))
                .isNegative();
    }

    @Test
    void caseAndPunctuationDoNotCount() {
        FilingOrder order = new FilingOrder(FilingOrder.ROOT);
        assertThat(order.key(query("KOS, Ana."))).isEqualTo(order.key(query("kos ana")));
    }

    @Test
    void aStartIsJustBeforeItsLettersWhateverTheirAccents() {
        FilingOrder order = new FilingOrder(FilingOrder.ROOT);
        byte[] start = order.start(query("Côte"));
        assertThat(Arrays.compareUnsigned(start, order.key(query("Cote")))).isNegative();
        assertThat(Arrays.compareUnsigned(start, order.key(query("Cotd")))).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            slv | sl
            sr_Latn | sr-Latn
            root | und
            qqq |
            """)
    void aLocaleOrMarcCodeBecomesALanguageTag(String code, @Nullable String tag) {
        assertThat(FilingOrder.locale(code)).isEqualTo(tag);
    }
}
