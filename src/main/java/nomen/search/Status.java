package nomen.search;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.TreeMap;
import nomen.Internal;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.Keys;

/**
 * What an index holds.
 *
 * @param records living records
 * @param deleted records that were deleted, merged or split
 * @param sources by name; the empty name is that of records loaded without one
 */
public record Status(
        long records,
        long deleted,
        Map<String, Long> types,
        Map<String, Source> sources,
        int indexFormat,
        String analysis,
        String collation,
        String lastChange) {
    public record Source(long records, long deleted, Map<String, Long> types) {}

    /** Living or not. */
    @Internal
    public long all() {
        return records + deleted;
    }

    public static Status of(IndexView view) {
        Map<String, Map<String, Long>> counts = new TreeMap<>();
        Map<String, Long> all = new TreeMap<>();
        view.countKeys(Keys.TALLY).forEach((key, count) -> {
            int slash = key.lastIndexOf('/');
            counts.computeIfAbsent(key.substring(Keys.TALLY.length(), slash), source -> new TreeMap<>())
                    .put(key.substring(slash + 1), count);
            all.merge(key.substring(slash + 1), count, Long::sum);
        });
        Map<String, Source> sources = new TreeMap<>();
        counts.forEach((name, types) -> sources.put(name, sum(types)));
        Source total = sum(all);
        IndexState state = view.state();
        return new Status(
                total.records(),
                total.deleted(),
                total.types(),
                sources,
                state.format(),
                state.analysis(),
                state.collation(),
                state.changed());
    }

    private static Source sum(Map<String, Long> types) {
        long deleted = requireNonNullElse(types.remove("deleted"), 0L);
        return new Source(types.values().stream().mapToLong(Long::longValue).sum(), deleted, types);
    }
}
