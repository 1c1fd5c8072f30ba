package nomen.validation;

import static java.util.Objects.requireNonNullElse;

import nomen.Codes;
import org.jspecify.annotations.Nullable;

/**
 * One fault, and where it is as far as that is known.
 *
 * @param record the record's ordinal in its file, from 1
 * @param line where the record starts, in a text format
 * @param offset the byte at which it starts, in ISO 2709
 * @param field a tag, or a place such as {@code 100$c}
 */
public record Finding(
        @Nullable String file,
        @Nullable Long record,
        @Nullable Long line,
        @Nullable Long offset,
        @Nullable String id,
        @Nullable String field,
        Rule rule,
        Severity severity,
        String message) {

    /** One line of text, without the control characters that a damaged file may have put in it. */
    public String describe() {
        StringBuilder text = new StringBuilder(requireNonNullElse(file, ""));
        if (record != null) {
            text.append(", record ")
                    .append(record)
                    .append(line == null ? " (byte " + offset : " (line " + line)
                    .append(')');
        }
        text.append(id == null ? "" : (file == null ? "id " : ", id ") + id).append(field == null ? "" : ", " + field);
        text.append(": ").append(Codes.of(severity)).append(": ").append(message);
        return text.append(" [").append(Codes.of(rule)).append(']').toString().replaceAll("\\p{Cc}", "?");
    }
}
