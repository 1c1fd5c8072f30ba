package nomen.authority;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.Codes;
import nomen.Internal;
import nomen.NomenException;
import nomen.authority.flavour.AlternateScripts;
import nomen.authority.flavour.DatesReader;
import nomen.authority.flavour.DocumentationReader;
import nomen.authority.flavour.IdentityReader;
import nomen.authority.flavour.Mappings;
import nomen.authority.flavour.Punctuation;
import nomen.authority.flavour.UseReader;
import nomen.config.Config;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selector;
import nomen.marc.Selectors;
import nomen.text.Cleaning;
import org.jspecify.annotations.Nullable;

/** Reads the model out of the records of one flavour, as its mapping file directs. Thread-safe. */
public final class FlavourReader {
    private static final int MAX_NAMES = 10_000;
    private static final int MAX_NAME_LENGTH = 2_000;

    private final Flavour flavour;
    private final Table mapping;
    private final AlternateScripts alternates;
    private final StaffFields staffFields;
    private final IdentityReader identities;
    private final AccessPointReader accessPoints;
    private final DocumentationReader documentation;
    private final DatesReader dates;
    private final UseReader use;
    private final Selectors status;
    private final Selectors statusNote;
    private final Map<String, RecordStatus> statusNotes;
    private final Selectors kind;
    private final Selectors language;
    private final Selectors replacedBy;
    private final Selectors replacementHeading;
    private final Selectors formerHeading;
    private final Selectors undifferentiated;
    private final List<String> undifferentiatedCodes;
    private final List<String> occupationCodes;
    private final Map<String, RecordStatus> statuses;
    private final Map<String, RecordKind> kinds;

    FlavourReader(Flavour flavour, Table mapping, Relations relations) {
        this.flavour = flavour;
        this.mapping = mapping;
        alternates = new AlternateScripts(mapping.values("record", "alternate-script"));
        staffFields = new StaffFields(mapping, alternates);
        identities = new IdentityReader(mapping);
        accessPoints = new AccessPointReader(mapping, relations);
        documentation = new DocumentationReader(mapping);
        dates = new DatesReader(mapping);
        // A library's own mapping may be older than this section.
        use = new UseReader(mapping.section("use").isEmpty() ? Mappings.load(Config.defaults(), flavour) : mapping);
        status = Mappings.selectors(mapping, "record", "status");
        statusNote = Mappings.selectors(mapping, "record", "status-note");
        statusNotes = mapping.map("status-notes", value -> Codes.parse(RecordStatus.class, value));
        kind = Mappings.selectors(mapping, "record", "kind");
        language = Mappings.selectors(mapping, "record", "language");
        replacedBy = Mappings.selectors(mapping, "record", "replaced-by");
        replacementHeading = Mappings.selectors(mapping, "record", "replacement-heading");
        formerHeading = Mappings.selectors(mapping, "record", "former-heading");
        undifferentiated = Mappings.selectors(mapping, "record", "undifferentiated");
        undifferentiatedCodes = mapping.values("record", "undifferentiated-code");
        occupationCodes = mapping.values("attributes", "occupation");
        statuses = mapping.map("status", value -> Codes.parse(RecordStatus.class, value));
        kinds = mapping.map("kind", value -> Codes.parse(RecordKind.class, value));
    }

    public StaffFields staffFields() {
        return staffFields;
    }

    public AccessPointReader accessPoints() {
        return accessPoints;
    }

    /** What $5 or $w holds for a relation; empty if this flavour has no code for it. */
    public String relationCode(@Nullable String relation) {
        return accessPoints.relationCode(relation);
    }

    public Table mapping() {
        return mapping;
    }

    /** Fails with an {@link UnusableRecordException} for a record with no number, or a living one with no heading. */
    public Authority read(MarcRecord whole, String source) {
        MarcRecord record = alternates.unfold(staffFields.redact(whole));
        String number = identities.number(record);
        Numbering numbering = identities.numbering(record, number);
        RecordStatus state = status(record);
        List<AccessPoint> points = new ArrayList<>(4);
        List<String> occupations = new ArrayList<>(0);
        EntityType type = null;
        String headingTag = "";
        for (Field field : record.fields()) {
            Role role = accessPoints.role(field.tag());
            AccessPoint point = role == null ? null : accessPoints.read(field, role, numbering);
            if (point != null) {
                if (type == null && role == Role.AUTHORIZED) {
                    type = point.type();
                    headingTag = field.tag();
                }
                points.add(point);
                if (role == Role.RELATED && field.all('4').stream().anyMatch(occupationCodes::contains)) {
                    occupations.add(point.text());
                }
            }
        }
        if (type == null && state == RecordStatus.LIVING) {
            throw noHeading(record);
        }
        type = type == null ? EntityType.PERSON : type;
        if (type.isAgent()) {
            points.removeIf(FlavourReader::isAttribute);
        }
        for (String former : formerHeading.all(record)) {
            points.add(formerName(Cleaning.marked(former), type));
        }
        checkLimits(points);
        String cataloguing = language.first(record);
        return new Authority(
                identities.read(record, source, number, numbering),
                flavour,
                state,
                kinds.getOrDefault(kind.first(record), RecordKind.AUTHORITY),
                type,
                cataloguing.isEmpty() ? null : cataloguing,
                points,
                documentation.textualReferences(record, numbering),
                state == RecordStatus.LIVING ? List.of() : successors(record, numbering),
                dates.read(record, points, type),
                undifferentiatedCodes.contains(undifferentiated.first(record)),
                documentation.read(record, occupations),
                use.read(record, headingTag));
    }

    /** The GND leaves a redirected record's status as it was, and says what became of it in a note. */
    private RecordStatus status(MarcRecord record) {
        RecordStatus coded = statuses.getOrDefault(status.first(record), RecordStatus.LIVING);
        RecordStatus noted = statusNotes.get(statusNote.first(record).toLowerCase(Locale.ROOT));
        return coded == RecordStatus.LIVING && noted != null ? noted : coded;
    }

    /** A record's id, at far less cost than reading it. */
    @Internal
    public String id(MarcRecord record, String source) {
        return Identity.id(source, identities.number(record));
    }

    private static void checkLimits(List<AccessPoint> points) {
        if (points.size() > MAX_NAMES) {
            throw new UnusableRecordException("the record has more than the limit of " + MAX_NAMES + " names");
        }
        for (AccessPoint point : points) {
            if (point.name().marked().length() > MAX_NAME_LENGTH) {
                throw new UnusableRecordException(
                        "a name is longer than the limit of " + MAX_NAME_LENGTH + " characters");
            }
        }
    }

    private UnusableRecordException noHeading(MarcRecord record) {
        for (Field field : record.fields()) {
            if (accessPoints.role(field.tag()) == Role.AUTHORIZED) {
                return new UnusableRecordException(
                        "the record has no heading: its " + field.tag() + " has no name in $a");
            }
        }
        String tags = record.fields().stream()
                .map(Field::tag)
                .filter(tag -> tag.charAt(0) == '1' || tag.charAt(0) == '2')
                .distinct()
                .limit(5)
                .collect(Collectors.joining(", "));
        return new UnusableRecordException("the record has no heading that COMARC/A, UNIMARC/A or MARC 21 defines"
                + (tags.isEmpty()
                        ? ""
                        : " (it has " + tags + "; is it another MARC dialect, or was the wrong flavour named?)"));
    }

    /** An agent's 5XX for a date, occupation or place, unless that is what the agent was once or later called. */
    private static boolean isAttribute(AccessPoint point) {
        boolean describes = point.type() == EntityType.TOPIC || point.type() == EntityType.PLACE;
        String relation = point.tracing().relation();
        return point.role() == Role.RELATED && describes && (relation == null || !relation.endsWith("-name"));
    }

    /** A former heading is one string, so its dates have to be picked out. */
    private static AccessPoint formerName(String text, EntityType type) {
        String[] halves = type == EntityType.PERSON ? text.split(",\\s*(?=\\d)", 2) : new String[] {text};
        List<NamePart> parts =
                new ArrayList<>(List.of(new NamePart(NamePart.Kind.ENTRY, halves[0].isEmpty() ? "?" : halves[0])));
        if (halves.length > 1) {
            parts.add(new NamePart(NamePart.Kind.DATES, halves[1]));
        }
        return new AccessPoint(
                Role.FORMER,
                type,
                Punctuation.join(parts, type == EntityType.PERSON),
                parts,
                null,
                null,
                AccessPoint.Tracing.NONE,
                null);
    }

    private List<Link> successors(MarcRecord record, Numbering numbering) {
        List<String> numbers = replacedBy.all(record).stream()
                .flatMap(list -> Arrays.stream(list.split("[,;]", -1)))
                .toList();
        // Where the record names no agency, a prefixed number may be its file's own or another that the successor
        // lists.
        List<Link> links = numbers.stream()
                .flatMap(number -> numbering.targets(List.of(number)).stream()
                        .map(target -> Stream.of(target, Identity.withoutSpaces(number))
                                .filter(form -> form.equals(target)
                                        || (numbering.equals(Numbering.ANY) && form.startsWith("(")))
                                .distinct()
                                .toList()))
                .distinct()
                .map(forms -> new Link(forms, ""))
                .toList();
        if (!links.isEmpty()) {
            return links;
        }
        return replacementHeading.all(record).stream()
                .map(heading -> new Link(List.of(), Cleaning.plain(heading)))
                .toList();
    }

    /** The record with its status set to deleted. */
    public MarcRecord markDeleted(MarcRecord record) {
        String code = statuses.entrySet().stream()
                .filter(entry -> entry.getValue() == RecordStatus.DELETED)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("d");
        for (Selector place : status.places()) {
            MarcRecord marked = place.set(record, code);
            if (status.first(marked).equals(code)) {
                return marked;
            }
        }
        throw new NomenException("the record has no place for a status");
    }
}
