package nomen.catalogue;

import static nomen.testing.Records.marc21;
import static nomen.testing.Records.record;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import nomen.search.Search;
import nomen.testing.Library;
import nomen.testing.RandomHeading;
import nomen.testing.Records;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkPropertiesTest {
    private final List<Linker.Linked> once = new ArrayList<>();
    private final List<Linker.Linked> twice = new ArrayList<>();
    private final List<MarcRecord> books = new ArrayList<>();

    @BeforeEach
    void linkRandomBooks(@TempDir Path folder) {
        Random random = new Random(14);
        try (Library library = new Library(folder)) {
            library.load(IntStream.range(0, 150)
                    .mapToObj(i -> {
                        RandomHeading heading = RandomHeading.of(random);
                        return marc21(
                                "a" + i,
                                heading.field('1'),
                                RandomHeading.of(heading.shape(), random).field('4'));
                    })
                    .toArray(MarcRecord[]::new));
            try (AuthorityFile file = new Search(library.index(), Records.RULES).open()) {
                Linker linker = new Linker(file, null);
                for (int i = 0; i < 1500; i++) {
                    books.add(record(
                            "00000nam a2200000   4500",
                            "001 b",
                            "245 10 $aTitle",
                            RandomHeading.of(random).field('6') + "$4ctb"));
                    once.add(linker.link(books.get(i), null));
                    twice.add(linker.link(once.get(i).record(), null));
                }
            }
        }
    }

    private static List<String> words(MarcRecord book) {
        return book.fields().get(2).subfields().stream()
                .flatMap(subfield -> Arrays.stream(subfield.value().split("[ ,.():]+", -1)))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    @Test
    void noTextIsLostUnlessTheHeadingIsReportedAsAVariantOrOutdated() {
        assertThat(once.stream().map(linked -> linked.findings().get(0).status()))
                .contains(Standing.ESTABLISHED, Standing.VARIANT, Standing.AMBIGUOUS, Standing.UNKNOWN);
        for (int i = 0; i < books.size(); i++) {
            Standing standing = once.get(i).findings().get(0).status();
            if (standing != Standing.VARIANT && standing != Standing.OUTDATED) {
                assertThat(words(once.get(i).record())).containsSubsequence(words(books.get(i)));
            }
        }
    }

    @Test
    void linkingTwiceChangesNothing() {
        for (int i = 0; i < books.size(); i++) {
            assertThat(twice.get(i).record())
                    .as(books.get(i).toString())
                    .isEqualTo(once.get(i).record());
        }
    }
}
