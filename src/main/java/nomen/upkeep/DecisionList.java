package nomen.upkeep;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nomen.search.AuthorityFile;
import nomen.search.entity.Decisions;
import nomen.search.entity.PairDecision;

/** Every decision, oldest first, and the merges that they call for. */
public record DecisionList(List<Item> decisions) {
    private static final int AT_ONCE = 200;
    private static final List<String> COLUMNS =
            List.of("keep", "merge", "heading kept", "heading merged", "note", "time", "warning");

    /** A decision no longer stands once a heading has changed or a record is retired. */
    public record Item(@JsonUnwrapped PairDecision made, boolean stands) {}

    public static DecisionList of(AuthorityFile file) {
        List<PairDecision> all = Decisions.all(file.view());
        List<Item> items = new ArrayList<>();
        for (int from = 0; from < all.size(); from += AT_ONCE) {
            List<PairDecision> some = all.subList(from, Math.min(all.size(), from + AT_ONCE));
            items.addAll(file.inRounds(() ->
                    some.stream().map(made -> new Item(made, made.stands(file))).toList()));
        }
        return new DecisionList(items);
    }

    /**
     * The merge list: a row for each record that is still to be merged. Where decisions chain, each goes straight to
     * the one that is left. Where they contradict each other, the rows are as they were decided, with a warning.
     */
    public void writeMerges(Sheet sheet) {
        List<PairDecision> standing =
                decisions.stream().filter(Item::stands).map(Item::made).toList();
        Map<String, List<PairDecision>> byId = new HashMap<>();
        standing.forEach(made -> Stream.of(made.a(), made.b())
                .forEach(
                        id -> byId.computeIfAbsent(id, key -> new ArrayList<>()).add(made)));
        sheet.row(COLUMNS);
        Set<String> done = new HashSet<>();
        for (PairDecision made : standing) {
            if (made.keep() != null && !done.contains(made.a())) {
                Set<String> chain = chain(made.a(), byId);
                done.addAll(chain);
                write(
                        chain.stream()
                                .flatMap(id -> byId.getOrDefault(id, List.of()).stream())
                                .distinct()
                                .filter(each -> chain.contains(each.a()) && chain.contains(each.b()))
                                .toList(),
                        sheet);
            }
        }
    }

    /** The records that merges join with one. */
    private static Set<String> chain(String id, Map<String, List<PairDecision>> byId) {
        Set<String> chain = new LinkedHashSet<>(List.of(id));
        for (Deque<String> todo = new ArrayDeque<>(chain); !todo.isEmpty(); ) {
            String next = todo.remove();
            byId.getOrDefault(next, List.of()).stream()
                    .filter(made -> made.keep() != null)
                    .map(made -> made.other(next))
                    .filter(chain::add)
                    .forEach(todo::add);
        }
        return chain;
    }

    private static void write(List<PairDecision> within, Sheet sheet) {
        Map<String, String> headings = new HashMap<>();
        Set<String> left = new HashSet<>();
        Set<String> merged = new HashSet<>();
        for (PairDecision made : within) {
            headings.put(made.a(), made.headingA());
            headings.put(made.b(), made.headingB());
            if (made.keep() != null) {
                left.add(made.keep());
                merged.add(made.other(made.keep()));
            }
        }
        left.removeAll(merged);
        String warning = within.stream().anyMatch(made -> made.decision() == PairDecision.Kind.DIFFERENT)
                ? "this would join records that were decided different"
                : left.size() == 1 ? "" : "the decisions do not agree on one record to keep";
        for (PairDecision made : within) {
            String keep = made.keep();
            if (keep != null && (merged.remove(made.other(keep)) || !warning.isEmpty())) {
                String last = warning.isEmpty() ? left.iterator().next() : keep;
                sheet.row(Arrays.asList(
                        last,
                        made.other(keep),
                        headings.get(last),
                        headings.get(made.other(keep)),
                        made.note(),
                        made.time(),
                        warning));
            }
        }
    }
}
