package nomen.index.update;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nomen.Codes;
import nomen.index.Entry;
import nomen.index.IndexView;
import org.jspecify.annotations.Nullable;

/**
 * A change that a catalogue must follow.
 *
 * @param from the heading before; null for one that replaces none, as when a retired record lives again
 * @param to the new heading; null if the record is retired
 * @param successors those of a retired record, which are known only once its load is committed
 */
public record HeadingChange(
        String id,
        Kind kind,
        @Nullable String from,
        @Nullable String to,
        List<Successor> successors) {
    /** They are kept at least this long. */
    public static final Duration KEPT = Duration.ofDays(731);

    private static final int OWN_VALUES = 4;

    public enum Kind {
        HEADING,
        MERGED,
        SPLIT,
        DELETED
    }

    public record Successor(String id, @Nullable String heading) {}

    HeadingChange(String id, Kind kind, @Nullable String from, @Nullable String to) {
        this(id, kind, from, to, List.of());
    }

    public static HeadingChange of(Entry entry) {
        List<String> values = entry.values();
        List<Successor> successors = new ArrayList<>(0);
        for (int i = OWN_VALUES; i < values.size(); i += 2) {
            successors.add(new Successor(values.get(i), optional(values.get(i + 1))));
        }
        return new HeadingChange(
                values.get(0),
                Codes.parse(Kind.class, values.get(1)),
                optional(values.get(2)),
                optional(values.get(3)),
                successors);
    }

    private static @Nullable String optional(String value) {
        return value.isEmpty() ? null : value;
    }

    /** A retirement that leads to these records is a merge or a split. */
    public HeadingChange leadingTo(List<Successor> heirs) {
        boolean split = kind == Kind.SPLIT || heirs.size() > 1;
        return heirs.isEmpty() ? this : new HeadingChange(id, split ? Kind.SPLIT : Kind.MERGED, from, null, heirs);
    }

    public List<String> successorIds() {
        return successors.stream().map(Successor::id).toList();
    }

    public void addTo(Entries entries) {
        entries.add(Entry.Kind.CHANGE, List.of(id), values());
    }

    public List<String> values() {
        List<String> values =
                new ArrayList<>(List.of(id, Codes.of(kind), requireNonNullElse(from, ""), requireNonNullElse(to, "")));
        successors.forEach(next -> values.addAll(List.of(next.id(), requireNonNullElse(next.heading(), ""))));
        return values;
    }

    /** The last change of each of some records that has one. */
    public static Map<String, HeadingChange> last(IndexView view, Collection<String> ids) {
        Map<String, HeadingChange> last = new HashMap<>();
        view.entries(Entry.Kind.CHANGE, ids).stream()
                .map(HeadingChange::of)
                .forEach(change -> last.put(change.id(), change));
        return last;
    }
}
