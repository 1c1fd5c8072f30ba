package nomen.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded MARC 21 heading whose parts can be changed one at a time. Few values make near misses likely. */
public record RandomHeading(Shape shape, List<String> parts) {
    private static final List<String> SURNAMES = List.of("James", "Henry", "Novak", "Ivanov", "Lee", "Dumas", "Петров");
    private static final List<String> FORENAMES =
            List.of("James", "Henry", "Ana", "Ann Mary", "Mary Ann", "A. B.", "B. A.");
    private static final List<String> DATES = List.of("1802-1870", "1824-1895", "1950-", "1953-");
    private static final List<String> PLACES = List.of("Paris", "Texas", "Wien", "Celje");
    private static final List<String> UNITS = List.of("Library", "Senate", "Team 1", "Team 2");
    private static final List<String> SUBDIVISIONS = List.of("History", "Maps", "1914-1918", "1939-1945");

    /** The subfields of one kind of heading, with the values that each may have. The first ones are required. */
    @SuppressWarnings("ImmutableEnumChecker") // The list comes from List.of.
    public enum Shape {
        PERSON("00 1#", 2, "$a%s|, %s|$d%s|$x%s"),
        KING("00 0#", 1, "$a%s|$b%s|$d%s"),
        BODY("10 2#", 1, "$a%s| (%s)|$b%s|$x%s"),
        MEETING("11 2#", 1, "$a%s|$n%s|$d%s|$c%s"),
        WORK("00 1#", 2, "$a%s, Jan|$t%s|$n%s"),
        TOPIC("50 ##", 1, "$a%s|$x%s|$z%s");

        private final String head;
        private final int required;
        private final List<String> patterns;

        Shape(String head, int required, String patterns) {
            this.head = head;
            this.required = required;
            this.patterns = List.of(patterns.split("\\|", -1));
        }

        private List<String> values(int part) {
            return (switch (this) {
                        case PERSON -> List.of(SURNAMES, FORENAMES, DATES, SUBDIVISIONS);
                        case KING -> List.of(FORENAMES, List.of("I", "II", "IV", "VI"), DATES);
                        case BODY ->
                            List.of(List.of("Alpine Club", "Club Alpine", "Art Museum"), PLACES, UNITS, SUBDIVISIONS);
                        case MEETING ->
                            List.of(
                                    List.of("Slavic Congress", "Congress on Bees"),
                                    List.of("1st", "2nd", "11th"),
                                    List.of("1990", "1991"),
                                    PLACES);
                        case WORK ->
                            List.of(SURNAMES, List.of("Sonatas", "Songs"), List.of("op. 7", "op. 116", "op. 1007"));
                        case TOPIC -> List.of(List.of("C", "C++", "C#", "Nero", "Νερό"), SUBDIVISIONS, PLACES);
                    })
                    .get(part);
        }
    }

    public static RandomHeading of(Random random) {
        return of(Shape.values()[random.nextInt(Shape.values().length)], random);
    }

    public static RandomHeading of(Shape shape, Random random) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < shape.patterns.size(); i++) {
            List<String> values = shape.values(i);
            parts.add(i < shape.required || random.nextBoolean() ? values.get(random.nextInt(values.size())) : "");
        }
        return new RandomHeading(shape, parts);
    }

    /** Every heading that has another value in one of this one's parts. */
    public List<RandomHeading> changed() {
        List<RandomHeading> changed = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            for (String value : shape.values(i)) {
                if (!parts.get(i).isEmpty() && !value.equals(parts.get(i))) {
                    List<String> other = new ArrayList<>(parts);
                    other.set(i, value);
                    changed.add(new RandomHeading(shape, other));
                }
            }
        }
        return changed;
    }

    /** As a field of a block, such as '1' for a heading or '6' for a subject. */
    public String field(char block) {
        StringBuilder field =
                new StringBuilder().append(block).append(shape.head).append(' ');
        for (int i = 0; i < parts.size(); i++) {
            field.append(parts.get(i).isEmpty() ? "" : shape.patterns.get(i).replace("%s", parts.get(i)));
        }
        return field.toString();
    }
}
