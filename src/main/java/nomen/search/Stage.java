package nomen.search;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A named part of a plan: when it is needed, what it asks, and how it compares what comes back. Its steps are made only
 * if it is needed, since those for a typo have hundreds of keys.
 */
record Stage(String name, Predicate<Candidates> needed, Comparer comparer, Supplier<List<Step>> steps) {}
