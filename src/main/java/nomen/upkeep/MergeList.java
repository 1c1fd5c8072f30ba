package nomen.upkeep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.search.AuthorityFile;
import nomen.search.entity.Decisions;
import nomen.search.entity.PairDecision;
import org.jspecify.annotations.Nullable;

/**
 * The records that are still to be merged, for a cataloguing system. Where decisions chain, each record goes straight
 * to the one that is left. Where they contradict each other, the rows are as they were decided, with a warning.
 */
public final class MergeList {
    private static final List<String> COLUMNS =
            List.of("keep", "merge", "heading kept", "heading merged", "note", "time", "warning");

    private final AuthorityFile file;
    private final Map<String, List<Merge>> byId = new LinkedHashMap<>();
    private final List<PairDecision> different;

    /** As it was decided or, with no decision, as it has been carried out. */
    private record Merge(
            String merged, String kept, @Nullable PairDecision made) {}

    public MergeList(AuthorityFile file) {
        this.file = file;
        List<PairDecision> all = Decisions.all(file.view());
        different = file.select(all, made -> made.decision() == PairDecision.Kind.DIFFERENT && made.stands(file));
        for (List<Merge> merges : file.readEach(all, this::merges)) {
            for (Merge merge : merges) {
                Stream.of(merge.merged(), merge.kept())
                        .forEach(id -> byId.computeIfAbsent(id, key -> new ArrayList<>())
                                .add(merge));
            }
        }
    }

    /** A record that has been retired meanwhile still passes a chain on. */
    private List<Merge> merges(PairDecision made) {
        String kept = made.keep();
        if (kept == null || !(made.stands(file) || isCarriedOutInPart(made))) {
            return List.of();
        }
        Merge decided = new Merge(made.other(kept), kept, made);
        AuthorityFile.Held heir = file.fate(kept).single();
        return heir == null || heir.id().equals(kept)
                ? List.of(decided)
                : heir.id().equals(decided.merged()) ? List.of() : List.of(decided, new Merge(kept, heir.id(), null));
    }

    private boolean isCarriedOutInPart(PairDecision made) {
        String a = heading(made.a());
        String b = heading(made.b());
        return (a == null || b == null)
                && (a == null || a.equals(made.headingA()))
                && (b == null || b.equals(made.headingB()));
    }

    /** Null if the record does not live. */
    private @Nullable String heading(String id) {
        AuthorityFile.Held held = file.living(id);
        return held == null ? null : held.authority().heading(null).text();
    }

    public void write(Sheet sheet) {
        sheet.row(COLUMNS);
        Set<String> done = new HashSet<>();
        for (String id : byId.keySet()) {
            if (!done.contains(id)) {
                Set<String> chain = chain(id);
                done.addAll(chain);
                write(chain, sheet);
            }
        }
    }

    /** The records that merges join with one. */
    private Set<String> chain(String id) {
        Set<String> chain = new LinkedHashSet<>(List.of(id));
        for (Deque<String> todo = new ArrayDeque<>(chain); !todo.isEmpty(); ) {
            byId.getOrDefault(todo.remove(), List.of()).stream()
                    .flatMap(merge -> Stream.of(merge.merged(), merge.kept()))
                    .filter(chain::add)
                    .forEach(todo::add);
        }
        return chain;
    }

    private void write(Set<String> chain, Sheet sheet) {
        List<Merge> merges = chain.stream()
                .flatMap(id -> byId.getOrDefault(id, List.of()).stream())
                .distinct()
                .toList();
        Set<String> merged = merges.stream().map(Merge::merged).collect(Collectors.toCollection(HashSet::new));
        List<String> left = chain.stream().filter(id -> !merged.contains(id)).toList();
        String warning = warning(chain, left);
        for (Merge merge : merges) {
            PairDecision made = merge.made();
            String heading = heading(merge.merged());
            if (made != null && heading != null && (merged.remove(merge.merged()) || !warning.isEmpty())) {
                String kept = warning.isEmpty() ? left.get(0) : merge.kept();
                sheet.row(
                        Arrays.asList(kept, merge.merged(), heading(kept), heading, made.note(), made.time(), warning));
            }
        }
    }

    private String warning(Set<String> chain, List<String> left) {
        if (different.stream().anyMatch(made -> chain.contains(made.a()) && chain.contains(made.b()))) {
            return "this would join records that were decided different";
        }
        return left.size() != 1
                ? "the decisions do not agree on one record to keep"
                : heading(left.get(0)) == null ? "the record to keep is gone" : "";
    }
}
