package nomen.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nomen.BadInputException;
import nomen.authority.EntityType;
import nomen.authority.Role;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.NameAnalyzer;
import nomen.text.NameMatcher;
import nomen.text.Quality;
import org.jspecify.annotations.Nullable;

/** Finds every record for some words, for protocols that promise a true count. It forgives no misspelling. */
public final class WordSearch {
    public static final int MAX_NAMES = 200_000;

    private final AuthorityFile file;

    /** A word or phrase, and whether its last word is only the start of one. */
    public record Term(String text, boolean truncated) {}

    /**
     * Where to look.
     *
     * @param types empty for all
     * @param related whether a 5XX finds the record that traces it
     */
    public record Reach(Set<EntityType> types, boolean related) {
        public List<NameQuery.AnyOf> clauses() {
            return types.isEmpty()
                    ? List.of()
                    : List.of(new NameQuery.AnyOf(
                            types.stream().map(Keys::type).sorted().toList(), List.of()));
        }
    }

    /** More names match than {@link #MAX_NAMES}. */
    public static final class TooManyException extends BadInputException {
        private static final long serialVersionUID = 1L;

        TooManyException() {
            super("more than " + MAX_NAMES + " names match; narrow the search");
        }
    }

    public WordSearch(AuthorityFile file) {
        this.file = file;
    }

    /** The ids of the living records with every term in one name, or with just that name. Those that bear it come first. */
    public Set<String> records(List<Term> terms, Reach reach, boolean wholeName) {
        NameAnalyzer analyzer = file.rules().analyzer();
        List<NameQuery.AnyOf> clauses = new ArrayList<>();
        List<NameMatcher> matchers = new ArrayList<>();
        for (Term term : terms) {
            Name words = analyzer.query(term.text());
            if (words.size() > 0) {
                clauses.addAll(new QueryPlan(words, term.truncated(), Scope.ALL)
                        .allWords()
                        .clauses());
                matchers.add(new NameMatcher(words, term.truncated(), false));
            }
        }
        if (clauses.isEmpty()) {
            return Set.of();
        }
        NameMatcher whole = new NameMatcher(
                analyzer.query(terms.stream().map(Term::text).collect(Collectors.joining(" "))), false, false);
        Set<String> bearers = new LinkedHashSet<>();
        Set<String> others = new LinkedHashSet<>();
        for (IndexedName found : all(new NameQuery(clauses).and(reach.clauses()))) {
            Name name = analyzer.analyse(found.name());
            if ((reach.related() || found.role() != Role.RELATED)
                    && matchers.stream().allMatch(matcher -> has(matcher.compare(name, found.language())))) {
                Likeness likeness = whole.compare(name, found.language());
                boolean bears = likeness != null
                        && found.role() != Role.RELATED
                        && (wholeName
                                ? likeness.quality() == Quality.EXACT
                                : likeness.quality().isSameName());
                file.living(found.record()).forEach(record -> (bears ? bearers : others).add(record.id()));
            }
        }
        if (!wholeName || terms.stream().anyMatch(Term::truncated)) {
            bearers.addAll(others);
        }
        return bearers;
    }

    private static boolean has(@Nullable Likeness likeness) {
        return likeness != null
                && likeness.quality() != Quality.FUZZY
                && likeness.strayNumbers().isEmpty();
    }

    public Set<String> withIdentifier(String identifier) {
        return IdentifierSearch.holders(file, identifier).stream()
                .map(RecordSummary::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public Set<String> everything() {
        NameQuery firstNames = new NameQuery(List.of(new NameQuery.AnyOf(List.of(), List.of(Keys.TALLY))));
        return all(firstNames).stream()
                .map(IndexedName::record)
                .filter(RecordSummary::living)
                .map(RecordSummary::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private List<IndexedName> all(NameQuery query) {
        List<IndexedName> names = file.view().names(query, MAX_NAMES + 1);
        if (names.size() > MAX_NAMES) {
            throw new TooManyException();
        }
        return names;
    }
}
