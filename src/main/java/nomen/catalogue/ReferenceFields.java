package nomen.catalogue;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.Role;
import nomen.authority.Rules;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Subfield;
import org.jspecify.annotations.Nullable;

/** COMARC/B's 90X and 91X: the variant, related and parallel forms of a record's linked names. One for each record. */
final class ReferenceFields {
    private static final List<Role> ROLES = List.of(Role.VARIANT, Role.RELATED, Role.PARALLEL);

    private static final Set<EntityType> BODIES = Set.of(EntityType.CORPORATE, EntityType.MEETING);

    private final Rules rules;
    private final BibliographicFormat format;
    private final List<String> languages;
    private final Set<Field> wanted = new LinkedHashSet<>();

    /** Tag and number of the fields that are generated, and so are ours to replace. */
    private final Set<String> owned = new HashSet<>();

    ReferenceFields(Rules rules, BibliographicFormat format, MarcRecord record) {
        this.rules = rules;
        this.format = format;
        this.languages = format.languages(record);
    }

    void add(HeadingField heading, Authority authority) {
        List<String> tags = format.referenceTags(heading.field().tag());
        String number = authority.identity().number();
        for (int i = 0; i < Math.min(tags.size(), ROLES.size()); i++) {
            String tag = tags.get(i);
            Stream.concat(Stream.of(number), heading.numbers().stream()).forEach(link -> owned.add(tag + link.strip()));
            for (AccessPoint point : authority.names(ROLES.get(i))) {
                boolean applies =
                        point.role() != Role.VARIANT || rules.languages().applies(point, languages);
                boolean alike = point.type() == authority.type()
                        || (BODIES.contains(point.type()) && BODIES.contains(authority.type()));
                if (applies && alike && !point.tracing().suppressed()) {
                    Optional.ofNullable(field(tag, point, authority)).ifPresent(wanted::add);
                }
            }
        }
    }

    /** Null if the field cannot hold the name. */
    private @Nullable Field field(String tag, AccessPoint point, Authority authority) {
        Field name = new FieldWriter(rules).name(point, authority, format, Field.of(tag, ' ', ' ', List.of()));
        if (name == null) {
            return null;
        }
        String relation = rules.flavours()
                .reader(format.flavour())
                .relationCode(point.tracing().relation());
        List<Subfield> subfields = new ArrayList<>(List.of(
                new Subfield(format.link(), authority.identity().number()),
                new Subfield('5', relation.length() == 1 ? relation : ""),
                new Subfield('9', requireNonNullElse(point.language(), "")),
                new Subfield(format.code("script"), FieldWriter.script(point))));
        subfields.removeIf(subfield -> subfield.value().isEmpty() || !format.allows(tag, subfield.code()));
        subfields.addAll(name.subfields());
        return name.with(subfields);
    }

    /** Brings the fields up to date. Those that are already right keep their places. */
    void applyTo(List<Field> fields) {
        fields.removeIf(field -> owned.contains(field.tag()
                        + requireNonNullElse(field.first(format.link()), "").strip())
                && !wanted.contains(field));
        for (Field field : wanted) {
            if (!fields.contains(field)) {
                int at = fields.size();
                while (at > 0 && fields.get(at - 1).tag().compareTo(field.tag()) > 0) {
                    at--;
                }
                fields.add(at, field);
            }
        }
    }
}
