package nomen.validation;

import java.util.ArrayList;
import java.util.List;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.MarcRecord;
import nomen.marc.Selector;
import nomen.marc.Selectors;

/**
 * A line of {@code [expected]}: a record that has one thing should have another.
 *
 * @param value what the condition's place must hold; empty for anything
 */
record Expectation(String condition, Selector when, String value, String name, Selector wanted) {
    static List<Expectation> all(Table table) {
        List<Expectation> all = new ArrayList<>();
        for (Setting line : table.section("expected")) {
            for (String key : line.keys()) {
                String[] halves = key.split(":", 2);
                String value = halves.length > 1 ? halves[1] : "";
                for (String name : line.values()) {
                    all.add(line.read(() ->
                            new Expectation(halves[0], Selector.parse(halves[0]), value, name, Selector.parse(name))));
                }
            }
        }
        return all;
    }

    void check(MarcRecord record, Faults faults) {
        boolean applies =
                value.isEmpty() ? has(record, when) : values(record, when).contains(value);
        if (applies && !has(record, wanted)) {
            faults.add(
                    Rule.EXPECTED_FIELD,
                    name,
                    "a record with " + condition + (value.isEmpty() ? "" : " '" + value + "'") + " should have "
                            + name);
        }
    }

    private static boolean has(MarcRecord record, Selector place) {
        return (place.code() == 0 && record.first(place.tag()) != null)
                || !values(record, place).isEmpty();
    }

    private static List<String> values(MarcRecord record, Selector place) {
        return new Selectors(List.of(place)).all(record);
    }
}
