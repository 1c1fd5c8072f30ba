package nomen.upkeep;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import nomen.search.AuthorityFile;
import nomen.search.entity.Decisions;
import nomen.search.entity.PairDecision;

/** Every decision, oldest first. */
public record DecisionList(List<Item> decisions) {

    /** A decision no longer stands once a heading has changed or a record is retired. */
    public record Item(@JsonUnwrapped PairDecision made, boolean stands) {}

    public static DecisionList of(AuthorityFile file) {
        return new DecisionList(file.readEach(Decisions.all(file.view()), made -> new Item(made, made.stands(file))));
    }
}
