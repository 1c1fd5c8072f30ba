package nomen.search.candidates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nomen.index.NameQuery;
import nomen.index.WordKeys;
import nomen.search.Scope;
import nomen.text.Name;
import nomen.text.Word;

/** The questions to put to the index for one query's close matches, from the one that finds all to the narrowest. */
public final class Questions {
    private final Name query;
    private final boolean unfinished;
    private final List<NameQuery.AnyOf> scope;

    /** Whether the names must have the query's dates and qualifiers too. */
    private final boolean qualified;

    public Questions(Name query, boolean unfinished, Scope scope) {
        this(query, unfinished, scope.clauses(), false);
    }

    private Questions(Name query, boolean unfinished, List<NameQuery.AnyOf> scope, boolean qualified) {
        this.query = query;
        this.unfinished = unfinished;
        this.scope = scope;
        this.qualified = qualified;
    }

    Questions withQualifiers() {
        return new Questions(query, unfinished, scope, true);
    }

    /** Adds the forms under which a word is sought. */
    interface Forms {
        void add(WordKeys keys, Word word, boolean asPrefix);
    }

    Name query() {
        return query;
    }

    /** Names that have all the query's words in any script, dates and qualifiers aside. */
    public NameQuery allWords() {
        return apart(query(WordKeys::romanised));
    }

    /** In "Yang, Yang" or "smith s" one word of a name would meet both clauses, so ask for two words with that letter. */
    private NameQuery apart(NameQuery all) {
        for (int i = 1; i < query.size() && query.spans().isEmpty(); i++) {
            Word word = query.word(i);
            boolean open = isOpen(query, unfinished, i);
            for (int j = 0; j < i && query.isEssential(i) && word.equivalents().isEmpty() && !word.isSyllable(); j++) {
                String earlier = query.word(j).folded();
                if (open ? earlier.startsWith(word.folded()) : earlier.equals(word.folded())) {
                    return all.and(List.of(new NameQuery.AnyOf(WordKeys.alliteration(word), List.of())));
                }
            }
        }
        return all;
    }

    /** Those and a few more: enough where the other words narrow the search. */
    NameQuery roughly() {
        return query(WordKeys::roughly);
    }

    /** Names that have those words and no others. */
    public NameQuery wholeName(boolean inAnyScript) {
        Forms forms = inAnyScript ? WordKeys::romanised : WordKeys::folded;
        List<NameQuery.AnyOf> words = clauses((keys, word, asPrefix) -> forms.add(keys, word, false));
        return words.size() == 1
                ? within(List.of(WordKeys.sole(words.get(0))))
                : within(words).and(List.of(counts(query.essentialCount())));
    }

    /** The query may count a non-sorting word that the name does not, or take for a date what the name has as a numeral. */
    NameQuery.AnyOf counts(int words) {
        int numerals = qualified ? query.size() - query.essentialCount() : 0;
        return new NameQuery.AnyOf(
                IntStream.rangeClosed(words - 1, words + numerals)
                        .mapToObj(WordKeys::count)
                        .distinct()
                        .toList(),
                List.of());
    }

    /** For each word, the clause that only its own spelling meets. */
    List<NameQuery.AnyOf> asTyped() {
        return IntStream.range(0, query.size())
                .mapToObj(i -> clause(i, WordKeys::folded))
                .toList();
    }

    NameQuery ownScript() {
        return apart(query(WordKeys::folded));
    }

    static boolean isAccented(Name query) {
        for (Word word : query.words()) {
            if (!WordKeys.accented(word).equals(word.folded())) {
                return true;
            }
        }
        return false;
    }

    NameQuery accented() {
        return apart(query((keys, word, asPrefix) -> keys.spelling(WordKeys.accented(word), asPrefix)));
    }

    /** Those of the names that are filed under the query's first word. */
    NameQuery leading(NameQuery names) {
        WordKeys keys = new WordKeys();
        keys.leading(query.word(query.lead()), isOpen(query, unfinished, query.lead()));
        return query.size() == 1 && !isAccented(query)
                ? within(List.of(keys.clause()))
                : names.and(List.of(keys.clause()));
    }

    /** Where {@link #allWords} finds too many to rank, these find the ones that would rank first. */
    List<NameQuery> narrower() {
        List<NameQuery> queries = new ArrayList<>(List.of(ownScript(), leading(ownScript())));
        if (isAccented(query)) {
            queries.add(accented());
        }
        if (query.essentialCount() < query.size()) {
            queries.add(withQualifiers().allWords());
        }
        return queries;
    }

    private NameQuery query(Forms forms) {
        return within(clauses(forms));
    }

    private List<NameQuery.AnyOf> clauses(Forms forms) {
        List<NameQuery.AnyOf> clauses = new ArrayList<>();
        for (int i = 0; i < query.size(); i++) {
            if (qualified || query.isEssential(i)) {
                clauses.add(clause(i, forms));
            }
        }
        return clauses;
    }

    /** Met by the word at a position, or by any other way of dividing the words there. */
    NameQuery.AnyOf clause(int position, Forms forms) {
        WordKeys keys = new WordKeys();
        forms.add(keys, query.word(position), isOpen(query, unfinished, position));
        query.word(position).equivalents().forEach(other -> keys.spelling(other, false));
        for (Name.Span span : query.spans()) {
            if (span.from() <= position && position <= span.to()) {
                forms.add(keys, span.word(), isOpen(span.to()));
            }
        }
        return keys.clause();
    }

    NameQuery within(List<NameQuery.AnyOf> clauses) {
        return new NameQuery(clauses).and(scope);
    }

    boolean isOpen(int position) {
        return unfinished && position == query.size() - 1;
    }

    /** Whether a word is only the start of one: unfinished, an initial, or typed with a full stop. */
    static boolean isOpen(Name query, boolean unfinished, int position) {
        return (unfinished && position == query.size() - 1) || query.isAbbreviated(position);
    }
}
