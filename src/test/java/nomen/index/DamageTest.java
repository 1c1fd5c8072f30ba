package nomen.index;

import static nomen.testing.Records.RULES;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import nomen.authority.Flavour;
import nomen.index.lucene.LuceneIndex;
import nomen.ingest.LoadOptions;
import nomen.testing.Library;
import nomen.testing.Mutations;
import nomen.testing.Records;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
    @TempDir
    Path folder;

    private byte[] backup;

    @BeforeEach
    void loadAndBackUp() throws IOException {
        try (Library library = new Library(folder)) {
            library.load(
                    LoadOptions.into(""),
                    Records.input("a", Records.xml(person("1", "Zq7Kx9Wv3Jb5"), person("2", "Other"))));
            backup = backup(library.index());
        }
    }

    private static byte[] backup(NameIndex index) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (IndexView view = index.view()) {
            Backup.write(view, out, count -> {});
        }
        return out.toByteArray();
    }

    private NameIndex open() {
        return new LuceneIndex(folder, message -> {});
    }

    private void damage(String suffix, UnaryOperator<byte[]> change) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(suffix)).toList()) {
                Files.write(file, change.apply(Files.readAllBytes(file)));
            }
        }
    }

    @Test
    void aFlippedBitIsNamedAndNeverBackedUp() throws IOException {
        damage(".fdt", bytes -> {
            bytes[bytes.length / 2] ^= 1;
            return bytes;
        });
        try (NameIndex index = open()) {
            assertThatThrownBy(() -> backup(index))
                    .hasMessageContaining("damaged")
                    .hasMessageContaining(".fdt")
                    .hasMessageContaining("nomen restore");
        }
    }

    @Test
    void aStoredRecordGuardsItselfOnAnyEngine() {
        byte[] packed = new StoredRecord("", Flavour.COMARC, person("1", "Name"), "", Usage.NONE).pack();
        for (int bit = 0; bit < 8 * packed.length; bit++) {
            byte[] flipped = packed.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            assertThatThrownBy(() -> StoredRecord.unpack(flipped, 0)).isInstanceOf(IndexDamagedException.class);
        }
    }

    @Test
    void aBackupIsRestoredOverAnIndexThatCannotBeOpened() throws IOException {
        damage("", bytes -> new byte[bytes.length]);
        try (NameIndex index = open()) {
            assertThat(Backup.restore(new ByteArrayInputStream(backup), index, RULES))
                    .isEqualTo(2);
            try (IndexView view = index.view()) {
                assertThat(view.record("2")).isNotNull();
            }
        }
    }

    @Test
    void aChangedBackupIsRefusedEvenIfItWasPackedAgain() throws IOException {
        byte[] content = new GZIPInputStream(new ByteArrayInputStream(backup)).readAllBytes();
        Random random = new Random(5);
        try (NameIndex index = open()) {
            IndexState before = index.state();
            for (int round = 0; round < Mutations.rounds(40); round++) {
                byte[] changed = Mutations.of(content, random);
                ByteArrayOutputStream packed = new ByteArrayOutputStream();
                try (OutputStream out = new GZIPOutputStream(packed)) {
                    out.write(changed);
                }
                if (!Arrays.equals(changed, content)) {
                    assertThatThrownBy(
                                    () -> Backup.restore(new ByteArrayInputStream(packed.toByteArray()), index, RULES))
                            .hasMessageContaining("backup");
                }
            }
            assertThat(index.state()).isEqualTo(before);
        }
    }

    @Test
    void twoRecordsThatAnEarlierReleaseGaveOneIdAreBothKept() {
        try (NameIndex index = open()) {
            try (IndexUpdate update =
                    IndexUpdate.begin(index, RULES, UpdateOptions.of(UpdateOptions.Rebuild.DISCARD), count -> {})) {
                update.restore(new StoredRecord("lc", Flavour.COMARC, person("1", "Sourced"), "", Usage.NONE));
                update.restore(new StoredRecord("", Flavour.COMARC, person("lc:1", "Bare"), "", Usage.NONE));
                update.commit();
            }
            try (IndexView view = index.view()) {
                assertThat(Stream.of("lc:1", "same-id:lc:1").map(view::record)).doesNotContainNull();
            }
        }
    }
}
