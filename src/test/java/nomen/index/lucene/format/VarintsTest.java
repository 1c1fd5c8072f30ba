package nomen.index.lucene.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.junit.jupiter.api.Test;

class VarintsTest {
    @Test
    void numbersOnBothSidesOfEachLengthComeBack() throws IOException {
        int[] numbers = {0, 63, 64, 16_383, 16_384, (1 << 22) - 1, 1 << 22, (1 << 30) - 1};
        ByteBuffersDataOutput out = new ByteBuffersDataOutput();
        for (int number : numbers) {
            Varints.write(out, number);
        }
        assertThat(out.size()).isEqualTo(2 * (1 + 2 + 3 + 4));
        out.writeInt(0);
        Varints in = new Varints(out.toDataInput(), 0);
        for (int number : numbers) {
            assertThat(in.next()).isEqualTo(number);
        }
    }

    @Test
    void aNumberThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> Varints.write(new ByteBuffersDataOutput(), 1 << 30))
                .hasMessageContaining("too large");
    }
}
