package nomen.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nomen.Codes;
import nomen.authority.Authority;
import nomen.authority.Flavour;
import nomen.authority.HeadingUse;
import nomen.authority.Identifier;
import nomen.authority.RecordKind;
import nomen.authority.Rules;
import nomen.identity.Part;
import nomen.marc.Field;
import nomen.marc.Subfield;
import nomen.search.AuthorityFile;
import nomen.text.Cleaning;
import org.jspecify.annotations.Nullable;

/** Puts the established form and the authority's number into a bibliographic field, and leaves the rest of it. */
final class HeadingRewriter {
    private final FieldWriter writer;

    HeadingRewriter(Rules rules) {
        this.writer = new FieldWriter(rules);
    }

    /** Null if the field may have the record's heading. */
    @Nullable
    Objection objection(HeadingField heading, AuthorityFile.Held held) {
        Authority authority = held.authority();
        HeadingUse.Purpose purpose = heading.format().purpose(heading.tag());
        if (authority.kind() != RecordKind.AUTHORITY) {
            return Objection.ofUse(held.id(), "it is a reference to another heading");
        }
        if (!authority.use().allows(purpose)) {
            return Objection.ofUse(
                    held.id(),
                    authority.use().subdivision() != null
                            ? "the authority is only a subdivision"
                            : "the authority may not be used as a "
                                    + (purpose == HeadingUse.Purpose.NAME ? "main or added entry" : Codes.of(purpose)));
        }
        return !heading.format().allows(heading.tag(), heading.format().link()) || name(heading, authority) == null
                ? Objection.differs(
                        held.id(),
                        Part.TYPE,
                        "field " + heading.tag() + " cannot hold the authority's heading and number")
                : null;
    }

    private @Nullable Field name(HeadingField heading, Authority authority) {
        return writer.name(authority.heading(heading.script()), authority, heading.format(), heading.field());
    }

    /** The field as a certain decision leaves it. */
    Field rewrite(Decision decision) {
        AuthorityFile.Held held = requireNonNull(decision.authority());
        HeadingField heading = decision.heading();
        BibliographicFormat format = heading.format();
        List<Subfield> subfields = new ArrayList<>(heading.field().subfields());
        Field name = requireNonNull(name(heading, held.authority()));
        boolean reworded = !words(name.subfields()).equals(words(own(heading)));
        // Replaced subfields are only blanked out at first, so that positions hold.
        List<List<Subfield>> slots = subfields.stream().map(List::of).collect(Collectors.toCollection(ArrayList::new));
        if (reworded) {
            heading.positions().forEach(position -> slots.set(position, List.of()));
            putName(heading, name, slots);
        }
        String previous = decision.keepsNumber()
                ? null
                : putNumber(heading, held, slots, decision.standing() == Standing.OUTDATED);
        Field field = (reworded ? name : heading.field())
                .with(slots.stream().flatMap(List::stream).toList());
        if (previous != null) {
            field = with(field, format.code("previous-link"), previous, format);
        }
        if (reworded && field.has(format.code("script"))) {
            field = with(
                    field,
                    format.code("script"),
                    FieldWriter.script(held.authority().heading(heading.script())),
                    format);
        }
        return withResearcherCode(field, held, format, previous != null);
    }

    /** Whether the new form has every word of the old one, in order: it may only have gained dates. */
    boolean keepsText(Decision decision) {
        Field name = requireNonNull(
                name(decision.heading(), requireNonNull(decision.authority()).authority()));
        List<String> kept = new ArrayList<>(words(own(decision.heading())));
        for (String word : words(name.subfields())) {
            if (!kept.isEmpty() && kept.get(0).equals(word)) {
                kept.remove(0);
            }
        }
        return kept.isEmpty();
    }

    private static List<Subfield> own(HeadingField heading) {
        return heading.positions().stream()
                .map(heading.field().subfields()::get)
                .toList();
    }

    /** Letter case and punctuation aside. */
    private static List<String> words(List<Subfield> subfields) {
        return subfields.stream()
                .flatMap(subfield ->
                        Arrays.stream(Cleaning.plain(subfield.value()).split("[^\\p{L}\\p{M}\\p{N}&+#♯♭]+", -1)))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static void putName(HeadingField heading, Field name, List<List<Subfield>> slots) {
        List<Subfield> parts = new ArrayList<>(name.subfields());
        List<Subfield> old = own(heading);
        boolean marc21 = heading.format().flavour() == Flavour.MARC21;
        if (marc21 && !old.isEmpty()) {
            // The mark before a relator term or a volume, or at the end of the field, belongs to the bibliographic
            // record.
            Subfield last = parts.remove(parts.size() - 1);
            String before = old.get(old.size() - 1).value().strip();
            String mark = before.endsWith(";")
                    ? " ;"
                    : before.endsWith(",") && !last.value().endsWith("-")
                            ? ","
                            : before.endsWith(".") && !last.value().matches(".*[-.?!)]") ? "." : "";
            parts.add(new Subfield(last.code(), last.value() + mark));
        }
        if (!old.isEmpty()) {
            slots.set(heading.positions().get(0), parts);
        } else if (marc21) {
            // Before everything but the subfields that must come first.
            int at = IntStream.range(0, slots.size())
                    .filter(i -> "368i".indexOf(slots.get(i).get(0).code()) < 0)
                    .findFirst()
                    .orElse(0);
            parts.addAll(slots.get(at));
            slots.set(at, parts);
        } else {
            int at = heading.links().get(0);
            parts.addAll(0, slots.get(at));
            slots.set(at, parts);
        }
    }

    /** Returns the number that it replaced, if any. */
    private static @Nullable String putNumber(
            HeadingField heading, AuthorityFile.Held held, List<List<Subfield>> slots, boolean outdated) {
        BibliographicFormat format = heading.format();
        Subfield number = number(held, format);
        String previous = null;
        for (int position : heading.links()) {
            Subfield old = heading.field().subfields().get(position);
            // MARC 21's $0 repeats, and other agencies' numbers stay.
            if (format.flavour() != Flavour.MARC21
                    || (outdated && NumberResolver.isOwn(old.value().strip(), held, format))) {
                previous = previous == null && !old.value().strip().equals(number.value()) ? old.value() : previous;
                slots.set(
                        position,
                        slots.get(position).stream()
                                .filter(subfield -> !subfield.equals(old))
                                .toList());
            }
        }
        if (slots.stream().noneMatch(slot -> slot.contains(number)) || format.flavour() != Flavour.MARC21) {
            slots.add(
                    format.flavour() == Flavour.MARC21
                            ? slots.size()
                            : heading.links().isEmpty() ? 0 : heading.links().get(0),
                    List.of(number));
        }
        return previous;
    }

    static Subfield number(AuthorityFile.Held held, BibliographicFormat format) {
        String agency = format.flavour() == Flavour.MARC21 ? agency(held) : null;
        return new Subfield(
                format.link(),
                (agency == null ? "" : "(" + agency + ")")
                        + held.authority().identity().number());
    }

    /** The code of the agency that numbered a MARC 21 record; null if it does not say. */
    static @Nullable String agency(AuthorityFile.Held held) {
        Field agency = held.authority().flavour() == Flavour.MARC21
                ? held.stored().marc().first("003")
                : null;
        return agency == null || agency.data() == null || agency.data().isBlank()
                ? null
                : agency.data().strip();
    }

    /** A field that was moved to another record must not keep the first one's code. */
    static Field withResearcherCode(Field field, AuthorityFile.Held held, BibliographicFormat format, boolean moved) {
        char code = format.code(Identifier.RESEARCHER_CODE);
        String value = held.authority().identity().identifiers().stream()
                .filter(identifier -> identifier.scheme().equals(Identifier.RESEARCHER_CODE))
                .map(Identifier::value)
                .findFirst()
                .orElse(null);
        return moved || (value != null && !field.has(code)) ? with(field, code, value, format) : field;
    }

    /** With one subfield of this code at its end, or none for a null value. Unchanged if the field has no such subfield. */
    private static Field with(Field field, char code, @Nullable String value, BibliographicFormat format) {
        if (!format.allows(field.tag(), code)) {
            return field;
        }
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        subfields.removeIf(subfield -> subfield.code() == code);
        if (value != null) {
            subfields.add(new Subfield(code, value));
        }
        return field.with(subfields);
    }
}
