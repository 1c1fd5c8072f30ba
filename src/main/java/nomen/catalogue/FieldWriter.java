package nomen.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.Flavour;
import nomen.authority.HeadingUse;
import nomen.authority.HeadingWriter;
import nomen.authority.Layout;
import nomen.authority.NamePart;
import nomen.authority.Rules;
import nomen.marc.Field;
import nomen.marc.Subfield;
import org.jspecify.annotations.Nullable;

/** Writes an authority's name as the subfields and indicators of a bibliographic field. */
final class FieldWriter {
    private final HeadingWriter writer;

    FieldWriter(Rules rules) {
        this.writer = new HeadingWriter(rules.flavours());
    }

    /** The name with the tag of the authority field of its kind, such as 000 for a person. */
    Field plain(AccessPoint point, Authority authority, BibliographicFormat format) {
        return writer.standard(point, authority.flavour(), format.flavour(), '0');
    }

    /**
     * The name alone, with the tag of a field and those of its indicators that are not the name's to set. Null if the
     * field is for another kind of name, or lacks a subfield that the name cannot do without.
     */
    @Nullable
    Field name(AccessPoint point, Authority authority, BibliographicFormat format, Field field) {
        Field name = plain(point, authority, format);
        String kind = format.kind(field.tag());
        Layout layout = requireNonNull(format.names().layout(name.tag(), name.ind1()));
        boolean marc21 = format.flavour() == Flavour.MARC21;
        boolean ownKind = kind == null
                || kind.equals(name.tag().substring(1))
                || layout.equals(format.names().layout("0" + kind, field.ind1()));
        // A government has the name of its place.
        boolean jurisdiction =
                point.type() == EntityType.PLACE && "10".equals(kind) && (marc21 ? field.ind1() : field.ind2()) == '1';
        if (!ownKind && !jurisdiction) {
            return null;
        }
        List<Subfield> subfields = new ArrayList<>();
        for (Subfield subfield : name.subfields()) {
            NamePart.Kind part = layout.parts().get(subfield.code());
            char code = format.swapped(subfield.code());
            if (format.allows(field.tag(), code)
                    && (part != NamePart.Kind.SUBJECT || format.purpose(field.tag()) == HeadingUse.Purpose.SUBJECT)) {
                subfields.add(new Subfield(code, subfield.value()));
            } else if (part == null || !part.isQualifier()) {
                return null;
            }
        }
        boolean agent = name.tag().matches("0(00|10|11)");
        int nonFiling = format.nonFilingIndicator(field.tag());
        char skipped = Character.isDigit(name.ind2()) ? name.ind2() : '0';
        char ind1 = nonFiling == 1
                ? skipped
                : agent && (marc21 || name.tag().equals("010")) && name.ind1() != ' ' ? name.ind1() : field.ind1();
        char ind2 = nonFiling == 2 ? skipped : agent && !marc21 && name.ind2() != ' ' ? name.ind2() : field.ind2();
        return Field.of(field.tag(), ind1, ind2, subfields);
    }

    /** A name's script in the codes of UNIMARC and COMARC: as its own field gives it, or else as its letters show. */
    static String script(AccessPoint point) {
        String coded = point.field() == null ? null : point.field().first('7');
        return coded != null && coded.matches("[a-z]{2}") ? coded : HeadingWriter.scriptCode(point.script());
    }
}
