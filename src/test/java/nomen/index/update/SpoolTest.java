package nomen.index.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpoolTest {
    @Test
    void whatOverflowsToAFileComesBackInOrder() {
        List<Integer> read = new ArrayList<>();
        try (Spool spool = new Spool()) {
            IntStream.range(0, 100).forEach(i -> spool.add(new byte[100_000 + i]));
            spool.forEach(bytes -> read.add(bytes.length - 100_000));
        }
        assertThat(read).isEqualTo(IntStream.range(0, 100).boxed().toList());
    }
}
