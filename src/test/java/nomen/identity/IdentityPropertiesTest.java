package nomen.identity;

import static nomen.identity.Examples.heading;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import nomen.testing.RandomHeading;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;

class IdentityPropertiesTest {
    private static final int ROUNDS = 1500;

    private final Headings headings = Headings.of(Records.RULES);
    private final Random random = new Random(13);

    @Test
    void whatDiffersOneWayDiffersTheOther() {
        for (int i = 0; i < 4 * ROUNDS; i++) {
            RandomHeading drawn = RandomHeading.of(random);
            Heading one = heading(drawn.field('1'));
            Heading other = heading(RandomHeading.of(drawn.shape(), random).field('1'));
            assertThat(headings.compare(one, other).agreement() == Agreement.DIFFERS)
                    .as("%s and %s", one, other)
                    .isEqualTo(headings.compare(other, one).agreement() == Agreement.DIFFERS);
        }
    }

    @Test
    void changingOnePartNeverLeavesAgreement() {
        for (int i = 0; i < ROUNDS; i++) {
            RandomHeading drawn = RandomHeading.of(random);
            Heading found = heading(drawn.field('1'));
            for (RandomHeading changed : drawn.changed()) {
                Heading asked = heading(changed.field('1'));
                assertThat(headings.compare(asked, found).agrees())
                        .as("%s for %s", asked, found)
                        .isFalse();
            }
        }
    }

    @Test
    void aHeadingTypedAsItIsShownAgreesAndFindsItsKey() {
        for (int i = 0; i < ROUNDS; i++) {
            Heading found = heading(RandomHeading.of(random).field('1'));
            Heading typed = headings.typed(found.text(), null);
            assertThat(headings.compare(typed, found).agreesInFull())
                    .as(found.text())
                    .isTrue();
            assertThat(headings.askedKeys(typed)).as(found.text()).containsAnyElementsOf(headings.storedKeys(found));
        }
    }
}
