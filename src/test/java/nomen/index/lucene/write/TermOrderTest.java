package nomen.index.lucene.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefArray;
import org.apache.lucene.util.Counter;
import org.junit.jupiter.api.Test;

class TermOrderTest {
    @Test
    void termsGetThePlacesThatAPlainSortGivesThem() {
        Random random = new Random(3);
        byte[] alphabet = {0, 'a', (byte) 0xFF};
        List<BytesRef> terms = new ArrayList<>();
        BytesRefArray listed = new BytesRefArray(Counter.newCounter());
        for (int i = 0; i < 5000; i++) {
            byte[] term = new byte[random.nextInt(24)];
            for (int at = 0; at < term.length; at++) {
                term[at] = alphabet[random.nextInt(6) == 0 ? random.nextInt(3) : 0];
            }
            terms.add(new BytesRef(term));
            listed.append(new BytesRef(term));
        }
        List<BytesRef> sorted = List.copyOf(new TreeSet<>(terms));

        TermOrder.Places order = TermOrder.of(listed);

        assertThat(Arrays.stream(order.distinct()).mapToObj(terms::get).toList())
                .isEqualTo(sorted);
        assertThat(Arrays.stream(order.places()).mapToObj(sorted::get).toList()).isEqualTo(terms);
    }
}
