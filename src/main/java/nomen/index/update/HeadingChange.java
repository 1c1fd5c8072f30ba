package nomen.index.update;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import nomen.Codes;
import nomen.index.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A change that a catalogue must follow.
 *
 * @param from the heading before; null if the record had been retired
 * @param to the new heading; null if the record is retired
 */
public record HeadingChange(
        String id,
        Kind kind,
        @Nullable String from,
        @Nullable String to) {
    /** They are kept at least this long. */
    public static final Duration KEPT = Duration.ofDays(731);

    public enum Kind {
        HEADING,
        MERGED,
        SPLIT,
        DELETED
    }

    public static HeadingChange of(Entry entry) {
        List<String> values = entry.values();
        return new HeadingChange(
                values.get(0),
                Codes.parse(Kind.class, values.get(1)),
                values.get(2).isEmpty() ? null : values.get(2),
                values.get(3).isEmpty() ? null : values.get(3));
    }

    public List<String> values() {
        return List.of(id, Codes.of(kind), requireNonNullElse(from, ""), requireNonNullElse(to, ""));
    }
}
