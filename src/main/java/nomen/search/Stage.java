package nomen.search;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A named part of a plan: when it is needed, and what it asks. Its steps are made only if it is needed, since those for a
 * typo have hundreds of keys.
 */
record Stage(String name, Predicate<Candidates> needed, Supplier<List<Task>> tasks) {
    /** A step, and how the names that it finds are compared. */
    record Task(Step step, Comparer comparer) {}

    Stage(String name, Predicate<Candidates> needed, Comparer comparer, Supplier<List<Step>> steps) {
        this(
                name,
                needed,
                () -> steps.get().stream().map(step -> new Task(step, comparer)).toList());
    }
}
