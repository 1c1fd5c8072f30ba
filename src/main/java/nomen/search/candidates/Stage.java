package nomen.search.candidates;

import java.util.List;
import java.util.function.Supplier;

/**
 * A named part of a plan: when it is needed, and what it asks. Its steps are made only if they are needed, since
 * those for a typo have hundreds of keys.
 */
record Stage(String name, Need need, Supplier<List<Task>> tasks) {
    /** A step, and how the names that it finds are compared. */
    record Task(Need need, Supplier<Step> step, Comparer comparer) {
        Task(Step step, Comparer comparer) {
            this(Need.ALWAYS, () -> step, comparer);
        }
    }

    Stage(String name, Need need, Comparer comparer, Supplier<List<Step>> steps) {
        this(
                name,
                need,
                () -> steps.get().stream().map(step -> new Task(step, comparer)).toList());
    }
}
