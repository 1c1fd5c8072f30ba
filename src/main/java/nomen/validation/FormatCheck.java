package nomen.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nomen.Codes;
import nomen.authority.Flavour;
import nomen.authority.FlavourReader;
import nomen.authority.Identity;
import nomen.authority.Rules;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selectors;
import org.jspecify.annotations.Nullable;

/** Checks single records of one flavour, as its file under {@code validation/} directs. */
final class FormatCheck {
    private final Map<String, FieldRule> fields;
    private final FieldRule unlisted;
    private final List<String> mandatory;
    private final List<String> otherFields;
    private final List<String> localFields;
    private final List<String> controlFields;
    private final List<ValueRule> values;
    private final List<Condition> conditions;
    private final List<OrderRule> orders;
    private final List<ObsoleteRule> obsolete;
    private final HeadingCheck headings;
    private final List<String> numberPlaces;
    private final Selectors number;

    FormatCheck(Rules rules, Flavour flavour) {
        Table table = rules.config().table("validation/" + Codes.of(flavour) + ".txt");
        FlavourReader reader = rules.flavours().reader(flavour);
        table.section("fields").forEach(line -> checkTags(line, line.keys()));
        String otherSubfields = String.join("", table.values("record", "other-subfields"));
        fields = table.map("fields", text -> FieldRule.parse(text).allowing(otherSubfields));
        unlisted = FieldRule.loose(
                table.find("record", "indicators").map(Setting::value).orElse("*"));
        mandatory = tags(table, "mandatory");
        otherFields = tags(table, "other-fields");
        localFields = tags(table, "local-fields");
        controlFields = tags(table, "control-fields");
        values = ValueRule.all(table);
        conditions = Condition.all(table);
        orders = OrderRule.all(table);
        obsolete = ObsoleteRule.all(table);
        headings = new HeadingCheck(table, reader.accessPoints());
        numberPlaces = reader.mapping().values("record", "number");
        number = Selectors.parse(numberPlaces);
    }

    private static List<String> tags(Table table, String key) {
        table.find("record", key).ifPresent(line -> checkTags(line, line.values()));
        return table.values("record", key);
    }

    private static void checkTags(Setting line, List<String> tags) {
        for (String tag : tags) {
            if (tag.length() != 3) {
                throw line.fault("'" + tag + "' is not a tag");
            }
        }
    }

    /** Null if the record has none. */
    @Nullable
    String number(MarcRecord record) {
        String own = Identity.withoutSpaces(number.first(record));
        return own.isEmpty() ? null : own;
    }

    /**
     * False if the record lacks its number or heading, without which it cannot be indexed.
     *
     * @param retired whether it is deleted, split or replaced, and so may be a stub
     */
    boolean check(MarcRecord record, boolean retired, Faults faults) {
        boolean numbered = number(record) != null;
        if (!numbered) {
            faults.add(
                    Rule.MISSING_NUMBER,
                    numberPlaces.get(0),
                    "the record has no number in " + String.join(" or ", numberPlaces));
        }
        List<Field> own = headings.headings(record);
        boolean named = retired || headings.hasName(own);
        if (!named) {
            faults.add(
                    Rule.MISSING_HEADING,
                    own.isEmpty() ? null : own.get(0).tag(),
                    own.isEmpty()
                            ? "the record has no heading"
                            : "there is no name in the heading, or its tag is not one that the format defines");
        }
        if (!own.isEmpty()) {
            headings.check(record, own, faults);
        }
        for (String tag : mandatory) {
            if (record.first(tag) == null && !(retired && own.isEmpty())) {
                faults.add(Rule.MISSING_FIELD, tag, "the mandatory field is missing");
            }
        }
        List<Field> governed = new ArrayList<>(record.fields().size() + 1);
        governed.add(Field.control("LDR", record.leader()));
        record.fields().stream().filter(field -> !isLocal(field.tag())).forEach(governed::add);
        conditions.forEach(condition -> condition.check(governed, faults));
        checkContent(governed.get(0), faults);
        Map<String, Integer> seen = new HashMap<>();
        for (Field field : record.fields()) {
            check(field, seen.merge(field.tag(), 1, Integer::sum), faults);
            if (!isLocal(field.tag())) {
                checkContent(field, faults);
            }
        }
        return numbered && named;
    }

    private void check(Field field, int occurrence, Faults faults) {
        String tag = field.tag();
        FieldRule rule = fields.getOrDefault(tag, unlisted);
        if (occurrence == 1 && !isKnown(tag)) {
            faults.add(Rule.UNKNOWN_FIELD, tag, "the format has no such field");
        } else if (occurrence == 2 && !rule.repeatable()) {
            faults.add(Rule.REPEATED_FIELD, tag, "the field is not repeatable");
        }
        if (field.data() != null) {
            // A tag with letters, such as Aleph's FMT, is a system's own.
            if (!isAmong(tag, controlFields) && tag.chars().allMatch(Character::isDigit)) {
                faults.add(Rule.MALFORMED_FIELD, tag, "the field should have indicators and subfields");
            }
        } else if (rule.indicators().isEmpty()) {
            faults.add(Rule.MALFORMED_FIELD, tag, "a control field cannot have subfields");
        } else if (field.subfields().isEmpty()) {
            faults.add(Rule.MALFORMED_FIELD, tag, "the field has no subfields");
        } else {
            rule.check(field, faults);
        }
    }

    private void checkContent(Field field, Faults faults) {
        ValueRule.check(values, field, faults);
        orders.forEach(rule -> rule.check(field, faults));
        obsolete.forEach(rule -> rule.check(field, faults));
    }

    /** A tag of letters alone is a system's own, and no slip. */
    private boolean isKnown(String tag) {
        return fields.containsKey(tag)
                || isAmong(tag, otherFields)
                || isLocal(tag)
                || tag.chars().allMatch(Character::isLetter);
    }

    /** A local field has its own meanings, so a line for its block, such as 4XX, does not hold for it. */
    private boolean isLocal(String tag) {
        return !fields.containsKey(tag) && isAmong(tag, localFields);
    }

    private static boolean isAmong(String tag, List<String> patterns) {
        return patterns.stream().anyMatch(pattern -> Field.fits(tag, pattern));
    }
}
