package nomen.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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
            String[] halves = line.value().split("\\|", 2);
            if (halves.length < 2) {
                throw line.fault("expected a description, a bar and a regular expression");
            }
            Pattern pattern = line.read(() -> Pattern.compile(halves[1].strip(), Pattern.DOTALL));
            add(rules, line, Rule.INVALID_VALUE, pattern.asMatchPredicate(), "is not " + halves[0].strip());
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

    void check(Field field, Faults faults) {
        if (Field.fits(field.tag(), place.tag())) {
            List<String> values = new ArrayList<>(1);
            place.collect(field, values);
            for (String value : values) {
                if (!valid.test(value)) {
                    faults.add(rule, field.tag() + name.substring(3), Faults.quote(value) + " " + complaint);
                }
            }
        }
    }
}
