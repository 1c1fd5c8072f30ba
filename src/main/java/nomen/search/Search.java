package nomen.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import nomen.Internal;
import nomen.authority.Role;
import nomen.authority.Rules;
import nomen.index.IndexedName;
import nomen.index.NameIndex;
import nomen.text.Analysis;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Answers queries from an index. Thread-safe. */
public final class Search {
    private final NameIndex index;
    private final Rules rules;
    private final @Nullable Limits limits;

    public record Suggestions(String query, List<Hit> hits) {}

    /** One page of hits; {@code more} says whether another follows. With {@code explain}, {@code plan} has the stages of the search. */
    public record Lookup(
            String query,
            Outcome outcome,
            List<Hit> hits,
            boolean more,
            @Nullable Analysis analysis,
            @Nullable List<StageReport> plan) {
        public Lookup(String query, Outcome outcome, List<Hit> hits, boolean more, @Nullable Analysis analysis) {
            this(query, outcome, hits, more, analysis, null);
        }
    }

    public Search(NameIndex index, Rules rules) {
        this(index, rules, null);
    }

    /** With null limits, work takes as long as it needs. */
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
            List<Match> matches =
                    new Finder(file).suggest(request.text(), request.scope(), request.offset() + request.limit());
            return new Suggestions(echo(request), hits(matches, request, null));
        }
    }

    public Lookup lookup(SearchRequest request) {
        try (AuthorityFile file = open()) {
            int end = request.offset() + request.limit();
            Finder.Found found = new Finder(file).find(request.text(), request.scope(), end + 1);
            List<Match> matches = found.matches();
            return file.inRounds(() -> new Lookup(
                    echo(request),
                    Entities.outcome(file, matches),
                    hits(matches, request, file),
                    matches.size() > end || !found.complete(),
                    request.explain() ? Analysis.of(request.text(), rules.analyzer()) : null,
                    request.explain() ? found.stages() : null));
        }
    }

    private static String echo(SearchRequest request) {
        return Normalizer.normalize(request.text(), Normalizer.Form.NFC);
    }

    /** One page of hits, with their surroundings if a file is given. */
    private static List<Hit> hits(List<Match> matches, SearchRequest request, @Nullable AuthorityFile file) {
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
                    request.explain() ? Explanation.of(matches, i) : null));
        }
        return hits;
    }
}
