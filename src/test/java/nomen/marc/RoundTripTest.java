package nomen.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.BadInputException;
import nomen.index.WordKeys;
import nomen.testing.Mutations;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "a",
            "Bor",
            "č",
            "c\u030C",
            "Ж",
            "漱",
            "𠮷",
            "<",
            "&",
            "\"",
            "'",
            "{",
            "}",
            "\\",
            "US$5",
            "=",
            ", ",
            "é e",
            "</record>",
            "\u0098",
            "{\"leader\"");

    private final Random random = new Random(4);

    private String text() {
        return random.ints(1 + random.nextInt(6), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private MarcRecord record(int number) {
        List<Field> fields =
                new ArrayList<>(List.of(Field.control("001", "id " + number), Field.control("008", "800930n| a  z")));
        for (int i = random.nextInt(6); i >= 0; i--) {
            List<Subfield> subfields = random.ints(1 + random.nextInt(4), 0, 6)
                    .mapToObj(code -> new Subfield("abf359".charAt(code), text()))
                    .toList();
            fields.add(Field.of(
                    Integer.toString(300 + random.nextInt(600)),
                    " 01".charAt(random.nextInt(3)),
                    " 2".charAt(random.nextInt(2)),
                    subfields));
        }
        return new MarcRecord("00000nz  a2200000n  4500", fields);
    }

    private List<MarcRecord> records(int count) {
        return IntStream.range(0, count).mapToObj(this::record).toList();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LIST")
    void whatIsWrittenIsReadBack(Container container) throws IOException {
        List<MarcRecord> records = records(300);
        Collected read = Collected.from(Collected.write(container, records));
        assertThat(read.damage).isEmpty();
        assertThat(read.records.stream().map(MarcRecord::fields))
                .containsExactlyElementsOf(
                        records.stream().map(MarcRecord::fields).toList());
        assertThat(read.records).allMatch(record -> record.leader().startsWith("nz  a22", 5));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void aNameListIsReadBack(String separator) throws IOException {
        List<String> names = Stream.generate(() -> "N" + text().replace("\u0098", "") + ";x")
                .limit(200)
                .toList();
        String rows = names.stream()
                .map(name -> "corporate" + separator + '"' + name.replace("\"", "\"\"") + "\"\r\n")
                .collect(Collectors.joining());
        Collected read = Collected.from(
                ("Our list\r\n\r\nType" + separator + " HEADING\r\n" + rows + separator + "\r\n").getBytes(UTF_8));
        assertThat(read.records.stream().map(record -> record.first("210").first('a')))
                .containsExactlyElementsOf(names);
    }

    @Test
    void marc4jReadsWhatWeWrite() throws IOException {
        List<MarcRecord> records = records(50);
        org.marc4j.MarcReader oracle = new org.marc4j.MarcStreamReader(
                new ByteArrayInputStream(Collected.write(Container.ISO2709, records)), "UTF-8");
        for (MarcRecord record : records) {
            assertThat(oracle.next().getDataFields().stream()
                            .flatMap(field -> field.getSubfields().stream())
                            .map(subfield -> subfield.getData()))
                    .containsExactlyElementsOf(record.fields().stream()
                            .flatMap(field -> field.subfields().stream())
                            .map(Subfield::value)
                            .toList());
        }
    }

    /** The limit only turns a hang into a failure. */
    @ParameterizedTest
    @EnumSource
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void mutatedFilesNeverCrashAReaderOrTheModel(Container container) throws IOException {
        List<MarcRecord> sample;
        try (InputStream in = getClass().getResourceAsStream("/nomen/demo/sample.mrk")) {
            sample = Collected.from(in.readAllBytes()).records;
        }
        int survivors = 0;
        for (int round = 0; round < Mutations.rounds(400); round++) {
            int first = random.nextInt(sample.size() - 4);
            byte[] clean = container == Container.LIST
                    ? "id;heading;dates\n1;\"Čop, Matija\";1797-1835\n2;Вук;\n3;Kette;\n".getBytes(UTF_8)
                    : Collected.write(container, sample.subList(first, first + 4));
            try {
                for (MarcRecord record : Collected.from(Mutations.of(clean, random)).records) {
                    Records.authority(record)
                            .accessPoints()
                            .forEach(point -> Records.RULES
                                    .analyzer()
                                    .analyse(point.name())
                                    .words()
                                    .forEach(WordKeys::of));
                    survivors++;
                }
            } catch (BadInputException e) {
                assertThat(e.getMessage()).isNotBlank();
            }
        }
        assertThat(survivors).isGreaterThan(400);
    }
}
