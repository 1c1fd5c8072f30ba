package nomen.search.entity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nomen.index.Entry;
import nomen.index.IndexView;
import nomen.search.AuthorityFile;

/** Reads what cataloguers have decided, asking the index once for each record. Use it from one thread. */
public final class Decisions {
    private final AuthorityFile file;
    private final Map<String, List<PairDecision>> known = new HashMap<>();

    public Decisions(AuthorityFile file) {
        this.file = file;
    }

    /** Every one, oldest first, whether it stands or not. */
    public static List<PairDecision> all(IndexView view) {
        List<PairDecision> all = new ArrayList<>();
        view.forEachEntry(Entry.Kind.DECISION, 0, entry -> all.add(PairDecision.of(entry)));
        return all;
    }

    /** Asks for several records at once. */
    void fetch(List<String> ids) {
        Set<String> missing = ids.stream().filter(id -> !known.containsKey(id)).collect(Collectors.toSet());
        missing.forEach(id -> known.put(id, new ArrayList<>(0)));
        for (Entry entry : missing.isEmpty() ? List.<Entry>of() : file.view().entries(Entry.Kind.DECISION, missing)) {
            entry.about().stream()
                    .filter(missing::contains)
                    .forEach(id -> requireNonNull(known.get(id)).add(PairDecision.of(entry)));
        }
    }

    /** The records of which a standing decision says this, with regard to one record. */
    public Set<String> others(String id, PairDecision.Kind decision) {
        fetch(List.of(id));
        return requireNonNull(known.get(id)).stream()
                .filter(made -> made.decision() == decision && made.stands(file))
                .map(made -> made.other(id))
                .collect(Collectors.toSet());
    }
}
