package nomen.authority;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nomen.Codes;
import nomen.authority.flavour.Mappings;
import nomen.authority.flavour.Punctuation;
import nomen.authority.flavour.TracingReader;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.Selectors;
import nomen.marc.Subfield;
import nomen.text.Cleaning;
import nomen.text.NameText;
import org.jspecify.annotations.Nullable;

/** Reads the 2XX, 4XX, 5XX and 7XX fields of one flavour. */
public final class AccessPointReader {
    private final Map<String, Role> blocks;
    private final Map<String, Layout> layouts;
    private final Map<String, String> scriptLanguages;
    private final Selectors script;
    private final Selectors language;
    private final String embedded;
    private final String stray;
    private final List<String> nonFiling;
    private final TracingReader tracings;

    /** By numeric tag: looked up for every field of every record. */
    private final @Nullable Role[] roles = new Role[1000];

    AccessPointReader(Table mapping, Relations relations) {
        mapping.section("blocks").forEach(Mappings::checkTags);
        blocks = mapping.map("blocks", value -> Codes.parse(Role.class, value));
        layouts = mapping.map("access-points", Layout::parse);
        scriptLanguages = mapping.map("scripts", value -> value);
        script = Mappings.selectors(mapping, "control", "script");
        language = Mappings.selectors(mapping, "control", "language");
        embedded = String.join("", mapping.values("control", "embedded"));
        stray = String.join("", mapping.values("control", "stray"));
        nonFiling = Mappings.tags(mapping, "control", "non-filing");
        tracings = new TracingReader(mapping, relations);
        for (int number = 0; number < roles.length; number++) {
            String tag = Integer.toString(1000 + number).substring(1);
            for (Map.Entry<String, Role> block : blocks.entrySet()) {
                roles[number] = Field.fits(tag, block.getKey()) ? block.getValue() : roles[number];
            }
        }
    }

    /** The role of the names in fields with this tag; null if they hold none. */
    public @Nullable Role role(String tag) {
        int number = 0;
        for (int i = 0; i < 3; i++) {
            if (tag.charAt(i) < '0' || tag.charAt(i) > '9') {
                return null;
            }
            number = number * 10 + tag.charAt(i) - '0';
        }
        return roles[number];
    }

    public @Nullable Layout layout(String tag, char ind1) {
        String type = tag.substring(1);
        Layout special = ind1 == ' ' ? null : layouts.get(type + "/1:" + ind1);
        return special == null ? layouts.get(type) : special;
    }

    /** The name in a field, with no links; null if the field has no name in it. */
    public @Nullable AccessPoint read(Field field, Role role) {
        return read(field, role, Numbering.ANY, "");
    }

    /** The same for a field of an authority record, whose heading loses no text to a subfield that it should not have. */
    @Nullable
    AccessPoint read(Field field, Role role, Numbering numbering) {
        return read(field, role, numbering, role == Role.AUTHORIZED ? stray : "");
    }

    private @Nullable AccessPoint read(Field field, Role role, Numbering numbering, String strayCodes) {
        Layout layout = layout(field.tag(), field.ind1());
        if (layout == null) {
            return null;
        }
        List<NamePart> parts = parts(field, layout, strayCodes);
        boolean named = false;
        EntityType type = layout.type();
        for (NamePart part : parts) {
            named |= !part.kind().isQualifier() && Cleaning.any(part.text(), c -> c > ' ');
            type = part.kind() == NamePart.Kind.TITLE ? EntityType.WORK : type;
        }
        if (!named) {
            return null;
        }
        String coded = language.first(field).toLowerCase(Locale.ROOT);
        String own = coded.length() > 1 && coded.chars().allMatch(c -> c >= 'a' && c <= 'z') ? coded : null;
        return new AccessPoint(
                role,
                type,
                Punctuation.join(parts, layout.type() == EntityType.PERSON),
                parts,
                own,
                own == null ? scriptLanguages.get(script.first(field)) : own,
                role == Role.AUTHORIZED ? AccessPoint.Tracing.NONE : tracings.read(field, numbering),
                field);
    }

    String relationCode(@Nullable String relation) {
        return tracings.code(relation);
    }

    private List<NamePart> parts(Field field, Layout outer, String strayCodes) {
        List<NamePart> parts = new ArrayList<>(3);
        Layout layout = outer;
        boolean titled = false;
        for (Subfield subfield : field.subfields()) {
            if (embedded.indexOf(subfield.code()) >= 0) {
                // The subfields that follow belong to the embedded field, whose tag and indicators stand here.
                String head = subfield.value() + "    ";
                layout = role(head.substring(0, 3)) == null ? null : layout(head.substring(0, 3), head.charAt(3));
                continue;
            }
            NamePart.Kind kind = layout == null
                    ? null
                    : layout.parts()
                            .getOrDefault(
                                    subfield.code(),
                                    strayCodes.indexOf(subfield.code()) < 0 ? null : NamePart.Kind.QUALIFIER);
            String text = kind == null ? "" : Cleaning.marked(subfield.value());
            if (kind == null
                    || text.isEmpty()
                    || (text.length() < 3 && !Cleaning.any(text, c -> c > ' ' && c != ',' && c != '.'))) {
                continue;
            }
            if (kind == NamePart.Kind.ENTRY && !parts.isEmpty()) {
                kind = layout != null && layout.type() == EntityType.WORK
                        ? NamePart.Kind.TITLE
                        : parts.get(0).kind() == kind ? NamePart.Kind.SUBDIVISION : kind;
            }
            // After a title, a body's $n numbers a part of the work.
            kind = titled && kind == NamePart.Kind.NUMBER ? NamePart.Kind.TITLE : kind;
            titled |= kind == NamePart.Kind.TITLE;
            NamePart part = new NamePart(kind, parts.isEmpty() ? withNonFiling(field, text) : text, subfield.code());
            parts.add(kind == NamePart.Kind.ENTRY ? 0 : parts.size(), part);
        }
        return parts;
    }

    private String withNonFiling(Field field, String text) {
        int count = field.ind2() - '0';
        if (count < 1 || count > 9 || nonFiling.stream().noneMatch(tag -> Field.fits(field.tag(), tag))) {
            return text;
        }
        // The indicator counts an accent as a character of its own.
        String apart = Normalizer.normalize(text, Normalizer.Form.NFD);
        if (count >= apart.length() || Character.isLetter(apart.charAt(count - 1))) {
            return text;
        }
        String marked = NameText.NON_SORTING_START
                + apart.substring(0, count)
                + NameText.NON_SORTING_END
                + apart.substring(count);
        return Normalizer.normalize(marked, Normalizer.Form.NFC);
    }
}
