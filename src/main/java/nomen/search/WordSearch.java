package nomen.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nomen.BadInputException;
import nomen.Internal;
import nomen.authority.EntityType;
import nomen.authority.Role;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import nomen.search.candidates.IdentifierSearch;
import nomen.search.candidates.Questions;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.NameAnalyzer;
import nomen.text.NameMatcher;
import nomen.text.NameText;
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
        return collect(stream(terms, reach, wholeName));
    }

    /** The same without holding them. */
    @Internal
    public RecordStream stream(List<Term> terms, Reach reach, boolean wholeName) {
        Name words =
                file.rules().analyzer().query(terms.stream().map(Term::text).collect(Collectors.joining(" ")));
        if (words.size() == 0) {
            return RecordStream.NONE;
        }
        NameMatcher whole = new NameMatcher(words, false, false);
        Function<IndexedName, @Nullable NameText> bears = found -> {
            Likeness likeness = found.role() == Role.RELATED
                    ? null
                    : whole.compare(file.rules().analyzer().analyse(found.name()), found.language());
            return likeness != null
                            && (wholeName
                                    ? likeness.quality() == Quality.EXACT
                                    : likeness.quality().isSameName())
                    ? found.name()
                    : null;
        };
        if (wholeName && terms.stream().noneMatch(Term::truncated)) {
            return stream(terms, reach, List.of(), bears);
        }
        return stream(
                        terms,
                        reach,
                        new Questions(words, false, Scope.ALL).wholeName(true).clauses(),
                        bears)
                .or(stream(terms, reach, List.of(), IndexedName::name));
    }

    /** The name/title works that have every term in the name before the title. */
    @Internal
    public RecordStream worksBy(List<Term> terms) {
        return stream(terms, new Reach(Set.of(EntityType.WORK), false), List.of(), found -> {
            int title = found.name().marked().indexOf(NameText.UNIT_START);
            return title < 0 ? null : new NameText(found.name().marked().substring(0, title));
        });
    }

    /** {@code text} gives the part of a name that must have the terms, or null to pass the name over. */
    private RecordStream stream(
            List<Term> terms,
            Reach reach,
            List<NameQuery.AnyOf> narrower,
            Function<IndexedName, @Nullable NameText> text) {
        NameAnalyzer analyzer = file.rules().analyzer();
        List<NameQuery.AnyOf> clauses = new ArrayList<>();
        List<NameMatcher> matchers = new ArrayList<>();
        for (Term term : terms) {
            Name words = analyzer.query(term.text());
            if (words.size() > 0) {
                clauses.addAll(new Questions(words, term.truncated(), Scope.ALL)
                        .allWords()
                        .clauses());
                matchers.add(new NameMatcher(words, term.truncated(), false));
            }
        }
        return clauses.isEmpty()
                ? RecordStream.NONE
                : living(new NameQuery(clauses).and(narrower).and(reach.clauses()), found -> {
                    NameText part = reach.related() || found.role() != Role.RELATED ? text.apply(found) : null;
                    Name name = part == null ? null : analyzer.analyse(part);
                    return name != null
                            && matchers.stream().allMatch(matcher -> has(matcher.compare(name, found.language())));
                });
    }

    private RecordStream living(NameQuery query, Predicate<IndexedName> wanted) {
        return visitor -> {
            AtomicBoolean going = new AtomicBoolean(true);
            file.view().forEachName(query, found -> {
                for (RecordSummary record :
                        wanted.test(found) ? file.living(found.record()) : List.<RecordSummary>of()) {
                    going.set(going.get() && visitor.test(record.id()));
                }
                return going.get();
            });
            return going.get();
        };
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
        return collect(all());
    }

    /** Every living record, each once. */
    @Internal
    public RecordStream all() {
        NameQuery firstNames = new NameQuery(List.of(new NameQuery.AnyOf(List.of(), List.of(Keys.TALLY))));
        return new RecordStream() {
            @Override
            public boolean forEach(Predicate<String> visitor) {
                return living(firstNames, name -> name.record().living()).forEach(visitor);
            }

            @Override
            public long knownCount() {
                return Status.of(file.view()).records();
            }

            @Override
            public Predicate<String> members() {
                return id -> true;
            }
        };
    }

    private static Set<String> collect(RecordStream records) {
        Set<String> ids = new LinkedHashSet<>();
        if (!records.forEach(id -> !ids.add(id) || ids.size() <= MAX_NAMES)) {
            throw new TooManyException();
        }
        return ids;
    }
}
