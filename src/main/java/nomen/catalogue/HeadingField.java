package nomen.catalogue;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import nomen.authority.AccessPoint;
import nomen.authority.Flavour;
import nomen.authority.HeadingUse;
import nomen.authority.Identifier;
import nomen.authority.Layout;
import nomen.authority.NamePart;
import nomen.authority.Role;
import nomen.identity.Heading;
import nomen.identity.Headings;
import nomen.identity.Particulars;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Subfield;
import org.jspecify.annotations.Nullable;

/**
 * A heading in a bibliographic field, with some or all of its subject subdivisions.
 *
 * @param name null if the field has nothing but a number
 * @param positions those of the subfields that make up the name
 * @param links those of the subfields that link the name; a subdivision may have a link of its own
 */
record HeadingField(
        BibliographicFormat format,
        Field field,
        @Nullable AccessPoint name,
        List<Integer> positions,
        List<Integer> links) {
    /** The heading with all its subdivisions, then with one fewer each time. None if the field holds no heading. */
    static List<HeadingField> runs(BibliographicFormat format, Field field) {
        String kind = format.kind(field.tag());
        Layout layout = kind == null ? null : format.names().layout("0" + kind, field.ind1());
        if (layout == null || field.data() != null) {
            return List.of();
        }
        List<Subfield> subfields = field.subfields();
        List<Integer> named = new ArrayList<>();
        List<Integer> subdivisions = new ArrayList<>();
        List<Integer> links = new ArrayList<>();
        int end = subfields.size();
        for (int i = 0; i < subfields.size(); i++) {
            char code = subfields.get(i).code();
            NamePart.Kind part = layout.parts().get(format.swapped(code));
            if (code == format.link() && !subfields.get(i).value().isBlank()) {
                boolean ofSubdivision = format.flavour() != Flavour.MARC21
                        && !named.isEmpty()
                        && i + 1 < subfields.size()
                        && layout.parts()
                                        .get(format.swapped(subfields.get(i + 1).code()))
                                == NamePart.Kind.SUBJECT;
                end = ofSubdivision ? Math.min(end, i) : end;
                if (!ofSubdivision) {
                    links.add(i);
                }
            } else if (part == NamePart.Kind.SUBJECT) {
                // Outside the subject block the same codes mean other things, such as a volume number.
                if (format.purpose(field.tag()) == HeadingUse.Purpose.SUBJECT && i < end) {
                    subdivisions.add(i);
                }
            } else if (part != null && code != format.code("medium")) {
                named.add(i);
            }
        }
        List<HeadingField> runs = new ArrayList<>(1);
        for (int count = subdivisions.size(); count >= 0; count--) {
            List<Integer> positions = Stream.concat(
                            named.stream(), subdivisions.stream().limit(count))
                    .sorted()
                    .toList();
            AccessPoint name = named.isEmpty() ? null : read(format, field, positions);
            if (name != null || (count == 0 && !links.isEmpty())) {
                runs.add(new HeadingField(format, field, name, positions, links));
            }
        }
        return runs;
    }

    private static @Nullable AccessPoint read(BibliographicFormat format, Field field, List<Integer> positions) {
        List<Subfield> own = positions.stream()
                .map(field.subfields()::get)
                .map(subfield -> new Subfield(format.swapped(subfield.code()), subfield.value()))
                .toList();
        int indicator = format.nonFilingIndicator(field.tag());
        char nonFiling = indicator == 0 ? ' ' : indicator == 1 ? field.ind1() : field.ind2();
        return format.names()
                .read(Field.of("0" + format.kind(field.tag()), field.ind1(), nonFiling, own), Role.AUTHORIZED);
    }

    String tag() {
        return field.tag();
    }

    String text() {
        return name == null ? "" : name.text();
    }

    /** Null if it has no name. */
    @Nullable
    String script() {
        return name == null ? null : name.script();
    }

    List<String> numbers() {
        return links.stream()
                .map(position -> field.subfields().get(position).value().strip())
                .toList();
    }

    /** Whether other fields are embedded in it, as UNIMARC allows. Such a field is never rewritten. */
    boolean embeds() {
        return format.flavour() != Flavour.MARC21 && field.has('1');
    }

    /** Its researcher code, ISNI and addresses in hubs such as VIAF, and its thesaurus. */
    Particulars particulars() {
        List<Identifier> identifiers = new ArrayList<>(0);
        for (String scheme : List.of(Identifier.RESEARCHER_CODE, "isni")) {
            field.all(format.code(scheme)).forEach(value -> identifiers.add(new Identifier(scheme, value.strip())));
        }
        if (format.flavour() == Flavour.MARC21) {
            Stream.concat(field.all('0').stream(), field.all('1').stream())
                    .map(String::strip)
                    .map(value ->
                            new Identifier(new Identifier("", value).canonical().scheme(), value))
                    .filter(identifier -> !identifier.scheme().isEmpty())
                    .forEach(identifiers::add);
        }
        return Particulars.NONE.withIdentifiers(identifiers).withThesaurus(format.thesaurus(field));
    }

    /** As identity compares it. The field must have a name. */
    Heading asked(Headings headings) {
        return headings.heading(Objects.requireNonNull(name())).with(particulars());
    }

    /** The same name in another script, from the field that is paired with this one; null if there is none. */
    @Nullable
    AccessPoint inOtherScript(MarcRecord record) {
        String own = field.first('6');
        String occurrence = own == null ? "" : own.replaceFirst("^\\s*\\d{3}-(\\d+).*", "$1");
        return record.all(format.alternateScript()).stream()
                .filter(other -> !occurrence.isEmpty()
                        && requireNonNullElse(other.first('6'), "")
                                .strip()
                                .split("/", 2)[0]
                                .equals(tag() + "-" + occurrence))
                .flatMap(other -> runs(format, Field.of(tag(), other.ind1(), other.ind2(), other.subfields())).stream())
                .reduce((longer, shorter) -> shorter)
                .map(HeadingField::name)
                .orElse(null);
    }
}
