package nomen.authority.flavour;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Conversion;
import nomen.authority.Documentation;
import nomen.authority.EntityType;
import nomen.authority.Flavour;
import nomen.authority.HeadingWriter;
import nomen.authority.Identifier;
import nomen.authority.Note;
import nomen.authority.PartialDate;
import nomen.authority.RecordKind;
import nomen.authority.RecordStatus;
import nomen.authority.ReferenceKind;
import nomen.authority.Role;
import org.jspecify.annotations.Nullable;

/** The fields of a converted record in UNIMARC/A or COMARC/A. */
public final class UnimarcFields {

    private final Conversion out;
    private final Authority authority;
    private final boolean comarc;

    public UnimarcFields(Conversion out) {
        this.out = out;
        this.authority = out.authority();
        this.comarc = out.flavour() == Flavour.COMARC;
    }

    /** Returns the leader. */
    public String write(String entered) {
        String status = authority.isLiving() ? "n" : comarc && authority.status() == RecordStatus.SPLIT ? "r" : "d";
        String kind = switch (authority.kind()) {
            case AUTHORITY -> "x";
            case REFERENCE -> "y";
            case EXPLANATORY -> "z";
        };
        String language =
                authority.language() == null || authority.language().length() != 3 ? "und" : authority.language();
        String established = authority.kind() == RecordKind.AUTHORITY ? "a" : "x";
        if (comarc) {
            out.data("000", "  ", "x", authority.identity().number());
            out.data(
                    "001",
                    "  ",
                    "a",
                    status,
                    "b",
                    kind,
                    "c",
                    entity(),
                    "x",
                    authority.successors().stream()
                            .flatMap(link -> link.numbers().stream())
                            .collect(Collectors.joining(", ")));
            out.data("100", "  ", "b", established, "c", language, "g", "ba");
        } else {
            out.control("001", authority.identity().number());
            out.data("100", "  ", "a", entered + established + language + "y50      ba0");
            out.data("801", " 2", "b", "Nomen");
        }
        codedData();
        authority.accessPoints().forEach(this::name);
        notes();
        return "00000" + (authority.isLiving() ? "n" : "d") + kind + "  " + entity() + "2200000   450 ";
    }

    private String entity() {
        return switch (authority.type()) {
            case PERSON -> "a";
            case CORPORATE, MEETING -> "b";
            case PLACE -> "c";
            case TRADEMARK -> "d";
            case FAMILY -> "e";
            case WORK ->
                authority.names(Role.AUTHORIZED).stream()
                                .anyMatch(point -> out.name(point, '2').tag().charAt(1) == '4')
                        ? "h"
                        : "f";
            case TOPIC -> "j";
            case GENRE -> "l";
        };
    }

    private void codedData() {
        for (Identifier identifier : authority.identity().identifiers()) {
            if (identifier.scheme().equals("control-number")) {
                out.data("035", "  ", "a", identifier.value());
            } else if (comarc) {
                out.data("035", "  ", "a", "(" + identifier.scheme() + ")" + identifier.value());
            } else if (identifier.scheme().equals("isni") || identifier.scheme().equals("uri")) {
                out.data(
                        identifier.scheme().equals("isni") ? "010" : "033",
                        "  ",
                        "a",
                        identifier.value().replace(" ", ""));
            } else {
                out.data("017", "7 ", "a", identifier.value(), "2", identifier.scheme());
            }
        }
        out.formerNumbers();
        PartialDate birth = authority.dates().birth();
        PartialDate death = authority.dates().death();
        if (comarc && authority.type() == EntityType.PERSON) {
            dateParts("190", birth);
            dateParts("191", death);
        } else if (!comarc) {
            out.data("103", "  ", "a", coded(birth), "b", coded(death));
        }
        if (authority.undifferentiated()) {
            out.data("120", "  ", comarc ? "b" : "a", comarc ? "b" : "ub");
        }
    }

    private void dateParts(String tag, @Nullable PartialDate date) {
        if (date != null) {
            out.data(
                    tag,
                    (date.uncertain() ? "0" : "1") + (date.year() > 0 ? "1" : "0"),
                    "a",
                    digits(date.writtenYear(), 4),
                    "b",
                    digits(date.month(), 2),
                    "c",
                    digits(date.day(), 2));
        }
    }

    private static @Nullable String coded(@Nullable PartialDate date) {
        return date == null
                ? null
                : String.format(
                        "%s%-8s%s",
                        date.year() > 0 ? " " : "-",
                        digits(date.writtenYear(), 4) + digits(date.month(), 2) + digits(date.day(), 2),
                        date.uncertain() ? "?" : " ");
    }

    private static String digits(int number, int width) {
        return number == 0 ? "" : String.format(Locale.ROOT, "%0" + width + "d", number);
    }

    private void name(AccessPoint point) {
        if (point.role() == Role.FORMER) {
            out.data("836", "  ", "b", point.text());
            return;
        }
        char block = point.role() == Role.AUTHORIZED
                ? '2'
                : point.role() == Role.VARIANT ? '4' : point.role() == Role.RELATED ? '5' : '7';
        String code = block == '4' || block == '5' ? out.relationCode(point) : "";
        if (point.tracing().suppressed()) {
            code = (code.isEmpty() ? "z" : code.substring(0, 1)) + "0" + (code.length() > 2 ? code.substring(2) : "");
        }
        String script = HeadingWriter.scriptCode(point.script());
        boolean scripted =
                !script.equals("ba") || authority.names(Role.AUTHORIZED).size() > 1;
        String language = point.language() == null || point.language().length() != 3 ? null : point.language();
        out.add(
                out.name(point, block),
                Conversion.subfields(
                        "0",
                        point.tracing().phrase(),
                        "3",
                        block == '4' ? null : Conversion.firstNumber(point.link()),
                        "5",
                        code,
                        "7",
                        !scripted ? null : comarc ? script : "ba0y" + script + "0y",
                        comarc ? "9" : "8",
                        comarc || language == null
                                ? language
                                : requireNonNullElse(authority.language(), "und") + language),
                List.of());
    }

    private void notes() {
        Documentation about = authority.documentation();
        for (Note note : about.notes()) {
            switch (note.kind()) {
                case INFORMATION -> out.data("300", "0 ", "a", note.text());
                case EXPLANATORY -> out.data("320", "  ", "a", note.text());
                case SCOPE -> out.data("330", "0 ", "a", note.text());
                case BIOGRAPHY -> out.data("340", "  ", "a", note.text());
            }
        }
        authority
                .textualReferences()
                .forEach(reference -> out.data(
                        reference.kind() == ReferenceKind.SEE ? "310" : "305",
                        "0 ",
                        "a",
                        reference.phrase(),
                        "b",
                        reference.target().heading()));
        about.sources().forEach(source -> out.data("810", "  ", "a", source.citation(), "b", source.found()));
        out.data(
                "815",
                "  ",
                about.notFoundIn().stream()
                        .flatMap(citation -> Stream.of("a", citation))
                        .toArray(String[]::new));
        about.usage().forEach(text -> out.data("820", "  ", "a", text));
        authority
                .successors()
                .forEach(link ->
                        out.data("835", "  ", "b", link.heading(), "9", comarc ? null : Conversion.firstNumber(link)));
        about.coded().getOrDefault("links", List.of()).forEach(link -> out.data("856", "4 ", "u", link));
    }
}
