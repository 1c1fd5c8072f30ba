package nomen.catalogue;

import static nomen.testing.Records.RULES;
import static nomen.testing.Records.person;
import static nomen.testing.Records.record;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import nomen.index.Usage;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** docs/linking.md, "Learning". */
class LearningTest extends Linking {
    private static final String BY_KOS = "700 #1 $aKos$bAna";

    @BeforeEach
    void loadAuthorities() {
        given(person("1", "Kos, Ana"), person("2", "Rus, Eva"));
    }

    private int learn(MarcRecord... books) {
        Learning learning = new Learning();
        Stream.of(books).map(this::link).forEach(learning::add);
        return learning.store(library.index(), RULES);
    }

    private Usage usage(String id) {
        try (AuthorityFile file = open()) {
            return file.record(id).stored().usage();
        }
    }

    private static MarcRecord byKos(String id) {
        return comarcBookIn("slv", id, BY_KOS);
    }

    @Test
    void aBookThatIsLearnedTwiceCountsOnce() {
        learn(byKos("x"), byKos("y"));
        learn(byKos("y"), byKos("z"));
        assertThat(usage("1").count()).isEqualTo(3);
    }

    @Test
    void booksWithNoNumberAreToldApartByTheirTitles() {
        learn(Stream.of("One", "Two", "One")
                .map(title -> record(BOOK, "245 10 $a" + title, "700 1# $aKos, Ana"))
                .toArray(MarcRecord[]::new));
        assertThat(usage("1").count()).isEqualTo(2);
    }

    @Test
    void twoEditionsOfOneTitleCountTwice() {
        learn(Stream.of("1", "2")
                .map(number -> record(BOOK, "001 " + number, "245 10 $aOne", "700 1# $aKos, Ana"))
                .toArray(MarcRecord[]::new));
        assertThat(usage("1").count()).isEqualTo(2);
    }

    @Test
    void upToThreeTitlesAreKept() {
        learn(byKos("w"), byKos("x"), byKos("y"), byKos("z"));
        assertThat(usage("1").titles()).containsExactly("The Book w", "The Book x", "The Book y");
    }

    @Test
    void aBookAboutSomeoneCountsButIsNotTheirWork() {
        learn(comarcBook("600 #1 $aKos$bAna"));
        assertThat(usage("1")).extracting(Usage::count, Usage::titles).containsExactly(1, List.of());
    }

    @Test
    void onlyLinkedHeadingsAreCounted() {
        assertThat(learn(comarcBook(BY_KOS, "701 #1 $aRus$bEva$f1950-"))).isEqualTo(1);
        assertThat(usage("2")).isEqualTo(Usage.NONE);
    }
}
