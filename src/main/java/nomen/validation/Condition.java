package nomen.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nomen.NomenException;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;

/**
 * One thing calls for another, or rules it out. {@code [expected]}, {@code [only-with]} and {@code [required]} share
 * the notation, and differ in the rule that they report.
 */
record Condition(Rule rule, Term when, Demand demand) {
    /** One of the terms must hold or, if barred, none. A term with a tag may hold anywhere in the record. */
    record Demand(boolean barred, List<Term> terms) {
        /** Reads the right side of a line, such as {@code 001$x !835 $7 or $9}, which makes three demands. */
        static List<Demand> parse(List<String> words) {
            List<Demand> demands = new ArrayList<>();
            for (String group : Setting.words(String.join(" ", words).replace(" or ", ";"))) {
                boolean barred = group.startsWith("!");
                List<Term> terms = new ArrayList<>();
                for (String term : group.substring(barred ? 1 : 0).split(";", -1)) {
                    terms.add(Term.parse(term));
                }
                if (terms.stream().map(Term::hasTag).distinct().count() > 1) {
                    throw new NomenException("the places that 'or' joins must all have a tag, or all lack one");
                }
                demands.add(new Demand(barred, terms));
            }
            return demands;
        }

        boolean isOnRecord() {
            return terms.get(0).hasTag();
        }

        boolean isMetBy(List<Field> fields) {
            return barred != terms.stream().anyMatch(term -> fields.stream().anyMatch(term::isIn));
        }

        String describe() {
            return terms.stream().map(Term::describe).collect(Collectors.joining(" or "));
        }
    }

    static List<Condition> all(Table table) {
        List<Condition> all = new ArrayList<>();
        add(all, table.section("expected"), Rule.EXPECTED_FIELD);
        add(all, table.section("only-with"), Rule.UNEXPECTED_FIELD);
        add(all, table.section("required"), Rule.INCONSISTENT_FIELD);
        return all;
    }

    private static void add(List<Condition> all, List<Setting> lines, Rule rule) {
        for (Setting line : lines) {
            List<Demand> demands = line.read(() -> Demand.parse(line.values()));
            for (String key : line.keys()) {
                Term when = line.read(() -> Term.parseTagged(key));
                demands.forEach(demand -> all.add(new Condition(rule, when, demand)));
            }
        }
    }

    /** @param fields a record's, with its leader. A demand on the record is reported once for each tag. */
    void check(List<Field> fields, Faults faults) {
        Set<String> asked = new HashSet<>();
        for (Field field : fields) {
            if (when.isIn(field)
                    && (demand.isOnRecord()
                            ? asked.add(field.tag()) && !demand.isMetBy(fields)
                            : !demand.isMetBy(List.of(field)))) {
                faults.add(rule, place(field), message(field));
            }
        }
    }

    /** What is expected is named by the place that lacks it; anything else, by the place that sets the condition. */
    private String place(Field field) {
        Term wanted = demand.terms().get(0);
        if (rule != Rule.EXPECTED_FIELD || demand.barred() || wanted.indicator() > 0) {
            return when.placeIn(field);
        }
        return wanted.hasTag() ? wanted.label() : wanted.placeIn(field);
    }

    private String message(Field field) {
        String given = when.describeIn(field);
        if (!demand.isOnRecord()) {
            return given + (demand.barred() ? " does not go with " : " calls for ") + demand.describe() + " in "
                    + Faults.quote(field.line());
        }
        if (rule == Rule.UNEXPECTED_FIELD) {
            return given + (demand.barred() ? " does not belong" : " belongs only") + " in a record with "
                    + demand.describe();
        }
        return "a record with " + given + (demand.barred() ? " should not have " : " should have ") + demand.describe();
    }
}
