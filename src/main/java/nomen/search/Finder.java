package nomen.search;

import java.util.List;
import nomen.BadInputException;
import nomen.text.Name;

/**
 * Finds and ranks the records for a query. It ranks in rounds whose size does not depend on the page that was asked
 * for, so that pages neither overlap nor leave gaps. The first round holds every record that bears the name.
 */
public final class Finder {
    private static final int SUGGEST_ROUND = 12;
    private static final int LOOKUP_ROUND = 32;
    private static final int WHOLE_NAMES = 200;
    private static final int MAX_UNEXPLAINED = 200;
    /** Keys find more names than match, as when one word of a name meets two clauses. This bounds the sifting. */
    private static final int CANDIDATES_PER_HIT = 10;

    /** A lookup sifts this many before it gives up, and says that there may be more. */
    private static final int LOOKUP_REACH = 100_000;

    private final AuthorityFile file;

    /** Matches in order, and whether they are as many as were wanted, or all that there are. */
    record Found(List<Match> matches, boolean complete) {}

    public Finder(AuthorityFile file) {
        this.file = file;
    }

    /** At least {@code wanted} matches for a whole name or an identifier, if there are that many. */
    public List<Match> lookup(String text, Scope scope, int wanted) {
        return find(text, false, scope, wanted).matches();
    }

    /** The records that bear a name, best first. No looser match is sought. */
    public List<Match> bearers(String text, Scope scope) {
        Name query = analyse(text);
        Pool pool = new Pool(file, scope);
        addBearers(text, scope, pool.new Sieve(query, false, false));
        return pool.take();
    }

    private void addBearers(String text, Scope scope, Pool.Sieve sieve) {
        new Bearers(file, file.headings().typed(text, null), scope)
                .meant(record -> true)
                .forEach(sieve::add);
    }

    /** At least {@code wanted} matches for text that is still being typed. */
    public List<Match> suggest(String text, Scope scope, int wanted) {
        return find(text, true, scope, wanted).matches();
    }

    Found find(String text, boolean typing, Scope scope, int wanted) {
        Name query = analyse(text);
        if (query.size() == 0) {
            return new Found(List.of(), true);
        }
        boolean unfinished = typing && !text.endsWith(" ") && !text.endsWith(",");
        Pool pool = new Pool(file, scope);
        Pool.Sieve sieve = pool.new Sieve(query, unfinished, false);
        QueryPlan plan = new QueryPlan(query, unfinished, scope);
        if (!typing) {
            IdentifierSearch.find(file, text, pool);
            addBearers(text, scope, sieve);
        }
        int round = typing ? SUGGEST_ROUND : LOOKUP_ROUND;
        boolean more = firstRound(plan, sieve, typing);
        while (more && !pool.isExplained() && round < MAX_UNEXPLAINED) {
            round *= 4;
            more = sieve.fill(plan.allWords(), round);
        }
        if (!pool.isExplained()) {
            new LooseSearch(file, pool, scope, unfinished).run(text, plan);
        }
        List<Match> matches = pool.take();
        while (more && matches.size() < wanted && round < (typing ? wanted * CANDIDATES_PER_HIT : LOOKUP_REACH)) {
            round *= 4;
            more = sieve.fill(plan.allWords(), round);
            matches.addAll(pool.take());
        }
        return new Found(matches, !more || matches.size() >= wanted);
    }

    /** True if there are more candidates than it took. */
    private static boolean firstRound(QueryPlan plan, Pool.Sieve sieve, boolean typing) {
        int round = typing ? SUGGEST_ROUND : LOOKUP_ROUND;
        if (typing && plan.query().size() > 1 && !sieve.fill(plan.roughly(), round)) {
            return false;
        }
        // While typing, the query's own script often fills the page, and it ranks first anyway.
        boolean filled = typing && sieve.fill(plan.ownScript(), round);
        if (!filled && !sieve.fill(plan.allWords(), round)) {
            return false;
        }
        boolean leadsAreKnown = sieve.leadMatches() >= round - 2;
        if (sieve.fill(plan.wholeName(true), typing ? round : WHOLE_NAMES)) {
            sieve.fill(plan.wholeName(false), typing ? round : WHOLE_NAMES);
        }
        if (!typing) {
            sieve.fill(plan.ownScript(), round);
        }
        plan.narrower(leadsAreKnown).forEach(narrower -> sieve.fill(narrower, round));
        return true;
    }

    private Name analyse(String text) {
        if (text.codePointCount(0, text.length()) > SearchRequest.MAX_LENGTH) {
            throw new BadInputException(
                    "the query is longer than the limit of " + SearchRequest.MAX_LENGTH + " characters");
        }
        Name query = file.rules().analyzer().query(text);
        if (query.size() > SearchRequest.MAX_WORDS) {
            throw new BadInputException("the query has more than the limit of " + SearchRequest.MAX_WORDS + " words");
        }
        return query;
    }
}
