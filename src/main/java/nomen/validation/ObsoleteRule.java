package nomen.validation;

import java.util.ArrayList;
import java.util.List;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;

/** A line of {@code [obsolete]}: what the format once allowed, and what to do about it. */
record ObsoleteRule(Term what, String advice) {
    static List<ObsoleteRule> all(Table table) {
        List<ObsoleteRule> rules = new ArrayList<>();
        for (Setting line : table.section("obsolete")) {
            line.keys()
                    .forEach(key -> rules.add(new ObsoleteRule(line.read(() -> Term.parseTagged(key)), line.value())));
        }
        return rules;
    }

    void check(Field field, Faults faults) {
        if (what.isIn(field)) {
            faults.add(Rule.OBSOLETE, what.placeIn(field), advice + ": " + Faults.quote(field.line()));
        }
    }
}
