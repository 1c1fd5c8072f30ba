package nomen.upkeep;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import nomen.search.AuthorityFile;
import nomen.search.entity.Decisions;
import nomen.search.entity.PairDecision;

/** Every decision, oldest first. */
public record DecisionList(List<Item> decisions) {
    private static final int AT_ONCE = 200;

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
}
