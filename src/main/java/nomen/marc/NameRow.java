package nomen.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.Internal;

/** Makes a UNIMARC/A record of a name list's row, so that the row is stored and exported like any other record. */
public final class NameRow {
    /** The entity's code in the leader, the last digits of its tags, and its indicators. */
    private record Shape(char entity, String tag, char ind1, char ind2) {}

    private static final String GENERAL_DATA = "        aundy50         ";
    private static final Shape PERSON = new Shape('a', "00", ' ', '1');
    private static final Map<String, Shape> SHAPES = new TreeMap<>(Map.of(
            "person",
            PERSON,
            "corporate",
            new Shape('b', "10", '0', '2'),
            "meeting",
            new Shape('b', "10", '1', '2'),
            "place",
            new Shape('c', "15", ' ', ' '),
            "trademark",
            new Shape('d', "16", ' ', ' '),
            "family",
            new Shape('e', "20", ' ', ' '),
            "work",
            new Shape('f', "30", ' ', ' '),
            "topic",
            new Shape('j', "50", ' ', ' '),
            "genre",
            new Shape('l', "80", ' ', ' ')));
    private static final Pattern DATED =
            Pattern.compile("(.+?),? \\(?((?:\\w{1,6}\\. ?)?-?\\d{3,4}\\??(?: ?[-–].*?)?)\\)?");

    private NameRow() {}

    /** The row's cells by their column names. Fails if it has no heading or an unknown type. */
    public static MarcRecord record(Map<String, String> row) {
        String heading = row.getOrDefault("heading", "");
        String type = row.getOrDefault("type", "").toLowerCase(Locale.ROOT);
        String dates = row.getOrDefault("dates", "");
        Shape shape = type.isEmpty() ? PERSON : SHAPES.get(type);
        if (heading.isEmpty()) {
            throw new DamagedRecordException("the row has no heading");
        }
        if (shape == null) {
            throw new DamagedRecordException(
                    "the type '" + type + "' is not one of: " + String.join(", ", SHAPES.keySet()));
        }
        List<Field> fields = new ArrayList<>();
        fields.add(
                Field.control("001", number(row.getOrDefault("id", ""), shape.tag() + shape.ind1() + heading + dates)));
        fields.add(Field.of("100", ' ', ' ', List.of(new Subfield('a', GENERAL_DATA))));
        fields.add(name('2', shape, heading, dates));
        for (String variant : row.getOrDefault("variants", "").split("\\|", -1)) {
            if (!variant.isBlank()) {
                fields.add(name('4', shape, variant.strip(), ""));
            }
        }
        return new MarcRecord("00000nx  " + shape.entity() + "2200000   450 ", fields);
    }

    /** Whether a record was made of a row, so that its fields are not a cataloguer's. */
    @Internal
    public static boolean isRow(MarcRecord record) {
        Field general = record.first("100");
        return general != null && GENERAL_DATA.equals(general.first('a'));
    }

    /** A row without an id gets one from its name, so that loading the list again adds nothing. */
    private static String number(String id, String name) {
        if (id.matches("\\d[.,]\\d+E\\+\\d+")) {
            throw new DamagedRecordException(
                    "the spreadsheet has rounded the id to " + id + "; format that column as text");
        }
        byte[] seed = Normalizer.normalize(name, Normalizer.Form.NFC).getBytes(UTF_8);
        return id.isEmpty()
                ? "row-"
                        + UUID.nameUUIDFromBytes(seed)
                                .toString()
                                .replace("-", "")
                                .substring(0, 12)
                : id.replaceFirst("^(\\d+)[.,]0$", "$1");
    }

    private static Field name(char block, Shape shape, String text, String dates) {
        Matcher dated = DATED.matcher(text);
        boolean hasDates = shape.equals(PERSON) && text.length() < 500 && dated.matches();
        String name = hasDates ? dated.group(1) : text;
        String years = hasDates ? dated.group(2) : dates;
        String[] parts = shape.equals(PERSON) ? name.split(", *", 2) : new String[] {name};
        List<Subfield> subfields = new ArrayList<>(List.of(new Subfield('a', parts[0])));
        if (parts.length > 1) {
            subfields.add(new Subfield('b', parts[1]));
        }
        if (!years.isEmpty()) {
            subfields.add(new Subfield("cjl".indexOf(shape.entity()) < 0 ? 'f' : 'z', years));
        }
        return Field.of(
                block + shape.tag(),
                shape.ind1(),
                shape.equals(PERSON) && parts.length == 1 ? '0' : shape.ind2(),
                subfields);
    }
}
