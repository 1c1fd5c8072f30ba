package nomen.search;

import java.util.ArrayList;
import java.util.List;
import nomen.index.NameQuery;
import nomen.index.WordKeys;
import nomen.text.Name;
import nomen.text.Word;

/** The questions to put to the index for one query, from the one that finds every close match to the narrowest. */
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
    private interface Forms {
        void add(Word word, boolean asPrefix, WordKeys keys);
    }

    /** Names that have all the query's words, dates and qualifiers aside. */
    NameQuery allWords() {
        return query(false, (word, asPrefix, keys) -> keys.spelling(word.folded(), asPrefix));
    }

    /** Names that have those words and no others. */
    NameQuery wholeName() {
        int count = query.essentialCount();
        // The query may count a non-sorting word that the name does not.
        NameQuery.AnyOf counts = NameQuery.AnyOf.keys(WordKeys.count(count), WordKeys.count(count - 1));
        return query(false, (word, asPrefix, keys) -> keys.spelling(word.folded(), false))
                .and(List.of(counts));
    }

    /** Where {@link #allWords} finds too many to rank, these find the ones that would rank first. */
    List<NameQuery> narrower() {
        List<NameQuery> queries = new ArrayList<>();
        if (query.words().stream().anyMatch(word -> !WordKeys.accented(word).equals(word.folded()))) {
            queries.add(query(false, (word, asPrefix, keys) -> keys.spelling(WordKeys.accented(word), asPrefix)));
        }
        if (query.essentialCount() < query.size()) {
            queries.add(query(true, (word, asPrefix, keys) -> keys.spelling(word.folded(), asPrefix)));
        }
        Word first = query.word(query.lead());
        if (!first.isInitial()) {
            queries.add(allWords().and(List.of(NameQuery.AnyOf.keys(WordKeys.lead(first)))));
        }
        return queries;
    }

    private NameQuery query(boolean withQualifiers, Forms forms) {
        List<NameQuery.AnyOf> clauses = new ArrayList<>();
        for (int i = 0; i < query.size(); i++) {
            if (withQualifiers || query.isEssential(i)) {
                WordKeys keys = new WordKeys();
                forms.add(query.word(i), isOpen(i) || query.word(i).isInitial(), keys);
                for (Name.Span span : query.spans()) {
                    if (span.from() <= i && i <= span.to()) {
                        forms.add(span.word(), isOpen(span.to()), keys);
                    }
                }
                clauses.add(keys.clause());
            }
        }
        clauses.addAll(scope);
        return new NameQuery(clauses);
    }

    private boolean isOpen(int position) {
        return unfinished && position == query.size() - 1;
    }
}
