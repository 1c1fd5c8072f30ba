package nomen.authority.flavour;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Conversion;
import nomen.authority.Documentation;
import nomen.authority.EntityType;
import nomen.authority.Identifier;
import nomen.authority.LifeDates;
import nomen.authority.Note;
import nomen.authority.PartialDate;
import nomen.authority.RecordKind;
import nomen.authority.ReferenceKind;
import nomen.authority.Role;
import nomen.authority.TextualReference;
import nomen.marc.Field;
import org.jspecify.annotations.Nullable;

/** The fields of a converted record in MARC 21 Authority. */
public final class Marc21Fields {
    private final Conversion out;
    private final Authority authority;
    private boolean headed;

    public Marc21Fields(Conversion out) {
        this.out = out;
        this.authority = out.authority();
    }

    /** Returns the leader. */
    public String write(String entered) {
        char kind = authority.kind() == RecordKind.AUTHORITY ? 'a' : 'b';
        char differentiated = authority.type() != EntityType.PERSON ? 'n' : authority.undifferentiated() ? 'b' : 'a';
        out.control("001", authority.identity().number());
        // A bar is "no attempt to code".
        out.control(
                "008",
                entered.substring(2) + "|||" + kind + "||||||||" + " ".repeat(10) + "|| |" + differentiated
                        + "|    ||");
        out.data("040", "  ", "b", authority.language(), "c", "Nomen");
        for (Identifier identifier : authority.identity().identifiers()) {
            if (identifier.scheme().equals("control-number")) {
                out.data("035", "  ", "a", identifier.value());
            } else {
                out.data("024", "7 ", "a", identifier.value(), "2", identifier.scheme());
            }
        }
        out.formerNumbers();
        boolean person = authority.type() == EntityType.PERSON;
        LifeDates dates = authority.dates();
        out.data(
                "046",
                "  ",
                person ? "f" : "q",
                edtf(dates.birth()),
                person ? "g" : "r",
                edtf(dates.death()),
                "2",
                dates.isKnown() ? "edtf" : null);
        authority.accessPoints().forEach(this::name);
        notes();
        char status = switch (authority.status()) {
            case LIVING -> 'n';
            case SPLIT -> 's';
            case REPLACED -> 'x';
            case DELETED -> authority.successors().isEmpty() ? 'd' : 'x';
        };
        return "00000" + status + "z  a2200000n  4500";
    }

    private static @Nullable String edtf(@Nullable PartialDate date) {
        return date == null ? null : date.iso() + (date.uncertain() ? "?" : "");
    }

    private void name(AccessPoint point) {
        switch (point.role()) {
            case AUTHORIZED -> heading(out.name(point, '1'));
            case VARIANT, RELATED -> tracing(point);
            case FORMER -> out.add(out.name(point, '4'), Conversion.subfields("w", "nne"), List.of());
            case PARALLEL, IDENTIFIER -> {
                Field name = out.name(point, '7');
                out.add(
                        Field.of(name.tag(), name.tag().equals("730") ? ' ' : name.ind1(), '4', name.subfields()),
                        List.of(),
                        Conversion.subfields("0", Conversion.firstNumber(point.link())));
            }
        }
    }

    /** There is only one 1XX; a heading in another script is an 880. */
    private void heading(Field name) {
        out.add(
                headed ? Field.of("880", name.ind1(), name.ind2(), name.subfields()) : name,
                Conversion.subfields("6", headed ? name.tag() + "-00" : null),
                List.of());
        headed = true;
    }

    /** A relation without a code is written in words. */
    private void tracing(AccessPoint point) {
        AccessPoint.Tracing tracing = point.tracing();
        String code = out.relationCode(point);
        String relation = tracing.relation();
        String words = tracing.phrase() != null || relation == null || !code.isEmpty()
                ? tracing.phrase()
                : Character.toUpperCase(relation.charAt(0))
                        + relation.substring(1).replace('-', ' ') + ":";
        code = code.isEmpty() && words != null ? "r" : code;
        out.add(
                out.name(point, point.role() == Role.VARIANT ? '4' : '5'),
                Conversion.subfields(
                        "w", tracing.suppressed() ? (code.isEmpty() ? "n" : code) + "nna" : code, "i", words),
                Conversion.subfields("0", Conversion.firstNumber(point.link())));
    }

    private void notes() {
        Documentation about = authority.documentation();
        for (Note note : about.notes()) {
            switch (note.kind()) {
                case INFORMATION, SCOPE -> out.data("680", "  ", "i", note.text());
                case EXPLANATORY -> out.data("666", "  ", "a", note.text());
                case BIOGRAPHY -> out.data("678", "  ", "a", note.text());
            }
        }
        for (ReferenceKind kind : ReferenceKind.values()) {
            List<TextualReference> references = authority.textualReferences().stream()
                    .filter(reference -> reference.kind() == kind)
                    .toList();
            Stream<String> headings = references.stream()
                    .flatMap(reference -> Stream.of("b", reference.target().heading()));
            if (!references.isEmpty()) {
                out.data(
                        kind == ReferenceKind.SEE ? "664" : "663",
                        "  ",
                        Stream.concat(
                                        Stream.of(
                                                "a",
                                                requireNonNullElse(
                                                        references.get(0).phrase(), "")),
                                        headings)
                                .toArray(String[]::new));
            }
        }
        about.sources().forEach(source -> out.data("670", "  ", "a", source.citation(), "b", source.found()));
        out.data(
                "675",
                "  ",
                about.notFoundIn().stream()
                        .flatMap(citation -> Stream.of("a", citation))
                        .toArray(String[]::new));
        about.usage().forEach(text -> out.data("680", "  ", "i", text));
        out.data(
                "682",
                "  ",
                authority.successors().stream()
                        .flatMap(link -> Stream.of(
                                "a", link.heading(), "0", requireNonNullElse(Conversion.firstNumber(link), "")))
                        .toArray(String[]::new));
        about.coded().getOrDefault("links", List.of()).forEach(link -> out.data("856", "4 ", "u", link));
    }
}
