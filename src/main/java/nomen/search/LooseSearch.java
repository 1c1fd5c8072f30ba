package nomen.search;

import java.util.List;
import nomen.index.NameQuery;
import nomen.text.Name;
import nomen.text.NameAnalyzer;

/** Looks for misspelt, respelt and shorter names, going further only while nothing convincing has been found. */
final class LooseSearch {
    private static final int MIN_LETTERS = 3;
    private static final int CANDIDATES = 100;
    private static final int WIDE_CANDIDATES = 300;

    /** One slip in an otherwise exact name. */
    private static final int SURE = 48;

    /** A later stage seldom finds a name with less doubt than this. */
    private static final int CONVINCING = 62;

    private static final int WRONG_LAYOUT = 40;

    /** Retyping makes many strings of letters, some of which are bound to look a little like a name. */
    private static final int RETYPED_DOUBT = 20;

    private final AuthorityFile file;
    private final Pool pool;
    private final Scope scope;
    private final boolean unfinished;

    LooseSearch(AuthorityFile file, Pool pool, Scope scope, boolean unfinished) {
        this.file = file;
        this.pool = pool;
        this.scope = scope;
        this.unfinished = unfinished;
    }

    void run(String text, QueryPlan close) {
        Name query = close.query();
        if (query.normalised().length() < MIN_LETTERS && !query.word(0).isSyllable()) {
            return;
        }
        Pool.Sieve sieve = pool.new Sieve(query, unfinished, true);
        LoosePlan plan = new LoosePlan(close);
        sieve.fill(close.allWords(), CANDIDATES / 2);
        fill(sieve, plan.typos(), CANDIDATES);
        sieve.fill(plan.likeliestRespellings(), isConvinced() ? CANDIDATES / 4 : WIDE_CANDIDATES);
        if (pool.leastDoubt() > SURE) {
            sieve.fill(plan.respellings(), WIDE_CANDIDATES);
        }
        if (!isConvinced()) {
            tryOtherLayouts(text);
        }
        if (!isConvinced()) {
            fill(sieve, plan.shorterNames(), CANDIDATES);
            fill(sieve, plan.otherConsonants(), WIDE_CANDIDATES);
        }
        if (!isConvinced()) {
            fill(sieve, plan.singleWords(), CANDIDATES);
        }
    }

    private boolean isConvinced() {
        return pool.leastDoubt() <= CONVINCING;
    }

    private static void fill(Pool.Sieve sieve, List<NameQuery> queries, int limit) {
        queries.forEach(query -> sieve.fill(query, limit));
    }

    private void tryOtherLayouts(String text) {
        NameAnalyzer analyzer = file.rules().analyzer();
        for (String retyped : analyzer.keyboards().retype(text)) {
            Name query = analyzer.query(retyped);
            if (query.size() > 0
                    && query.words().stream().anyMatch(word -> word.folded().length() >= MIN_LETTERS)) {
                Pool.Sieve sieve = pool
                .new Sieve(
                        query,
                        unfinished,
                        true,
                        likeness -> likeness.doubt() > RETYPED_DOUBT ? null : likeness.doubted(WRONG_LAYOUT));
                sieve.fill(
                        new LoosePlan(new QueryPlan(query, unfinished, scope)).likeliestRespellings(), CANDIDATES / 2);
            }
        }
    }
}
