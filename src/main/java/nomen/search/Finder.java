package nomen.search;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import nomen.BadInputException;
import nomen.index.IndexedName;
import nomen.search.candidates.Candidates;
import nomen.search.candidates.Comparer;
import nomen.search.candidates.IdentifierSearch;
import nomen.search.candidates.Planner;
import nomen.search.candidates.StageReport;
import nomen.search.candidates.Tier;
import nomen.search.entity.Bearer;
import nomen.search.entity.Bearers;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.Quality;

/** Finds and ranks the records for a query: analyse, plan, fetch and compare, rank. */
public final class Finder {
    /** A lookup reads this many names before it gives up, and says that there may be more. */
    private static final int LOOKUP_REACH = 100_000;

    private final AuthorityFile file;

    /**
     * Matches in order.
     *
     * @param complete whether they are as many as were wanted, or all that there are
     * @param stages the plan, and what became of each stage
     */
    record Found(List<Match> matches, boolean complete, List<StageReport> stages) {}

    public Finder(AuthorityFile file) {
        this.file = file;
    }

    /** At least {@code wanted} matches for a whole name or an identifier, if there are that many. */
    public List<Match> lookup(String text, Scope scope, int wanted) {
        return find(text, scope, wanted).matches();
    }

    /** What is ranked does not depend on how many are wanted, so that pages neither overlap nor leave gaps. */
    Found find(String text, Scope scope, int wanted) {
        Name query = analyse(text);
        return query.size() == 0
                ? new Found(List.of(), true, List.of())
                : file.inRounds(() -> find(text, query, scope, wanted));
    }

    private Found find(String text, Name query, Scope scope, int wanted) {
        Planner planner = new Planner(file.rules().analyzer(), text, query, false, scope);
        Candidates candidates = new Candidates(file, scope);
        IdentifierSearch.find(file, text).forEach(match -> candidates.add(match, Tier.WHOLE));
        addBearers(text, scope, planner, candidates);
        candidates.fetch(planner.lookup());
        if (isUnexplained(candidates) && !IdentifierSearch.isLabelled(text)) {
            candidates.fetch(planner.loose());
        }
        List<Match> matches = candidates.ranked();
        boolean complete =
                candidates.isComplete() || matches.size() >= wanted || addTheRest(matches, wanted, planner, scope);
        return new Found(matches, complete, candidates.stages());
    }

    /** In the index's own order. False if it gave up before it had enough, or all. */
    private boolean addTheRest(List<Match> matches, int wanted, Planner planner, Scope scope) {
        Set<String> listed =
                matches.stream().map(match -> match.record().id()).collect(Collectors.toCollection(HashSet::new));
        AtomicInteger read = new AtomicInteger();
        file.view().forEachName(planner.allWords(), name -> {
            for (Comparer.Candidate candidate : planner.strict().compare(name, file)) {
                Match match = candidate.match();
                if (match.likeness().quality() != Quality.FUZZY
                        && scope.contains(match, file)
                        && listed.add(match.record().id())) {
                    matches.add(match);
                }
            }
            return read.incrementAndGet() < LOOKUP_REACH && matches.size() < wanted;
        });
        return read.get() < LOOKUP_REACH;
    }

    /** The records that bear a name, best first. No looser match is sought. */
    public List<Match> bearers(String text, Scope scope) {
        Candidates candidates = new Candidates(file, scope);
        addBearers(text, scope, new Planner(file.rules().analyzer(), text, analyse(text), false, scope), candidates);
        return candidates.ranked();
    }

    /** A bearer is known to agree, however little its words look like the query's. */
    private void addBearers(String text, Scope scope, Planner planner, Candidates candidates) {
        for (Bearer bearer : new Bearers(file, file.headings().typed(text, null), scope).meant(record -> true)) {
            IndexedName name = bearer.name();
            Likeness likeness =
                    planner.strict().likeness(file.rules().analyzer().analyse(name.name()), name.language());
            if (likeness == null || !likeness.quality().isSameName() || likeness.doubt() > 0) {
                Quality quality = bearer.isTransliterated() ? Quality.TRANSLITERATED : Quality.EXACT;
                likeness = new Likeness(quality, 0, true, false, 0, List.of(), List.of());
            }
            candidates.add(new Match(name, bearer.record(), likeness, DateFit.AGREES, true), Tier.WHOLE);
        }
    }

    /** At least {@code wanted} matches for text that is still being typed. */
    public List<Match> suggest(String text, Scope scope, int wanted) {
        Name query = analyse(text);
        return query.size() == 0 ? List.of() : file.inRounds(() -> suggest(text, query, scope, wanted));
    }

    private List<Match> suggest(String text, Name query, Scope scope, int wanted) {
        Planner planner =
                new Planner(file.rules().analyzer(), text, query, !text.endsWith(" ") && !text.endsWith(","), scope);
        Candidates candidates = new Candidates(file, scope);
        if (IdentifierSearch.looksPasted(text)) {
            IdentifierSearch.find(file, text).forEach(match -> candidates.add(match, Tier.WHOLE));
        }
        candidates.fetch(planner.suggestion(wanted));
        if (isUnexplained(candidates)) {
            // The whole name's key ignores spacing, which the keys of its words cannot.
            addBearers(text, scope, planner, candidates);
        }
        if (isUnexplained(candidates) && !IdentifierSearch.isLabelled(text)) {
            candidates.fetch(planner.loose());
        }
        return candidates.placed(wanted);
    }

    /** The loose plan is costly, so an engine is not sent it before the close one has been answered. */
    private boolean isUnexplained(Candidates candidates) {
        return !candidates.isExplained() && !file.view().isInFirstRound();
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
