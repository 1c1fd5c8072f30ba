package nomen.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.Selector;

/**
 * What a place may hold: a line of {@code [codes]}, {@code [patterns]} or {@code [lengths]}.
 *
 * @param name the place as the configuration writes it, whose tag may have X for any digit
 * @param complaint follows the value in the message
 */
record ValueRule(String name, Selector place, Rule rule, Predicate<String> valid, String complaint) {
    /** Those for whole values come first. */
    static List<ValueRule> all(Table table) {
        List<ValueRule> rules = new ArrayList<>();
        for (Setting line : table.section("codes")) {
            add(
                    rules,
                    line,
                    Rule.INVALID_CODE,
                    line.values()::contains,
                    "is not one of: " + String.join(" ", line.values()));
        }
        for (Setting line : table.section("patterns")) {
            Shape shape = Shape.of(line);
            add(rules, line, Rule.INVALID_VALUE, shape::fits, "is not " + shape.words());
        }
        for (Setting line : table.section("lengths")) {
            int most = line.read(() -> Integer.parseInt(line.value()));
            add(
                    rules,
                    line,
                    Rule.TOO_LONG,
                    value -> value.codePointCount(0, value.length()) <= most,
                    "is longer than " + most + " characters");
        }
        rules.sort(Comparator.comparing(rule -> !rule.isWhole()));
        return rules;
    }

    private static void add(List<ValueRule> rules, Setting line, Rule rule, Predicate<String> valid, String complaint) {
        for (String key : line.keys()) {
            Selector place = line.read(() -> Selector.parse(key));
            if (place.tag().isEmpty()) {
                throw line.fault("'" + key + "' needs a tag, such as 100$c or 4XX$5");
            }
            rules.add(new ValueRule(key, place, rule, valid, complaint));
        }
    }

    /** Positions are not judged in a value that has the wrong shape as a whole, since they may all have moved. */
    static void check(List<ValueRule> rules, Field field, Faults faults) {
        String misshapen = "";
        for (ValueRule rule : rules) {
            if (Field.fits(field.tag(), rule.place.tag())
                    && (rule.isWhole() || misshapen.indexOf(rule.place.code()) < 0)
                    && !rule.check(field, faults)
                    && rule.isWhole()
                    && rule.rule == Rule.INVALID_VALUE) {
                misshapen += rule.place.code();
            }
        }
    }

    private boolean isWhole() {
        return place.from() < 0;
    }

    /** False if it found a fault. */
    private boolean check(Field field, Faults faults) {
        List<String> values = new ArrayList<>(1);
        place.collect(field, values);
        values.removeIf(valid);
        values.forEach(
                value -> faults.add(rule, field.tag() + name.substring(3), Faults.quote(value) + " " + complaint));
        return values.isEmpty();
    }
}
