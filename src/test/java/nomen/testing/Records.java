package nomen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.authority.Authority;
import nomen.authority.Rules;
import nomen.config.Config;
import nomen.ingest.Input;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.MarcXml;
import nomen.marc.Subfield;

/** Writes records for tests in cataloguers' notation, such as {@code 200 #1 $aBor$bMatej}. */
public final class Records {
    public static final Rules RULES = Rules.of(Config.defaults());

    private Records() {}

    /** A COMARC/A record. It gets a 001 and a 100 unless it brings its own. */
    public static MarcRecord comarc(String number, String... lines) {
        List<String> all = new ArrayList<>(List.of("000 ## $x" + number));
        for (String usual : List.of("001 ## $an$bx$ca", "100 ## $ba$cslv$gba")) {
            if (Arrays.stream(lines).noneMatch(line -> line.startsWith(usual.substring(0, 3)))) {
                all.add(usual);
            }
        }
        all.addAll(List.of(lines));
        return record("", all.toArray(String[]::new));
    }

    /** A COMARC/A person, from "Surname, Forename" or "Surname, Forename, dates". */
    public static MarcRecord person(String number, String name, String... lines) {
        String[] parts = name.split(", ", 3);
        String heading = "200 #1 $a" + parts[0] + (parts.length > 1 ? "$b" + parts[1] : "")
                + (parts.length > 2 ? "$f" + parts[2] : "");
        return comarc(
                number, Stream.concat(Stream.of(heading), Stream.of(lines)).toArray(String[]::new));
    }

    public static MarcRecord unimarc(String number, String... lines) {
        return record("00000nx  a2200000   450 ", prepend(lines, "001 " + number, "100 ## $a20260101afrey50      ba0"));
    }

    public static MarcRecord marc21(String number, String... lines) {
        return record("00000nz  a2200000n  4500", prepend(lines, "001 " + number));
    }

    private static String[] prepend(String[] lines, String... first) {
        return Stream.concat(Stream.of(first), Stream.of(lines)).toArray(String[]::new);
    }

    public static MarcRecord record(String leader, String... lines) {
        return new MarcRecord(leader, Arrays.stream(lines).map(Records::field).toList());
    }

    public static Field field(String line) {
        String tag = line.substring(0, 3);
        if (!line.startsWith(" $", 6)) {
            return Field.control(tag, line.substring(4));
        }
        List<Subfield> subfields = Arrays.stream(line.substring(8).split("\\$", -1))
                .map(part -> new Subfield(part.charAt(0), part.substring(1)))
                .toList();
        String indicators = line.substring(4, 6).replace('#', ' ');
        return Field.of(tag, indicators.charAt(0), indicators.charAt(1), subfields);
    }

    public static Authority authority(MarcRecord record) {
        return RULES.flavours().read(record, "", null);
    }

    public static byte[] xml(MarcRecord... records) {
        return Arrays.stream(records)
                .map(MarcXml::element)
                .collect(Collectors.joining("", "<collection>\n", "</collection>"))
                .getBytes(UTF_8);
    }

    public static Input input(String name, byte[] content) {
        return new Input(name, content.length, false, () -> new ByteArrayInputStream(content));
    }
}
