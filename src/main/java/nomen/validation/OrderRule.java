package nomen.validation;

import java.util.ArrayList;
import java.util.List;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;

/** A line of {@code [order]}: the shape of a field's subfield codes, written one after another. */
record OrderRule(Term when, Shape shape) {
    static List<OrderRule> all(Table table) {
        List<OrderRule> rules = new ArrayList<>();
        for (Setting line : table.section("order")) {
            Shape shape = Shape.of(line);
            line.keys().forEach(key -> rules.add(new OrderRule(line.read(() -> Term.parseTagged(key)), shape)));
        }
        return rules;
    }

    void check(Field field, Faults faults) {
        if (when.isIn(field) && !field.subfields().isEmpty()) {
            StringBuilder codes = new StringBuilder();
            field.subfields().forEach(subfield -> codes.append(subfield.code()));
            if (!shape.fits(codes.toString())) {
                faults.add(Rule.SUBFIELD_ORDER, field.tag(), shape.words() + ": " + Faults.quote(field.line()));
            }
        }
    }
}
