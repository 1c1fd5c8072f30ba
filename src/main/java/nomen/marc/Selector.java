package nomen.marc;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.NomenException;

/**
 * A place in a record, as the mappings write it: {@code 001}, {@code 100$c}, {@code LDR/05}, {@code 100$a/09-11}, or
 * {@code $5/0} within a given field. Positions count from 0.
 */
public record Selector(String tag, char code, int from, int to) {
    private static final Pattern SYNTAX = Pattern.compile("(\\w{3})?(?:\\$(\\w))?(?:/(\\d{1,3})(?:-(\\d{1,3}))?)?");
    private static final char NO_SUBFIELD = 0;
    private static final int WHOLE = -1;

    public static Selector parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches() || (parts.group(1) == null && parts.group(2) == null)) {
            throw new NomenException("'" + text + "' is not a place in a record, such as 001, 100$c or LDR/05");
        }
        int from = parts.group(3) == null ? WHOLE : Integer.parseInt(parts.group(3));
        return new Selector(
                requireNonNullElse(parts.group(1), ""),
                parts.group(2) == null ? NO_SUBFIELD : parts.group(2).charAt(0),
                from,
                parts.group(4) == null ? from : Math.max(from, Integer.parseInt(parts.group(4))));
    }

    /** Adds every value that is not blank. */
    public void collect(MarcRecord record, List<String> values) {
        if (tag.equals("LDR")) {
            add(record.leader(), values);
            return;
        }
        for (Field field : record.fields()) {
            if (field.tag().equals(tag)) {
                collect(field, values);
            }
        }
    }

    public void collect(Field field, List<String> values) {
        if (field.data() != null && code == NO_SUBFIELD) {
            add(field.data(), values);
        }
        for (Subfield subfield : field.subfields()) {
            if (subfield.code() == code) {
                add(subfield.value(), values);
            }
        }
    }

    private void add(String text, List<String> values) {
        String value = from == WHOLE ? text : to < text.length() ? text.substring(from, to + 1) : "";
        if (!value.isBlank()) {
            values.add(value);
        }
    }

    /** The record with this place overwritten. Only the leader is created if it is missing. */
    public MarcRecord set(MarcRecord record, String value) {
        if (tag.equals("LDR")) {
            return new MarcRecord(overwrite(String.format("%-24s", record.leader()), value), record.fields());
        }
        return record.with(record.fields().stream()
                .map(field -> field.tag().equals(tag) ? set(field, value) : field)
                .toList());
    }

    private Field set(Field field, String value) {
        if (field.data() != null) {
            return code == NO_SUBFIELD ? Field.control(tag, overwrite(field.data(), value)) : field;
        }
        return field.with(field.subfields().stream()
                .map(s -> s.code() == code ? new Subfield(code, overwrite(s.value(), value)) : s)
                .toList());
    }

    private String overwrite(String text, String value) {
        if (from == WHOLE) {
            return value;
        }
        return to < text.length() ? text.substring(0, from) + value + text.substring(to + 1) : text;
    }
}
