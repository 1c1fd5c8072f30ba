package nomen.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import nomen.authority.AccessPoint;
import nomen.authority.Flavour;
import nomen.authority.HeadingWriter;
import nomen.authority.Rules;
import nomen.marc.Field;
import nomen.marc.Subfield;
import nomen.search.AuthorityFile;
import nomen.text.NameAnalyzer;

/** Puts the established form and the authority's number into a bibliographic field, and leaves the rest of it. */
final class HeadingRewriter {
    private final HeadingWriter writer;
    private final NameAnalyzer analyzer;

    HeadingRewriter(Rules rules) {
        this.writer = new HeadingWriter(rules.flavours());
        this.analyzer = rules.analyzer();
    }

    Field rewrite(BibliographicFormat.Heading heading, Decision decision, BibliographicFormat format) {
        AuthorityFile.Held held = requireNonNull(decision.authority());
        AccessPoint established = held.authority().heading(heading.name().script());
        Field field = heading.field();
        if (!analyzer.analyse(established.name())
                .words()
                .toString()
                .equals(analyzer.analyse(heading.name().name()).words().toString())) {
            field = withName(
                    heading,
                    writer.field(established, held.authority().flavour(), format.flavour(), '0'),
                    format.flavour());
        }
        return decision.keepsNumber()
                ? field
                : withNumber(field, held, decision.standing() == Standing.OUTDATED, format);
    }

    private static Field withName(BibliographicFormat.Heading heading, Field name, Flavour flavour) {
        Field field = heading.field();
        List<Subfield> parts = new ArrayList<>(name.subfields());
        List<Subfield> old = field.subfields().stream()
                .filter(subfield -> heading.codes().contains(subfield.code()))
                .toList();
        if (flavour == Flavour.MARC21) {
            // The mark before a relator term, or at the end of the field, belongs to the bibliographic record.
            Subfield last = parts.remove(parts.size() - 1);
            String before = old.get(old.size() - 1).value().strip();
            String mark = before.endsWith(",") && !last.value().endsWith("-")
                    ? ","
                    : before.endsWith(".") && !last.value().matches(".*[-.?!)]") ? "." : "";
            parts.add(new Subfield(last.code(), last.value() + mark));
        }
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        int at = subfields.indexOf(old.get(0));
        subfields.removeIf(subfield -> heading.codes().contains(subfield.code()));
        subfields.addAll(at, parts);
        // Only the indicator for the form of a name is the authority's to set.
        boolean named = name.tag().matches("0(00|10|11)");
        char ind1 = named && flavour == Flavour.MARC21 && name.ind1() != ' ' ? name.ind1() : field.ind1();
        char ind2 = named && flavour != Flavour.MARC21 && name.ind2() != ' ' ? name.ind2() : field.ind2();
        return Field.of(field.tag(), ind1, ind2, subfields);
    }

    static Field withNumber(Field field, AuthorityFile.Held held, boolean outdated, BibliographicFormat format) {
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        String number = held.authority().identity().number();
        if (format.flavour() == Flavour.MARC21) {
            Field agency = held.authority().flavour() == Flavour.MARC21
                    ? held.stored().marc().first("003")
                    : null;
            String prefix = agency == null || agency.data() == null
                    ? ""
                    : "(" + agency.data().strip() + ")";
            // $0 repeats, and other agencies' numbers stay.
            subfields.removeIf(s -> outdated
                    && s.code() == format.link()
                    && (field.all(format.link()).size() == 1
                            || (prefix.isEmpty()
                                    ? !s.value().matches("\\(.*|https?:.*")
                                    : s.value().startsWith(prefix))));
            subfields.add(new Subfield(format.link(), prefix + number));
            return field.with(subfields);
        }
        String previous = field.first(format.link());
        int at = Math.max(0, subfields.stream().map(Subfield::code).toList().indexOf(format.link()));
        subfields.removeIf(subfield -> subfield.code() == format.link());
        subfields.add(at, new Subfield(format.link(), number));
        if (previous != null
                && !format.previousLink().isEmpty()
                && !previous.strip().equals(number)) {
            subfields.removeIf(
                    subfield -> subfield.code() == format.previousLink().charAt(0));
            subfields.add(new Subfield(format.previousLink().charAt(0), previous));
        }
        return field.with(subfields);
    }
}
