package nomen.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import nomen.Internal;

/** Something that can put many questions to an engine across a network in few requests. */
@Internal
public interface ReadsInRounds {
    /**
     * Runs work that only reads names and records. An engine across a network may run it several times, to learn what
     * it asks and ask it all together; until the last time, some questions find nothing. It cannot be nested.
     */
    default <T> T inRounds(Supplier<T> work) {
        return work.get();
    }

    /** Runs such work for each of any number of items, and gives the results in their order. */
    default <T, R> List<R> readEach(List<T> items, Function<T, R> read) {
        int atOnce = 200;
        List<R> results = new ArrayList<>(items.size());
        for (int from = 0; from < items.size(); from += atOnce) {
            List<T> some = items.subList(from, Math.min(items.size(), from + atOnce));
            results.addAll(inRounds(() -> some.stream().map(read).toList()));
        }
        return results;
    }

    /** The items that pass a test which is such work. */
    default <T> List<T> select(List<T> items, Predicate<T> test) {
        return readEach(items, item -> Optional.of(item).filter(test)).stream()
                .flatMap(Optional::stream)
                .toList();
    }
}
