package nomen.authority;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import nomen.Codes;
import nomen.Internal;
import nomen.NomenException;
import nomen.authority.flavour.Punctuation;
import nomen.marc.Field;
import nomen.marc.Subfield;
import nomen.text.NameText;
import org.jspecify.annotations.Nullable;

/** Writes an access point as the name subfields of a field in any flavour. */
public final class HeadingWriter {
    private static final Map<NamePart.Kind, NamePart.Kind> STAND_INS = Map.of(
            NamePart.Kind.ADDITION,
            NamePart.Kind.QUALIFIER,
            NamePart.Kind.DATES,
            NamePart.Kind.QUALIFIER,
            NamePart.Kind.NUMBER,
            NamePart.Kind.QUALIFIER,
            NamePart.Kind.YEAR,
            NamePart.Kind.QUALIFIER,
            NamePart.Kind.PLACE,
            NamePart.Kind.QUALIFIER,
            NamePart.Kind.DETAIL,
            NamePart.Kind.TITLE);

    private static final Map<String, String> SCRIPT_CODES = Map.of(
            "Latn", "ba", "Cyrl", "ca", "Jpan", "da", "Hani", "ea", "Arab", "fa", "Grek", "ga", "Hebr", "ha", "Hang",
            "ka");

    /** The parts of a title and the subject subdivisions, by their codes in MARC 21 and, in the same order, in UNIMARC. */
    private static final String MARC21_CODES = "npfklsmrovxyz";

    private static final String UNIMARC_CODES = "hiklmqruwjxzy";

    private final Flavours flavours;

    public HeadingWriter(Flavours flavours) {
        this.flavours = flavours;
    }

    /**
     * The name as a field of a block, such as '4' for a variant, without control subfields. Within a family of
     * flavours the subfields are the record's own; between families they are made from the name's parts.
     */
    public Field field(AccessPoint point, Flavour from, Flavour to, char block) {
        Field source = point.field();
        if (source != null && (from == Flavour.MARC21) == (to == Flavour.MARC21)) {
            Layout layout = requireNonNull(flavours.reader(from).accessPoints().layout(source.tag(), source.ind1()));
            boolean embedded = source.has('1') && from != Flavour.MARC21;
            List<Subfield> own = source.subfields().stream()
                    .filter(s -> layout.parts().containsKey(s.code())
                            || (embedded && (s.code() == '1' || Character.isLetter(s.code()))))
                    .toList();
            return Field.of(block + source.tag().substring(1), source.ind1(), source.ind2(), own);
        }
        return to == Flavour.MARC21 ? marc21(point, block) : unimarc(point, to, block);
    }

    /** The same, but with standard subfields where the record embeds other fields. */
    @Internal
    public Field standard(AccessPoint point, Flavour from, Flavour to, char block) {
        boolean embedded = from != Flavour.MARC21
                && to != Flavour.MARC21
                && point.field() != null
                && point.field().has('1');
        return embedded ? unimarc(uncoded(point), to, block) : field(point, from, to, block);
    }

    /** With the codes of its parts as MARC 21 has them, which is what {@link #unimarc} expects. */
    private static AccessPoint uncoded(AccessPoint point) {
        List<NamePart> parts = point.parts().stream()
                .map(part ->
                        new NamePart(part.kind(), part.text(), counterpart(point, part, UNIMARC_CODES, MARC21_CODES)))
                .toList();
        return new AccessPoint(
                point.role(),
                point.type(),
                point.name(),
                parts,
                point.language(),
                point.impliedLanguage(),
                point.tracing(),
                point.field());
    }

    /** The code in UNIMARC and COMARC of an ISO 15924 script. */
    @Internal
    public static String scriptCode(String script) {
        return SCRIPT_CODES.getOrDefault(script, "zz");
    }

    /** The characters that filing skips, as MARC 21 counts them: an accent is one. */
    private static char nonFiling(AccessPoint point) {
        String marked = Normalizer.normalize(point.name().marked(), Normalizer.Form.NFD);
        int end = marked.indexOf(NameText.NON_SORTING_END);
        if (marked.indexOf(NameText.NON_SORTING_START) != 0 || end < 0) {
            return '0';
        }
        int count = end - (marked.startsWith(" ", end + 1) ? 0 : 1);
        return (char) ('0' + (count > 9 ? 0 : count));
    }

    /** The kind of name before the title of a name/title work; null for anything else. */
    private static @Nullable EntityType author(AccessPoint point) {
        if (point.type() != EntityType.WORK
                || point.part(NamePart.Kind.TITLE) == null
                || point.field() == null
                || point.field().tag().charAt(1) == '3') {
            return null;
        }
        return point.field().tag().charAt(1) == '1' ? EntityType.CORPORATE : EntityType.PERSON;
    }

    private Field marc21(AccessPoint point, char block) {
        EntityType type = requireNonNullElse(author(point), point.type());
        boolean inverted = point.name().marked().indexOf(NameText.SURNAME_END) >= 0
                || (point.type() == EntityType.WORK && point.text().contains(", "));
        String shape = switch (type) {
            case PERSON -> inverted ? "001 " : "000 ";
            case FAMILY -> "003 ";
            case CORPORATE, TRADEMARK -> point.field() != null && point.field().ind2() == '1' ? "101 " : "102 ";
            case MEETING -> "112 ";
            case WORK -> "30 " + nonFiling(point);
            case TOPIC -> "50  ";
            case PLACE -> "51  ";
            case GENRE -> "55  ";
        };
        Layout layout = layout(Flavour.MARC21, shape);
        List<Subfield> subfields = new ArrayList<>();
        List<NamePart> written = new ArrayList<>();
        String before = "";
        for (NamePart part : point.parts()) {
            // MARC 21 carries its punctuation, so each subfield is what its part adds to the displayed heading.
            written.add(part);
            String whole = Punctuation.unfinished(written);
            String added = whole.substring(Math.min(before.length(), whole.length()));
            before = whole;
            char code = part.kind() == NamePart.Kind.QUALIFIER && type == EntityType.PERSON
                    ? 'q'
                    : part.kind() == NamePart.Kind.QUALIFIER
                            ? 0
                            : code(layout, part, counterpart(point, part, UNIMARC_CODES, MARC21_CODES));
            String separator = added.substring(
                    0,
                    added.length()
                            - added.replaceFirst("^(\\)?[.,]?\\)?( ;)?( --)? ?)", "")
                                    .length());
            if (subfields.isEmpty()) {
                subfields.add(new Subfield(code == 0 ? 'a' : code, added));
            } else {
                append(
                        subfields,
                        code == 0 || code == 'a'
                                ? added
                                : separator
                                        .replace(" --", "")
                                        .replace(" ;", " :")
                                        .stripTrailing());
                if (code != 0 && code != 'a') {
                    subfields.add(new Subfield(code, added.substring(separator.length())));
                }
            }
        }
        append(
                subfields,
                before.chars().filter(c -> c == '(').count()
                                > before.chars().filter(c -> c == ')').count()
                        ? ")"
                        : "");
        return Field.of(block + shape.substring(0, 2), shape.charAt(2), shape.charAt(3), subfields);
    }

    private Field unimarc(AccessPoint point, Flavour flavour, char block) {
        boolean inverted = point.name().marked().indexOf(NameText.SURNAME_END) >= 0;
        if (author(point) != null) {
            int title = IntStream.range(0, point.parts().size())
                    .filter(i -> point.parts().get(i).kind() == NamePart.Kind.TITLE)
                    .findFirst()
                    .orElseThrow();
            return Field.of(
                    block + "40",
                    ' ',
                    ' ',
                    List.of(
                            new Subfield(
                                    'a',
                                    bare(Punctuation.join(point.parts().subList(0, title), false)
                                            .display())),
                            new Subfield(
                                    't',
                                    Punctuation.join(
                                                    point.parts()
                                                            .subList(
                                                                    title,
                                                                    point.parts()
                                                                            .size()),
                                                    false)
                                            .display())));
        }
        String shape = switch (point.type()) {
            case PERSON -> inverted ? "00 1" : "00 0";
            case CORPORATE -> point.field() != null && point.field().ind1() == '1' ? "1001" : "1002";
            case MEETING -> "1012";
            case PLACE -> "15  ";
            case TRADEMARK -> "16  ";
            case FAMILY -> "20  ";
            case WORK -> "30  ";
            case TOPIC -> "50  ";
            case GENRE -> "80  ";
        };
        Layout layout = layout(flavour, shape);
        List<Subfield> subfields = new ArrayList<>();
        for (NamePart part : point.parts()) {
            String text = bare(part.text()
                    .replace(NameText.NON_SORTING_START, '\u0098')
                    .replace(NameText.NON_SORTING_END, '\u009C'));
            text = part.kind().isQualifier() && !text.matches("[^(].*\\(.*")
                    ? text.replaceAll("^\\(|[ ,;:]*\\)$", "")
                    : text;
            char code = subfields.isEmpty()
                    ? 'a'
                    : code(layout, part, counterpart(point, part, MARC21_CODES, UNIMARC_CODES));
            String[] halves = subfields.isEmpty() && inverted ? text.split(", *", 2) : new String[] {text};
            if (code == 0) {
                append(subfields, part.kind().isQualifier() ? " (" + text + ")" : ". " + text);
            } else {
                subfields.add(new Subfield(code, halves[0]));
            }
            if (halves.length > 1) {
                subfields.add(new Subfield('b', halves[1]));
            }
        }
        return Field.of(block + shape.substring(0, 2), shape.charAt(2), shape.charAt(3), subfields);
    }

    /** A shape is the last two digits of a tag, and two indicators. */
    private Layout layout(Flavour flavour, String shape) {
        Layout layout = flavours.reader(flavour).accessPoints().layout("0" + shape.substring(0, 2), shape.charAt(2));
        if (layout == null) {
            throw new NomenException(
                    "the mapping of " + Codes.of(flavour) + " has no access point X" + shape.substring(0, 2));
        }
        return layout;
    }

    /** The other family's code for a part of a title or a subject subdivision; 0 if there is none. */
    private static char counterpart(AccessPoint point, NamePart part, String from, String to) {
        boolean ofTitle = point.type() == EntityType.WORK
                && (part.kind() == NamePart.Kind.TITLE || part.kind() == NamePart.Kind.DETAIL || part.code() == 'k');
        int position = ofTitle || part.kind() == NamePart.Kind.SUBJECT ? from.indexOf(part.code()) : -1;
        if (position < 0 && ofTitle && author(point) == null) {
            position = from.indexOf(from.equals(MARC21_CODES) ? 'p' : 'i');
        }
        return position < 0 ? 0 : to.charAt(position);
    }

    private static char code(Layout layout, NamePart part, char counterpart) {
        return layout.parts().containsKey(counterpart) ? counterpart : code(layout, part.kind());
    }

    /** The first subfield for a part or its stand-in; 0 if the layout has none. */
    private static char code(Layout layout, NamePart.Kind kind) {
        if (kind == NamePart.Kind.SUBJECT) {
            return 'x';
        }
        Optional<Character> own = layout.parts().entrySet().stream()
                .filter(entry -> entry.getValue() == kind)
                .map(Map.Entry::getKey)
                .findFirst();
        NamePart.Kind standIn = STAND_INS.get(kind);
        return own.orElseGet(() -> standIn == null ? 0 : code(layout, standIn));
    }

    private static void append(List<Subfield> subfields, String text) {
        Subfield last = subfields.remove(subfields.size() - 1);
        subfields.add(new Subfield(last.code(), last.value() + text));
    }

    /** Without closing punctuation, but with the full stop of an initial or a short abbreviation. */
    private static String bare(String text) {
        return text.replaceFirst("[ ,;:]+$", "").replaceFirst("(?<=\\p{L}{4}|\\d|\\))\\.$", "");
    }
}
