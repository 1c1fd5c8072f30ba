package nomen.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.marc21;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nomen.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

class EarlyEndTest {
    private static final List<MarcRecord> RECORDS =
            List.of(marc21("1", "100 0# $aOne"), marc21("2", "100 0# $aTwo"), marc21("3", "100 0# $aThree"));

    private static boolean isNoticed(byte[] cut) throws IOException {
        try {
            return Collected.from(cut).endedEarly;
        } catch (BadInputException e) {
            return true;
        }
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.EnumSource(names = {"MARCXML", "JSON"})
    void aDocumentCutAtAnyByteIsNoticed(Container container) throws IOException {
        byte[] whole = Collected.write(container, RECORDS);
        for (int length = 60; length < whole.length - 1; length++) {
            assertThat(isNoticed(Arrays.copyOf(whole, length)))
                    .as("%d bytes", length)
                    .isTrue();
        }
        assertThat(isNoticed(whole)).isFalse();
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.EnumSource(names = {"ISO2709", "MRK", "LINE", "ALEPH"})
    void aFormatWithNoEndMarkIsNoticedWhenCutInsideAField(Container container) throws IOException {
        byte[] whole = Collected.write(container, RECORDS);
        assertThat(isNoticed(Arrays.copyOf(whole, whole.length - 4))).isTrue();
        assertThat(isNoticed(whole)).isFalse();
    }

    @Test
    void aZipCutBetweenItsMembersIsNoticed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("a.xml"));
            zip.write(Collected.write(Container.MARCXML, RECORDS));
            zip.closeEntry();
            assertThat(isNoticed(bytes.toByteArray())).isTrue();
        }
        assertThat(isNoticed(bytes.toByteArray())).isFalse();
    }

    @Test
    void joinedDocumentsAndBareRecordsAreWhole() throws IOException {
        String document = new String(Collected.write(Container.MARCXML, RECORDS), UTF_8);
        assertThat(isNoticed((document + "<collection/>" + document).getBytes(UTF_8)))
                .isFalse();
        assertThat(isNoticed(MarcXml.element(RECORDS.get(0)).repeat(2).getBytes(UTF_8)))
                .isFalse();
        assertThat(isNoticed((MarcJson.text(RECORDS.get(0)) + "\n").repeat(2).getBytes(UTF_8)))
                .isFalse();
    }

    @Test
    void aGzipCutInsideItsSecondMembersHeaderIsNoticed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(Collected.write(Container.ISO2709, RECORDS));
        }
        assertThat(isNoticed(bytes.toByteArray())).isFalse();
        bytes.write(bytes.toByteArray(), 0, 6);
        assertThat(isNoticed(bytes.toByteArray())).isTrue();
    }
}
