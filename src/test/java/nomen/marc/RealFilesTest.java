package nomen.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.record;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What files do in the wild: other encodings, wrappers, damage and excess. */
class RealFilesTest {
    private static final List<MarcRecord> THREE = Stream.of("One", "Two", "Three")
            .map(name -> marc21(name, "100 0# $a" + name))
            .toList();

    /** A UNIMARC record in ISO 2709 whose name is these bytes, one in each character. */
    private static byte[] unimarcBytes(String sets, String name) throws IOException {
        MarcRecord record = record(
                "00000nx  a2200000   450 ",
                "001 1",
                "100 ## $a20260101aengy" + sets + "    ba0",
                "200 #0 $a" + "@".repeat(name.length()));
        return new String(Collected.write(Container.ISO2709, List.of(record)), ISO_8859_1)
                .replaceFirst("@+", Matcher.quoteReplacement(name))
                .getBytes(ISO_8859_1);
    }

    private static String bytes(String text, String charset) {
        return new String(text.getBytes(Charset.forName(charset)), ISO_8859_1);
    }

    @Test
    void declaredCharacterSetsAreDecodedAndTheRecordThenSaysUnicode() throws IOException {
        Map<String, byte[]> files = Map.of(
                "Dvořák", unimarcBytes("0103", "Dvo\u00CFr\u00C2ak"),
                "Пушкин", unimarcBytes("0189", bytes("Пушкин", "windows-1251")),
                "Гоголь", unimarcBytes("0102", bytes("Гоголь", "KOI8-R")),
                "Иванов", unimarcBytes("0204", "iWANOW"),
                "Ђура", unimarcBytes("0104", "\u00E1\u001B(NURA\u001B(B"));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Collected read = Collected.from(file.getValue());
            assertThat(read.headings()).containsExactly(file.getKey());
            assertThat(read.warnings).isEmpty();
            assertThat(read.records.get(0).first("100").first('a')).startsWith("20260101aengy50  ");
        }
        assertThat(Collected.from(unimarcBytes("    ", "Wa\u00F8\u00CEesa"), Encoding.parse("ISO 6937"))
                        .headings())
                .containsExactly("Wałęsa");
        assertThat(Collected.from(
                                "=LDR  00000nz   2200000n  4500\n=001  1\n=100  0\\$aBront\u00E8e \u001B(NaNNA\u001B(B\n"
                                        .getBytes(ISO_8859_1))
                        .headings())
                .containsExactly("Brontë Анна");
        assertThat(Collected.from("=001  1\n=100  0\\$aC{acute}esaire {dollar}\n".getBytes(UTF_8))
                        .headings())
                .containsExactly("Césaire $");
    }

    @Test
    void mrkCopiedFromAWebPageReadsLikeTheFile() throws IOException {
        String copied = "=LDR  00000nz   2200000n  4500\n=001  1\n=100  0\\$aHomer\n".replace(' ', '\u00A0');
        assertThat(Collected.from(copied.getBytes(UTF_8)).headings()).containsExactly("Homer");
    }

    @Test
    void theBytesAreTrustedOverAWrongDeclaration() throws IOException {
        for (String[] file : List.of(
                new String[] {"0103", "Župančič", "UTF-8"},
                new String[] {"50  ", "Župančič", "windows-1250"},
                new String[] {"0103", "Достоевский", "windows-1251"})) {
            Collected read = Collected.from(unimarcBytes(file[0], bytes(file[1], file[2])));
            assertThat(read.headings()).containsExactly(file[1]);
            assertThat(read.warnings).singleElement().asString().containsIgnoringCase("read as " + file[2]);
        }
    }

    @Test
    void anEncodingThatCannotBeToldIsAskedFor() throws IOException {
        byte[] list = "heading\nKovač\n".getBytes(Charset.forName("windows-1250"));
        assertThatThrownBy(() -> Collected.from(list)).hasMessageContaining("--encoding");
        assertThat(Collected.from(list, Encoding.parse("cp1250")).headings()).containsExactly("Kovač");
        assertThat(Collected.from("heading\nKovač\nPavšič\n".getBytes(Charset.forName("windows-1250")))
                        .headings())
                .containsExactly("Kovač", "Pavšič");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"LIST", "ISO2709"})
    void textIsReadInUtf16AndWithAnyLineEnds(Container container) throws IOException {
        String text = new String(
                Collected.write(container, List.of(marc21("1", "100 0# $aČop"), marc21("2", "100 0# $aВук"))), UTF_8);
        for (byte[] saved : List.of(
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16BE),
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text.replace('\n', '\r').getBytes(UTF_8))) {
            assertThat(Collected.from(saved).headings()).containsExactly("Čop", "Вук");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ISO2709", "MARCXML", "JSON"})
    void aRecordCutShortLosesOnlyItself(Container container) throws IOException {
        String file = new String(Collected.write(container, THREE), UTF_8);
        int third = file.lastIndexOf(
                        container == Container.ISO2709
                                ? "\u001D0"
                                : container == Container.JSON ? "{\"leader" : "<record")
                + (container == Container.ISO2709 ? 1 : 0);
        Collected read = Collected.from(
                (file.substring(0, file.lastIndexOf("Two") + 1) + file.substring(third)).getBytes(UTF_8));
        assertThat(read.headings()).containsExactly("One", "Three");
        assertThat(read.damage).singleElement().asString().startsWith("file, record 2 (");
    }

    @Test
    void wrongOffsetsAndWrappersDoNoHarm() throws IOException {
        String iso = new String(Collected.write(Container.ISO2709, THREE), UTF_8)
                .replace("Two\u001E\u001D", "Twö\u001E\u001D\r\n");
        assertThat(Collected.from(iso.getBytes(UTF_8)).headings()).containsExactly("One", "Twö", "Three");
        String sru = "<r><!-- <record> --><zs:record><zs:recordData>" + MarcXml.element(THREE.get(0))
                + "</zs:recordData></zs:record><zs:record><zs:recordData>" + Xml.escape(MarcXml.element(THREE.get(1)))
                + "</zs:recordData></zs:record></r>";
        assertThat(Collected.from(sru.getBytes(UTF_8)).headings()).containsExactly("One", "Two");
    }

    @Test
    void entitiesAreNeverExpanded(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "SECRET");
        String xml = "<!DOCTYPE c [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]>"
                + new String(xml(THREE.toArray(MarcRecord[]::new)), UTF_8).replace(">Two</sub", ">&x;</sub");
        Collected read = Collected.from(xml.getBytes(UTF_8));
        assertThat(read.headings()).containsExactly("One", "Three");
        assertThat(read.damage).singleElement().asString().contains("entity").doesNotContain("SECRET");
    }

    @Test
    void archivesAreOpenedWithinLimits() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.putNextEntry(new ZipEntry("README"));
            out.write("Our names".getBytes(UTF_8));
            out.putNextEntry(new ZipEntry("a/names"));
            out.write(gzip(Collected.write(Container.JSON, THREE)));
        }
        Collected read = Collected.from(zip.toByteArray());
        assertThat(read.records).hasSize(3);
        assertThat(read.warnings).singleElement().asString().startsWith("skipped");
        byte[] iso = Collected.write(Container.ISO2709, THREE);
        assertThatThrownBy(() -> Collected.from(gzip(gzip(gzip(gzip(gzip(iso)))))))
                .hasMessageContaining("limit of 4");
        assertThatThrownBy(() -> Collected.from(Arrays.copyOf(gzip(iso), 40))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> Collected.from(gzip(gzip(Arrays.copyOf(iso, 80 << 20)))))
                .hasMessageContaining("200 times");
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    @Test
    void marc8CharacterReferencesAreDecoded() throws IOException {
        byte[] record = Collected.write(
                Container.ISO2709,
                List.of(Records.record("00000nz   2200000n  4500", "001 1", "100 0# $a&#x0416;&#x20000;")));
        assertThat(Collected.from(record).headings()).containsExactly("Ж𠀀");
    }
}
