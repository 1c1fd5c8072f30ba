package nomen.index.lucene.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersIndexOutput;
import org.apache.lucene.store.IndexOutput;
import org.junit.jupiter.api.Test;

class KeyTableTest {
    @Test
    void everyKeyIsFoundUnderItsPlaceInOrderAndNoOtherIs() throws IOException {
        List<String> keys =
                IntStream.range(1000, 3000).mapToObj(i -> "wčlan" + 2 * i).toList();
        KeyTableWriter writer = new KeyTableWriter();
        keys.forEach(key -> writer.add(KeyGroup.term(List.of(key)), 1));
        ByteBuffersDataOutput bytes = new ByteBuffersDataOutput();
        KeyTable.Layout layout;
        try (IndexOutput out = new ByteBuffersIndexOutput(bytes, "table", "table")) {
            layout = writer.writeTo(out);
            out.writeLong(0);
        }
        List<Integer> found = new ArrayList<>();
        new KeyTable(bytes.toDataInput(), layout)
                .forEachOf(
                        IntStream.range(2000, 6000).mapToObj(i -> "wčlan" + i).toList(), found::add);
        assertThat(found).isEqualTo(IntStream.range(0, 2000).boxed().toList());
    }
}
