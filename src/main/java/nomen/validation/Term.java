package nomen.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nomen.NomenException;
import nomen.marc.Field;
import nomen.marc.Selector;

/**
 * Something that a field may have: {@code 835}, {@code 4XX$5}, {@code 001$a:d,r}, {@code 856/ind1:7}. Without a tag,
 * as in {@code $2} or {@code ind2:0}, it is about a field that the caller chooses.
 *
 * @param indicator 1 or 2; 0 if the term is about the place
 * @param values with # for a blank indicator; none for any value
 * @param label the term as a message shows it, without its values
 */
record Term(Selector place, int indicator, List<String> values, String label) {
    private static final Pattern INDICATOR = Pattern.compile("(?:(\\w{3})/)?ind([12])");

    static Term parse(String text) {
        String[] halves = text.split(":", 2);
        List<String> values = halves.length > 1 && !halves[1].isEmpty() ? List.of(halves[1].split(",", -1)) : List.of();
        Matcher indicator = INDICATOR.matcher(halves[0]);
        if (!indicator.matches()) {
            return new Term(Selector.parse(halves[0]), 0, values, halves[0]);
        }
        if (values.isEmpty()) {
            throw new NomenException("'" + text + "' needs the indicator's values, such as ind2:0,1");
        }
        String tag = indicator.group(1) == null ? "" : indicator.group(1);
        return new Term(
                new Selector(tag, (char) 0, -1, -1),
                Integer.parseInt(indicator.group(2)),
                values,
                (tag + " indicator " + indicator.group(2)).strip());
    }

    /** For the left side of a line, which must say what fields it is about. */
    static Term parseTagged(String text) {
        Term term = parse(text);
        if (!term.hasTag()) {
            throw new NomenException("'" + text + "' needs a tag, such as 200$b or 856/ind1:7");
        }
        return term;
    }

    boolean hasTag() {
        return !place.tag().isEmpty();
    }

    boolean isIn(Field field) {
        if (hasTag() && !Field.fits(field.tag(), place.tag())) {
            return false;
        }
        if (indicator > 0) {
            char given = indicator == 1 ? field.ind1() : field.ind2();
            return field.data() == null && values.contains(given == ' ' ? "#" : String.valueOf(given));
        }
        if (place.code() == 0 && place.from() < 0 && values.isEmpty()) {
            return true;
        }
        List<String> found = new ArrayList<>(1);
        place.collect(field, found);
        return values.isEmpty() ? !found.isEmpty() : found.stream().anyMatch(values::contains);
    }

    /** The place in this field, as a finding names it. */
    String placeIn(Field field) {
        return indicator > 0
                ? field.tag()
                : field.tag() + label.substring(place.tag().length());
    }

    /** In words, with the field's own tag in place of a pattern. */
    String describeIn(Field field) {
        return field.tag() + describe().substring(place.tag().length());
    }

    String describe() {
        return values.isEmpty()
                ? label
                : values.stream()
                        .map(value -> indicator > 0 && value.equals("#") ? "blank" : "'" + value + "'")
                        .collect(Collectors.joining(" or ", label + " ", ""));
    }
}
