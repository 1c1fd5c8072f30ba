package nomen.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import nomen.authority.Role;
import nomen.index.IndexedName;
import nomen.index.LongSet;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.NameMatcher;
import nomen.text.Quality;
import org.jspecify.annotations.Nullable;

/** The best match so far for each record, among the names that the index has offered for one query. */
final class Pool {
    /** Hits that raise this much more doubt than the best are not worth showing. */
    private static final int DOUBT_MARGIN = 70;

    private final AuthorityFile file;
    private final Scope scope;
    private final Map<String, Match> best = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private boolean explained;
    private int leastDoubt = Integer.MAX_VALUE;

    Pool(AuthorityFile file, Scope scope) {
        this.file = file;
        this.scope = scope;
    }

    /** Compares names with one reading of the query, and adds those that fit. */
    final class Sieve {
        private final Name query;
        private final boolean unfinished;
        private final NameMatcher matcher;
        private final LongSet seen = new LongSet();
        private int leadMatches;
        private final Function<Likeness, @Nullable Likeness> adjustment;

        Sieve(Name query, boolean unfinished, boolean forgiving) {
            this(query, unfinished, forgiving, likeness -> likeness);
        }

        /** The adjustment may change each likeness, or refuse it with null. */
        Sieve(Name query, boolean unfinished, boolean forgiving, Function<Likeness, @Nullable Likeness> adjustment) {
            this.query = query;
            this.unfinished = unfinished;
            this.matcher = new NameMatcher(query, unfinished, forgiving);
            this.adjustment = adjustment;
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

        /** Adds a name that is known to agree, however little its words look like the query's. */
        void add(Bearer bearer) {
            IndexedName name = bearer.name();
            Likeness likeness = matcher.compare(file.rules().analyzer().analyse(name.name()), name.language());
            if (likeness == null || !likeness.quality().isSameName() || likeness.doubt() > 0) {
                Quality quality = bearer.isTransliterated() ? Quality.TRANSLITERATED : Quality.EXACT;
                likeness = new Likeness(quality, 0, true, false, 0, List.of(), List.of());
            }
            seen.add(name.rank());
            Pool.this.add(new Match(name, bearer.record(), likeness, DateFit.AGREES, true));
        }

        /** How many of the names that fit are filed under the query's first word. */
        int leadMatches() {
            return leadMatches;
        }

        private void consider(IndexedName candidate) {
            Name name = file.rules().analyzer().analyse(candidate.name());
            Likeness compared = matcher.compare(name, candidate.language());
            Likeness likeness = compared == null ? null : adjustment.apply(compared);
            if (likeness != null) {
                leadMatches += likeness.asTyped()
                                && name.word(name.lead())
                                        .folded()
                                        .equals(query.word(query.lead()).folded())
                        ? 1
                        : 0;
                for (RecordSummary record : file.living(candidate.record())) {
                    Pool.this.add(new Match(
                            candidate, record, likeness, DateFit.of(query, name, likeness, record, unfinished)));
                }
            }
        }
    }

    void add(Match match) {
        String id = match.record().id();
        if (scope.contains(match.record()) && !taken.contains(id)) {
            explained |= match.likeness().accounted();
            leastDoubt = Math.min(leastDoubt, match.likeness().doubt());
            best.merge(id, match, Pool::better);
        }
    }

    /** A name that the entity bears speaks for its record first, and of two doubtful names the less doubtful. */
    private static Match better(Match one, Match other) {
        int order = Boolean.compare(other.bearsName(), one.bearsName());
        order = order != 0 ? order : Boolean.compare(isWhole(other), isWhole(one));
        order = order != 0
                ? order
                : Boolean.compare(other.likeness().accounted(), one.likeness().accounted());
        order = order != 0 || one.likeness().accounted()
                ? order
                : Integer.compare(one.likeness().doubt(), other.likeness().doubt());
        return (order != 0 ? order : Ranking.compare(one, other)) <= 0 ? one : other;
    }

    private static boolean isWhole(Match match) {
        return match.likeness().quality().isSameName()
                && match.name().role() != Role.RELATED
                && match.dates() != DateFit.CONFLICT;
    }

    /** Whether some name has every word of the query, rightly spelt. */
    boolean isExplained() {
        return explained;
    }

    int leastDoubt() {
        return leastDoubt;
    }

    /** Hands over the plausible matches in order. Their records will not be offered again. */
    List<Match> take() {
        List<Match> matches = new ArrayList<>(best.values());
        if (explained) {
            matches.removeIf(match -> match.likeness().quality() == Quality.FUZZY);
        } else {
            // A partial match ranks before every fuzzy one, so it must explain the query at least as well.
            int leastFuzzy = matches.stream()
                    .filter(match -> match.likeness().quality() == Quality.FUZZY)
                    .mapToInt(match -> match.likeness().doubt())
                    .min()
                    .orElse(Integer.MAX_VALUE);
            matches.removeIf(match -> match.likeness().doubt() - DOUBT_MARGIN > leastDoubt
                    || (match.likeness().quality() == Quality.PARTIAL
                            && match.likeness().doubt() > leastFuzzy));
        }
        matches.sort(Ranking::compare);
        matches.forEach(match -> taken.add(match.record().id()));
        best.clear();
        return matches;
    }
}
