package nomen.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;

class FactsTest {
    private static List<String> keys(String... lines) {
        return Facts.keys(Records.authority(Records.marc21("1", lines)), Records.RULES.languages());
    }

    @Test
    void aSpanHoldsJustItsYearsHoweverItFallsOnDecadesAndCenturies() {
        Random random = new Random(19);
        for (int i = 0; i < 300; i++) {
            int born = 1500 + random.nextInt(500);
            int from = born - 150 + random.nextInt(160);
            int to = Math.max(from, born - 10 + random.nextInt(160));
            assertThat(Facts.meet(keys("100 1# $aKos, Ana,$d" + born + "-"), Facts.born(from + "-" + to)))
                    .as("%d in %d-%d", born, from, to)
                    .isEqualTo(from <= born && born <= to);
        }
    }

    @Test
    void aYearBeforeChristIsNotTheSameYearAfter() {
        List<String> cicero = keys("100 1# $aCicero, Marcus Tullius,$d106 B.C.-43 B.C.");
        assertThat(Facts.meet(cicero, Facts.born("-0105"))).isTrue();
        assertThat(Facts.meet(cicero, Facts.born("100-110"))).isFalse();
    }

    @Test
    void aWorkIsNotBornWithItsAuthor() {
        assertThat(keys("100 1# $aTwain, Mark,$d1835-1910.$tRoughing it")).isEmpty();
    }
}
