package nomen.index.lucene;

import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.marc.MarcRecord;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LuceneIndexTest {
    @TempDir
    Path folder;

    private LuceneIndex open() {
        return new LuceneIndex(folder, message -> {});
    }

    private static void put(NameIndex index, boolean commit, String... numbers) {
        try (IndexUpdate update = IndexUpdate.begin(index, Records.RULES)) {
            for (String number : numbers) {
                MarcRecord record = person(number, "Kos, Ana");
                update.put(record, Records.authority(record), "");
            }
            if (commit) {
                update.commit();
            }
        }
    }

    private static List<String> ids(IndexView view) {
        List<String> ids = new ArrayList<>();
        view.forEachRecord(stored -> ids.add(stored.authority(Records.RULES).id()));
        return ids;
    }

    private static List<String> ids(NameIndex index) {
        try (IndexView view = index.view()) {
            return ids(view);
        }
    }

    @Test
    void anIndexThatWasNeverLoadedSaysHowToLoadItAndMakesNoFolder() {
        try (LuceneIndex index = new LuceneIndex(folder.resolve("none"), message -> {})) {
            assertThatThrownBy(index::view).hasMessageContaining("nomen index FILE");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aChangeThatIsNotCommittedLeavesNothing() {
        try (LuceneIndex index = open()) {
            put(index, true, "1");
            put(index, false, "2");
            assertThat(ids(index)).containsExactly("1");
        }
    }

    @Test
    void aViewKeepsItsMoment() {
        try (LuceneIndex index = open()) {
            put(index, true, "1");
            try (IndexView old = index.view()) {
                put(index, true, "2");
                assertThat(ids(old)).containsExactly("1");
            }
        }
    }

    @Test
    void recordsComeInTheOrderOfTheirLastLoadingAcrossMerges() {
        try (LuceneIndex index = open()) {
            IntStream.range(0, 25).forEach(i -> put(index, true, "r" + i % 3, "last"));
            assertThat(ids(index)).containsExactly("r1", "r2", "r0", "last");
        }
    }

    @Test
    void anotherWritersCommitShowsOnlyAfterARefreshThatAcceptsIt() {
        try (LuceneIndex reader = open();
                LuceneIndex writer = open()) {
            put(writer, true, "1");
            assertThat(ids(reader)).hasSize(1);
            put(writer, true, "2");
            reader.refresh(state -> false);
            assertThat(ids(reader)).hasSize(1);
            put(writer, true, "3");
            reader.refresh(state -> true);
            assertThat(ids(reader)).hasSize(3);
        }
    }

    @Test
    void aFolderWithAUsersFileThatLuceneWouldDeleteIsRefused() throws IOException {
        Path own = Files.writeString(folder.resolve("_notes.txt"), "mine");
        try (LuceneIndex index = open()) {
            assertThatThrownBy(index::change).hasMessageContaining("holds other files");
        }
        assertThat(own).hasContent("mine");
    }
}
