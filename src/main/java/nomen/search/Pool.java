package nomen.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nomen.index.IndexedName;
import nomen.index.LongSet;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.NameMatcher;

/** The best match so far for each record, among the names that the index has offered for one query. */
final class Pool {
    private final AuthorityFile file;
    private final Name query;
    private final boolean unfinished;
    private final Scope scope;
    private final NameMatcher matcher;
    private final LongSet seen = new LongSet();
    private final Map<String, Match> best = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    Pool(AuthorityFile file, Name query, boolean unfinished, Scope scope) {
        this.file = file;
        this.query = query;
        this.unfinished = unfinished;
        this.scope = scope;
        this.matcher = new NameMatcher(query, unfinished);
    }

    /** Considers the first names that fit; true if there may be more. */
    boolean fill(NameQuery question, int limit) {
        List<IndexedName> names = file.view().names(question, limit);
        for (IndexedName name : names) {
            if (seen.add(name.rank())) {
                consider(name);
            }
        }
        return names.size() == limit;
    }

    private void consider(IndexedName candidate) {
        Name name = file.rules().analyzer().analyse(candidate.name());
        Likeness likeness = matcher.compare(name);
        if (likeness != null) {
            for (RecordSummary record : living(candidate.record())) {
                add(new Match(candidate, record, likeness, DateFit.of(query, name, likeness, record, unfinished)));
            }
        }
    }

    List<RecordSummary> living(RecordSummary record) {
        return record.living()
                ? List.of(record)
                : file.fate(record.id()).living().stream()
                        .map(AuthorityFile.Held::summary)
                        .toList();
    }

    /** A name that the entity bears speaks for its record before any that it does not. */
    void add(Match match) {
        String id = match.record().id();
        if (scope.contains(match.record()) && !taken.contains(id)) {
            best.merge(id, match, (one, other) -> {
                int order = one.bearsName() == other.bearsName()
                        ? Match.ORDER.compare(one, other)
                        : one.bearsName() ? -1 : 1;
                return order <= 0 ? one : other;
            });
        }
    }

    /** Hands over the matches in order. Their records will not be offered again. */
    List<Match> take() {
        List<Match> matches = new ArrayList<>(best.values());
        matches.sort(Match.ORDER);
        taken.addAll(best.keySet());
        best.clear();
        return matches;
    }
}
