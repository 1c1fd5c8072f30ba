package nomen.marc;

import java.util.ArrayList;
import java.util.List;

/** Several places that may hold a value, in order of preference. */
public record Selectors(List<Selector> places) {
    public static Selectors parse(List<String> texts) {
        return new Selectors(texts.stream().map(Selector::parse).toList());
    }

    public List<String> all(MarcRecord record) {
        List<String> values = new ArrayList<>();
        for (Selector place : places) {
            place.collect(record, values);
        }
        return values;
    }

    public List<String> all(Field field) {
        List<String> values = new ArrayList<>();
        for (Selector place : places) {
            place.collect(field, values);
        }
        return values;
    }

    /** The first value, stripped; empty if there is none. */
    public String first(MarcRecord record) {
        return places.isEmpty() ? "" : first(all(record));
    }

    public String first(Field field) {
        for (Selector place : places) {
            if (field.data() != null || field.has(place.code())) {
                return first(all(field));
            }
        }
        return "";
    }

    private static String first(List<String> values) {
        return values.isEmpty() ? "" : values.get(0).strip();
    }
}
