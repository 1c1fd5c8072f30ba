package nomen.text;

import org.jspecify.annotations.Nullable;

/** Decides whether one word of a query stands for one word of a name. */
final class WordMatcher {
    /** A name with only an initial fits many people, so a small misspelling explains a query better. */
    private static final int ABBREVIATED_COST = 85;

    private WordMatcher() {}

    /** Null if it does not. An unfinished word may be the start of the other. */
    static @Nullable WordMatch match(Name.Span query, Name.Span name, boolean unfinished) {
        Word typed = query.word();
        Word found = name.word();
        if (typed.folded().equals(found.folded())) {
            return new WordMatch(query, name, WordMatch.Kind.SAME, 0);
        }
        if ((unfinished || typed.isInitial()) && found.folded().startsWith(typed.folded())) {
            return new WordMatch(query, name, WordMatch.Kind.PREFIX, 0);
        }
        if (found.isInitial() && typed.folded().startsWith(found.folded())) {
            return new WordMatch(query, name, WordMatch.Kind.ABBREVIATED, ABBREVIATED_COST);
        }
        return null;
    }
}
