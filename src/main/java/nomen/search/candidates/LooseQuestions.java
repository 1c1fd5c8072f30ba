package nomen.search.candidates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nomen.index.NameQuery;
import nomen.index.WordKeys;
import nomen.text.Name;
import nomen.text.Transliteration;

/** The questions to put to the index when no name has all of a query's words. */
final class LooseQuestions {
    /** A longer query is a title or a sentence, which one slip seldom hides. */
    private static final int MAX_VARIED_WORDS = 8;

    private static final int MIN_TYPO_LENGTH = 3;
    private static final int NEIGHBOURED_KEYS = 3;

    private final Questions close;
    private final Name query;
    private final List<Integer> words;

    LooseQuestions(Questions close) {
        this.close = close;
        this.query = close.query();
        List<Integer> essential = IntStream.range(0, query.size())
                .filter(query::isEssential)
                .boxed()
                .toList();
        List<Integer> telling = essential.stream()
                .filter(i -> !query.word(i).isParticle() && !query.isDispensable(i))
                .toList();
        List<Integer> kept = telling.size() > 1
                        || (telling.size() == 1
                                && query.word(telling.get(0)).folded().length() > MIN_TYPO_LENGTH)
                ? telling
                : essential;
        this.words = kept.subList(0, Math.min(kept.size(), MAX_VARIED_WORDS));
    }

    boolean isRewordable() {
        return words.size() < query.essentialCount()
                || words.stream()
                        .anyMatch(i -> !query.word(i).isInitial()
                                && !query.word(i).translations().isEmpty());
    }

    /** Small words, particles or titles are missing, or generic words are in another language. */
    List<NameQuery> reworded() {
        NameQuery telling = query(words, WordKeys::romanised);
        if (!isRewordable()) {
            return List.of(telling);
        }
        List<NameQuery> queries =
                new ArrayList<>(List.of(telling, telling.and(List.of(close.counts(words.size() + 1)))));
        IntStream.range(0, query.size())
                .filter(query::isQualifier)
                .forEach(i -> queries.add(telling.and(List.of(close.clause(i, WordKeys::romanised)))));
        return queries;
    }

    /** Names of as many words, that sound alike or are worded otherwise. */
    List<NameQuery> nearlyWhole() {
        NameQuery alike = query(words, (keys, word, asPrefix) -> keys.sounding(word, false));
        return List.of(
                alike.and(List.of(NameQuery.AnyOf.keys(WordKeys.count(words.size())))),
                query(words, WordKeys::romanised).and(List.of(close.counts(words.size() + 1))));
    }

    /** The query with each two neighbouring words written as one. */
    List<String> joined() {
        List<String> texts = new ArrayList<>();
        for (int gap = 1; gap < query.size() && query.size() <= MAX_VARIED_WORDS; gap++) {
            boolean joins = query.isEssential(gap)
                    && query.isSurname(gap - 1) == query.isSurname(gap)
                    && !query.word(gap).isInitial()
                    && !query.word(gap).isSyllable();
            StringBuilder text = new StringBuilder();
            for (int i = 0; joins && i < query.size(); i++) {
                text.append(i == gap ? "" : i > 0 && query.isSurname(i - 1) && !query.isSurname(i) ? ", " : " ")
                        .append(query.word(i).text());
            }
            if (joins) {
                texts.add(text.toString());
            }
        }
        return texts;
    }

    /** The positions of the words that are long enough to be recognised with a slip. */
    List<Integer> mistypable() {
        return words.stream()
                .filter(i -> query.word(i).folded().length() >= MIN_TYPO_LENGTH + (close.isOpen(i) ? 1 : 0))
                .toList();
    }

    NameQuery mistyped(int position) {
        return varying(position, WordKeys::misspelt, WordKeys::romanised);
    }

    /** Every word is spelt another way, but has much the same consonants. */
    NameQuery respellings() {
        return query(words, WordKeys::sounding);
    }

    /** The positions of the words, if others are left to narrow the search when one is varied. */
    List<Integer> oneOfSeveral() {
        return words.size() < 2 ? List.of() : words;
    }

    NameQuery respelt(int position) {
        return varying(position, WordKeys::sounding, WordKeys::romanised);
    }

    /** The same for each word's likeliest reading, which the many short keys of the others cannot crowd out. */
    NameQuery likeliestRespellings() {
        return query(words, (keys, word, asPrefix) -> keys.sounding(word, asPrefix, 1));
    }

    /** The name lacks one of the query's words, or has only its initial. */
    List<NameQuery> shorterNames() {
        List<NameQuery> queries = new ArrayList<>();
        for (int dropped : words.size() > 1 ? words : List.<Integer>of()) {
            List<Integer> rest = without(dropped);
            NameQuery.AnyOf count = NameQuery.AnyOf.keys(WordKeys.count(rest.size()));
            queries.add(query(rest, WordKeys::romanised).and(List.of(count)));
            queries.add(varying(dropped, (keys, word, asPrefix) -> keys.initial(word), WordKeys::romanised));
            if (rest.size() > 1) {
                queries.add(query(rest, WordKeys::sounding));
            }
        }
        if (words.size() > 2) {
            // The surname and one forename, with the rest as initials or missing.
            int surname = query.hasSurname() ? words.get(0) : words.get(words.size() - 1);
            WordKeys initials = new WordKeys();
            without(surname).forEach(i -> initials.initial(query.word(i)));
            queries.add(query(List.of(surname), WordKeys::romanised).and(List.of(initials.clause())));
            without(surname).forEach(other -> queries.add(query(List.of(surname, other), WordKeys::sounding)));
        }
        return queries;
    }

    /** One word has a consonant more, fewer or other. */
    List<NameQuery> otherConsonants() {
        Transliteration transliteration = query.transliteration();
        Questions.Forms neighbours = (keys, word, asPrefix) -> word.soundKeys().stream()
                .limit(NEIGHBOURED_KEYS)
                .forEach(key -> transliteration.neighbours(key).forEach(keys::sound));
        return words.stream()
                .filter(i -> !query.word(i).isInitial())
                .map(varied -> varying(varied, neighbours, WordKeys::sounding))
                .toList();
    }

    /** Any name with one of the words. */
    List<NameQuery> singleWords() {
        List<NameQuery> queries = new ArrayList<>();
        for (int i : words.size() > 1 ? words : List.<Integer>of()) {
            if (query.word(i).folded().length() > MIN_TYPO_LENGTH) {
                queries.add(query(List.of(i), WordKeys::romanised));
                queries.add(query(List.of(i), WordKeys::sounding));
            }
        }
        return queries;
    }

    private List<Integer> without(int position) {
        return words.stream().filter(i -> i != position).toList();
    }

    private NameQuery query(List<Integer> positions, Questions.Forms forms) {
        Questions.Forms orTranslated = (keys, word, asPrefix) -> {
            forms.add(keys, word, asPrefix);
            word.translations().forEach(other -> keys.spelling(other, false));
        };
        return close.within(
                positions.stream().map(i -> close.clause(i, orTranslated)).toList());
    }

    /** Respellings among the names that only their sounds can find, which a crowd of Latin ones would hide. */
    NameQuery respeltInOtherScripts() {
        return new NameQuery(List.of(NameQuery.AnyOf.keys(WordKeys.UNCERTAIN)))
                .and(respellings().clauses());
    }

    /** Of these names, those with just as many words as the query. Short keys find too many others. */
    NameQuery asLong(NameQuery names) {
        return names.and(List.of(NameQuery.AnyOf.keys(WordKeys.count(query.essentialCount()))));
    }

    /** The varied word comes last, so that an engine need not look up its many forms if another word is missing. */
    private NameQuery varying(int varied, Questions.Forms itsForms, Questions.Forms others) {
        return query(without(varied), others).and(List.of(close.clause(varied, itsForms)));
    }
}
