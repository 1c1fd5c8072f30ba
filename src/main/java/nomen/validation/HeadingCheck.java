package nomen.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nomen.Codes;
import nomen.authority.AccessPointReader;
import nomen.authority.Role;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selectors;

/** Checks that a record has the headings that its format allows, and says rightly what they name. */
final class HeadingCheck {
    private enum Allowed {
        ONE,
        ONE_TAG,
        ONE_PER_SCRIPT
    }

    private static final char SCRIPT = '7';

    private final AccessPointReader names;
    private final Allowed allowed;
    private final String typePlace;
    private final Selectors type;
    private final Map<String, List<String>> types;

    HeadingCheck(Table table, AccessPointReader names) {
        this.names = names;
        Setting headings = table.get("record", "headings");
        allowed = headings.read(() -> Codes.parse(Allowed.class, headings.value()));
        typePlace = String.join(" ", table.values("record", "entity-type"));
        type = table.find("record", "entity-type")
                .map(line -> line.read(() -> Selectors.parse(line.values())))
                .orElse(new Selectors(List.of()));
        types = table.map("entity-types", Setting::words);
    }

    /** The fields in the block of headings. */
    List<Field> headings(MarcRecord record) {
        return record.fields().stream()
                .filter(field -> names.role(field.tag()) == Role.AUTHORIZED)
                .toList();
    }

    boolean hasName(List<Field> headings) {
        return headings.stream().anyMatch(field -> names.read(field, Role.AUTHORIZED) != null);
    }

    void check(MarcRecord record, List<Field> headings, Faults faults) {
        String tag = headings.get(0).tag();
        Set<String> scripts = new HashSet<>();
        for (int i = 0; i < headings.size(); i++) {
            Field heading = headings.get(i);
            String script = heading.first(SCRIPT);
            if (i > 0 && (allowed == Allowed.ONE || !heading.tag().equals(tag))) {
                faults.add(Rule.EXTRA_HEADING, heading.tag(), "the record already has a heading, in " + tag);
            } else if (allowed == Allowed.ONE_PER_SCRIPT
                    && headings.stream()
                                    .filter(other -> other.tag().equals(tag))
                                    .limit(2)
                                    .count()
                            > 1) {
                if (script == null) {
                    faults.add(
                            Rule.MISSING_SUBFIELD,
                            tag + "$" + SCRIPT,
                            "field " + tag + " may be repeated only for another script, and each must name its script");
                } else if (!scripts.add(script)) {
                    faults.add(
                            Rule.EXTRA_HEADING,
                            tag,
                            "the record already has a heading in script " + Faults.quote(script));
                }
            }
        }
        String given = type.first(record);
        List<String> right = types.getOrDefault(tag, List.of());
        if (!right.isEmpty()
                && !right.contains(given)
                && types.values().stream().anyMatch(codes -> codes.contains(given))) {
            faults.add(
                    Rule.WRONG_ENTITY_TYPE,
                    typePlace,
                    "the entity type is '" + given + "', but a heading in " + tag + " calls for '" + right.get(0)
                            + "'");
        }
    }
}
