package nomen.authority;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import nomen.Internal;
import nomen.authority.flavour.Marc21Fields;
import nomen.authority.flavour.UnimarcFields;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selectors;
import nomen.marc.Subfield;
import org.jspecify.annotations.Nullable;

/** Writes an authority as a record of another flavour, from the model alone. What the model lacks is dropped. */
public final class Conversion {
    private static final String NO_DATE = "00000000";

    private final Rules rules;
    private final Authority authority;
    private final Flavour flavour;
    private final List<Field> fields = new ArrayList<>();

    private Conversion(Rules rules, Authority authority, Flavour flavour) {
        this.rules = rules;
        this.authority = authority;
        this.flavour = flavour;
    }

    /** The source record itself if it has that flavour already. */
    public static MarcRecord of(Rules rules, MarcRecord source, Authority authority, Flavour flavour) {
        if (flavour == authority.flavour()) {
            return source;
        }
        Conversion conversion = new Conversion(rules, authority, flavour);
        String leader = flavour == Flavour.MARC21
                ? new Marc21Fields(conversion).write(entered(source))
                : new UnimarcFields(conversion).write(entered(source));
        conversion.fields.sort(Comparator.comparing(Field::tag));
        return new MarcRecord(leader, conversion.fields);
    }

    /** The date on which the record was entered, as YYYYMMDD. */
    private static String entered(MarcRecord source) {
        String general = Selectors.parse(List.of("100$a/0-7")).first(source);
        String fixed = Selectors.parse(List.of("008/0-5")).first(source);
        return general.matches("\\d{8}")
                ? general
                : fixed.matches("\\d{6}") ? (fixed.charAt(0) < '6' ? "20" : "19") + fixed : NO_DATE;
    }

    @Internal
    public Authority authority() {
        return authority;
    }

    @Internal
    public Flavour flavour() {
        return flavour;
    }

    @Internal
    public void control(String tag, String data) {
        fields.add(Field.control(tag, data));
    }

    /** Takes codes and values in turn. Leaves out a null or empty value, and a field with none. */
    @Internal
    public void data(String tag, String indicators, @Nullable String... codesAndValues) {
        List<Subfield> subfields = subfields(codesAndValues);
        if (!subfields.isEmpty()) {
            fields.add(Field.of(tag, indicators.charAt(0), indicators.charAt(1), subfields));
        }
    }

    @Internal
    public static List<Subfield> subfields(@Nullable String... codesAndValues) {
        List<Subfield> subfields = new ArrayList<>();
        for (int i = 0; i < codesAndValues.length; i += 2) {
            String value = codesAndValues[i + 1];
            if (value != null && !value.isEmpty()) {
                subfields.add(new Subfield(requireNonNull(codesAndValues[i]).charAt(0), value));
            }
        }
        return subfields;
    }

    /** An access point's own subfields, as a field of a block. */
    @Internal
    public Field name(AccessPoint point, char block) {
        return new HeadingWriter(rules.flavours()).field(point, authority.flavour(), flavour, block);
    }

    @Internal
    public void add(Field name, List<Subfield> before, List<Subfield> after) {
        fields.add(name.with(
                Stream.of(before, name.subfields(), after).flatMap(List::stream).toList()));
    }

    @Internal
    public String relationCode(AccessPoint point) {
        return rules.flavours().reader(flavour).relationCode(point.tracing().relation());
    }

    @Internal
    public static @Nullable String firstNumber(Link link) {
        return link.numbers().isEmpty() ? null : link.numbers().get(0);
    }

    @Internal
    public void formerNumbers() {
        authority.identity().formerNumbers().forEach(number -> data("035", "  ", "z", number));
    }
}
