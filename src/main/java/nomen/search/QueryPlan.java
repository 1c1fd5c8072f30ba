package nomen.search;

import java.util.ArrayList;
import java.util.List;
import nomen.index.NameQuery;
import nomen.index.WordKeys;
import nomen.text.Name;
import nomen.text.Scripts;
import nomen.text.Word;

/** The questions to put to the index for one query's close matches, from the one that finds all to the narrowest. */
final class QueryPlan {
    private final Name query;
    private final boolean unfinished;
    private final List<NameQuery.AnyOf> scope;

    QueryPlan(Name query, boolean unfinished, Scope scope) {
        this.query = query;
        this.unfinished = unfinished;
        this.scope = scope.clauses();
    }

    /** Adds the forms under which a word is sought. */
    interface Forms {
        void add(WordKeys keys, Word word, boolean asPrefix);
    }

    Name query() {
        return query;
    }

    /** Names that have all the query's words in any script, dates and qualifiers aside. */
    NameQuery allWords() {
        NameQuery all = query(false, WordKeys::romanised);
        for (int i = 1; i < query.size(); i++) {
            Word word = query.word(i);
            // In "Yang, Yang" one word of a name would meet both clauses.
            if (query.isEssential(i)
                    && word.script().equals(Scripts.LATIN)
                    && !word.isInitial()
                    && query.spans().isEmpty()
                    && query.words().subList(0, i).contains(word)) {
                return all.and(List.of(new NameQuery.AnyOf(WordKeys.alliteration(word), List.of())));
            }
        }
        return all;
    }

    /** Those and a few more: enough where the other words narrow the search. */
    NameQuery roughly() {
        return query(false, WordKeys::roughly);
    }

    /** Names that have those words and no others. */
    NameQuery wholeName(boolean inAnyScript) {
        int count = query.essentialCount();
        // The query may count a non-sorting word that the name does not.
        NameQuery.AnyOf counts = NameQuery.AnyOf.keys(WordKeys.count(count), WordKeys.count(count - 1));
        Forms forms = inAnyScript ? WordKeys::romanised : WordKeys::folded;
        return query(false, (keys, word, asPrefix) -> forms.add(keys, word, false))
                .and(List.of(counts));
    }

    NameQuery ownScript() {
        return query(false, WordKeys::folded);
    }

    /** Where {@link #ownScript} finds too many to rank, these find the ones that would rank first. */
    List<NameQuery> narrower(boolean leadsAreKnown) {
        List<NameQuery> queries = new ArrayList<>();
        if (query.words().stream().anyMatch(word -> !word.text().equals(word.folded()))) {
            queries.add(query(false, (keys, word, asPrefix) -> keys.spelling(WordKeys.accented(word), asPrefix)));
        }
        if (query.essentialCount() < query.size()) {
            queries.add(query(true, WordKeys::romanised));
        }
        int last = query.size() - 1;
        if (query.alliterates(last) && query.isEssential(last)) {
            // In "smith s" the surname alone meets both clauses, so ask for two words with that letter.
            queries.add(
                    allWords().and(List.of(new NameQuery.AnyOf(WordKeys.alliteration(query.word(last)), List.of()))));
        }
        Word first = query.word(query.lead());
        if (!first.isInitial() && !leadsAreKnown) {
            queries.add(ownScript().and(List.of(NameQuery.AnyOf.keys(WordKeys.lead(first)))));
        }
        return queries;
    }

    private NameQuery query(boolean withQualifiers, Forms forms) {
        List<NameQuery.AnyOf> clauses = new ArrayList<>();
        for (int i = 0; i < query.size(); i++) {
            if (withQualifiers || query.isEssential(i)) {
                clauses.add(clause(i, forms));
            }
        }
        return within(clauses);
    }

    /** Met by the word at a position, or by any other way of dividing the words there. */
    NameQuery.AnyOf clause(int position, Forms forms) {
        WordKeys keys = new WordKeys();
        forms.add(
                keys,
                query.word(position),
                isOpen(position) || query.word(position).isInitial());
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
}
