package nomen.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nomen.NomenException;
import nomen.config.Setting;
import nomen.marc.Field;
import nomen.marc.Subfield;

/**
 * What a field may hold: a line of {@code [fields]}.
 *
 * @param indicators the values of each, with # for a blank and * for any; none for a control field
 * @param known the codes of its subfields, with * for any other
 */
record FieldRule(boolean repeatable, List<String> indicators, String known, String mandatory, String single) {
    private static final Pattern SYNTAX = Pattern.compile("N?R( \\S+ \\S+( (\\*|[a-zA-Z\\d](!\\+?|\\+!?)?))+)?");

    static FieldRule parse(String text) {
        List<String> words = Setting.words(text);
        if (!SYNTAX.matcher(String.join(" ", words)).matches()) {
            throw new NomenException(
                    "expected R or NR, two indicators and the subfields, such as 'R # 01 a! b c+', not '" + text + "'");
        }
        boolean repeatable = words.get(0).equals("R");
        if (words.size() == 1) {
            return new FieldRule(repeatable, List.of(), "*", "", "");
        }
        List<String> subfields = words.subList(3, words.size());
        return new FieldRule(
                repeatable,
                words.subList(1, 3),
                codes(subfields, word -> true),
                codes(subfields, word -> word.contains("!")),
                codes(subfields, word -> !word.contains("+") && !word.equals("*")));
    }

    /** For a field of which only the indicators' characters are known. */
    static FieldRule loose(String indicators) {
        return new FieldRule(true, List.of(indicators, indicators), "*", "", "");
    }

    /** This rule, allowing further subfields any number of times unless it names them itself. */
    FieldRule allowing(String codes) {
        return new FieldRule(repeatable, indicators, known + codes, mandatory, single);
    }

    private static String codes(List<String> words, Predicate<String> wanted) {
        return words.stream().filter(wanted).map(word -> word.substring(0, 1)).collect(Collectors.joining());
    }

    /** Checks a data field. */
    void check(Field field, Faults faults) {
        for (int i = 0; i < indicators.size(); i++) {
            String allowed = indicators.get(i);
            char given = i == 0 ? field.ind1() : field.ind2();
            char value = given == ' ' ? '#' : given;
            if (allowed.equals("*") ? !isCode(value) && value != '#' && value != '|' : allowed.indexOf(value) < 0) {
                String choices = allowed.equals("*")
                        ? "a digit, a small letter or blank"
                        : String.join(", ", allowed.split("", 0)).replace("#", "blank");
                faults.add(
                        Rule.INVALID_INDICATOR,
                        field.tag(),
                        "indicator " + (i + 1) + " is " + (value == '#' ? "blank" : "'" + value + "'") + "; allowed: "
                                + choices);
            }
        }
        Map<Character, Integer> seen = new HashMap<>();
        for (Subfield subfield : field.subfields()) {
            char code = subfield.code();
            int times = seen.merge(code, 1, Integer::sum);
            if (subfield.value().isBlank()) {
                faults.add(Rule.EMPTY_SUBFIELD, place(field, code), "the subfield is empty");
            }
            if (times == 1
                    && known.indexOf(code) < 0
                    && !(known.contains("*") && isCode(Character.toLowerCase(code)))) {
                faults.add(
                        Rule.UNKNOWN_SUBFIELD,
                        place(field, code),
                        "field " + field.tag() + " has no subfield $" + code);
            } else if (times == 2 && single.indexOf(code) >= 0) {
                faults.add(Rule.REPEATED_SUBFIELD, place(field, code), "the subfield is not repeatable");
            }
        }
        for (int i = 0; i < mandatory.length(); i++) {
            char code = mandatory.charAt(i);
            if (!field.has(code)) {
                faults.add(
                        Rule.MISSING_SUBFIELD,
                        place(field, code),
                        "the mandatory subfield is missing from " + Faults.quote(field.line()));
            }
        }
    }

    private static boolean isCode(char c) {
        return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
    }

    private static String place(Field field, char code) {
        return field.tag() + "$" + code;
    }
}
