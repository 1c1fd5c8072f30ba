package nomen.index.lucene.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class KeyGroupTest {
    @Test
    void theOrderAndRepeatsOfKeysAfterTheLabelMakeNoDifference() {
        assertThat(KeyGroup.term(List.of("w", "č", "a", "w", "a"))).isEqualTo(KeyGroup.term(List.of("w", "a", "č")));
    }

    @Test
    void groupsAreInTheOrderOfTheirLabels() {
        assertThat(KeyGroup.term(List.of("wa", "z"))).isLessThan(KeyGroup.term(List.of("wb", "a")));
    }
}
