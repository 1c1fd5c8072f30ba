package nomen.search.candidates;

import java.util.List;
import java.util.stream.Stream;
import nomen.index.NameQuery;

/**
 * What to ask the index, in order. It is a value: {@code explain} prints it, and an engine may be told all of it ahead.
 *
 * @param words the query's words as typed, for the stages that depend on whether any name has one
 */
record Plan(List<Stage> stages, List<NameQuery.AnyOf> words) {
    Plan(List<Stage> stages) {
        this(stages, List.of());
    }

    Plan after(Stage first) {
        return new Plan(Stream.concat(Stream.of(first), stages.stream()).toList(), words);
    }
}
