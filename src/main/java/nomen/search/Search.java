package nomen.search;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import nomen.Internal;
import nomen.authority.Role;
import nomen.authority.Rules;
import nomen.index.IndexedName;
import nomen.index.Migration;
import nomen.index.NameIndex;
import nomen.search.candidates.StageReport;
import nomen.search.entity.SameEntity;
import nomen.text.Analysis;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Answers queries from an index. Thread-safe. */
public final class Search {
    private final NameIndex index;
    private final Rules rules;
    private final @Nullable Limits limits;

    public record Suggestions(String query, List<Hit> hits) {}

    /**
     * One page of hits; {@code more} says whether another follows.
     *
     * @param plan the stages of the search; null without {@code explain}
     * @param totals null unless facets were asked for
     */
    public record Lookup(
            String query,
            Outcome outcome,
            List<Hit> hits,
            boolean more,
            @Nullable Analysis analysis,
            @Internal @Nullable List<StageReport> plan,
            @Internal @JsonUnwrapped @Nullable Totals totals) {
        public Lookup(String query, Outcome outcome, List<Hit> hits, boolean more, @Nullable Analysis analysis) {
            this(query, outcome, hits, more, analysis, null, null);
        }
    }

    /** All the hits of a lookup. The total is not exact where the search gave up. */
    @Internal
    public record Totals(int total, boolean totalIsExact, Facets facets) {}

    /** First rebuilds an index that an earlier release wrote. Fails if other tables made the index's keys. */
    public Search(NameIndex index, Rules rules) {
        this(index, rules, null);
        Migration.bringUpToDate(index, rules);
    }

    /** For an index that is known to be current. With null limits, work takes as long as it needs. */
    @Internal
    public Search(NameIndex index, Rules rules, @Nullable Limits limits) {

        this.limits = limits;
        this.index = index;
        this.rules = rules;
    }

    public Rules rules() {
        return rules;
    }

    /** The records as they are now. Close it. */
    public AuthorityFile open() {
        return new AuthorityFile(limits == null ? index.view() : limits.light(index), rules);
    }

    /** The same for work that may take long. It waits for its turn, and fails if too many are waiting. */
    @Internal
    public AuthorityFile openForHeavyWork() {
        return new AuthorityFile(limits == null ? index.view() : limits.heavy(index), rules);
    }

    public Suggestions suggest(SearchRequest request) {
        try (AuthorityFile file = open()) {
            Finder finder = new Finder(file);
            Results results = results(
                    file,
                    request,
                    request.offset() + request.limit(),
                    wanted ->
                            new Finder.Found(finder.suggest(request.text(), request.scope(), wanted), true, List.of()));
            return new Suggestions(echo(request), hits(results.entities(), request, null));
        }
    }

    public Lookup lookup(SearchRequest request) {
        boolean counted = request.extras().contains(SearchRequest.Extra.FACETS);
        try (AuthorityFile file = counted ? openForHeavyWork() : open()) {
            int end = request.offset() + request.limit();
            Results results = results(
                    file,
                    request,
                    counted ? Integer.MAX_VALUE : end + 1,
                    wanted -> new Finder(file).find(request.text(), request.scope(), wanted));
            List<Match> matches = results.entities().matches();
            boolean complete = results.found().complete();
            return file.inRounds(() -> new Lookup(
                    echo(request),
                    Entities.outcome(file, matches),
                    hits(results.entities(), request, file),
                    matches.size() > end || !complete,
                    request.explain() ? Analysis.of(request.text(), rules.analyzer()) : null,
                    request.explain() ? results.found().stages() : null,
                    counted ? new Totals(matches.size(), complete, Facets.of(matches)) : null));
        }
    }

    /** What was found, and the same as hits: one for each record, or for each entity. */
    private record Results(Finder.Found found, SameEntity.Grouped entities) {}

    private static Results results(
            AuthorityFile file, SearchRequest request, int wanted, IntFunction<Finder.Found> find) {
        if (!request.extras().contains(SearchRequest.Extra.GROUP)) {
            Finder.Found found = find.apply(wanted);
            return new Results(found, new SameEntity.Grouped(found.matches(), Map.of()));
        }
        SameEntity same = new SameEntity(file);
        for (long records = 2L * wanted; ; records *= 2) {
            Finder.Found found = find.apply((int) Math.min(records, Integer.MAX_VALUE));
            SameEntity.Grouped entities = same.group(found.matches(), wanted);
            if (entities.matches().size() >= wanted || found.matches().size() < records) {
                return new Results(found, entities);
            }
        }
    }

    private static String echo(SearchRequest request) {
        return Normalizer.normalize(request.text(), Normalizer.Form.NFC);
    }

    /** One page of hits, with their surroundings if a file is given. */
    private static List<Hit> hits(SameEntity.Grouped entities, SearchRequest request, @Nullable AuthorityFile file) {
        List<Match> matches = entities.matches();
        List<Hit> hits = new ArrayList<>();
        Presentation byQuery = request.presentation().orScript(Scripts.of(request.text()));
        for (int i = request.offset(); i < Math.min(matches.size(), request.offset() + request.limit()); i++) {
            Match match = matches.get(i);
            IndexedName name = match.name();
            Presentation presentation = name.role() == Role.IDENTIFIER ? request.presentation() : byQuery;
            hits.add(new Hit(
                    Brief.of(match.record(), presentation.script()),
                    new Hit.Matched(
                            name.name().display(),
                            name.role(),
                            name.relation(),
                            match.likeness().quality()),
                    Reference.from(name, presentation.phrases()),
                    file == null ? null : new References(file, presentation).around(match.record()),
                    request.explain() ? Explanation.of(matches, i) : null,
                    entities.sameAs().get(match.record().id())));
        }
        return hits;
    }
}
