package nomen.search.candidates;

import java.util.List;
import nomen.index.NameQuery;

/**
 * One question to the index. Its names are read in their fixed order until enough of them have matched.
 *
 * @param wanted how many records must match, in the given tier or a better one
 * @param reach how many names are read at most
 * @param covering whether it finds every close match, so that reading it to its end leaves nothing to ask
 */
record Step(NameQuery query, int wanted, int tier, int reach, boolean covering) {
    /** How many names it will probably read. */
    int likely() {
        return Math.min(reach, 2 * wanted);
    }

    /** Reads a fixed number of names. */
    static Step first(int count, NameQuery query) {
        return new Step(query, count, Tier.LAST, count, false);
    }

    static List<Step> each(int count, List<NameQuery> queries) {
        return queries.stream().map(query -> first(count, query)).toList();
    }
}
