package nomen.text;

import nomen.Internal;
import org.jspecify.annotations.Nullable;

/** Compares words of two headings, where neither is a query and neither is unfinished. Not thread-safe. */
public final class WordComparison {
    /** The cost of a pair in which one word is only an initial. */
    public static final int INITIAL = -1;

    public static final int UNLIKE = 1000;

    /** Words that differ more are {@link #UNLIKE}. */
    private static final int MAX_COST = 70;

    private final WordMatcher matcher;

    /** The same few words meet again and again within a block of records. */
    private final @Nullable Known[] known = new Known[1 << 12];

    private record Known(Word one, Word other, int cost) {}

    public WordComparison(NameAnalyzer analyzer) {
        matcher = new WordMatcher(analyzer.transliteration(), MAX_COST);
    }

    /** 0 for one word in any script or romanisation, {@link #INITIAL}, or the doubt that their difference raises. */
    public int cost(Word one, Word other) {
        if (one.folded().equals(other.folded())) {
            return 0;
        }
        int slot = (31 * one.text().hashCode() + other.text().hashCode()) & (known.length - 1);
        Known pair = known[slot];
        if (pair == null || !pair.one().equals(one) || !pair.other().equals(other)) {
            pair = new Known(one, other, compare(one, other));
            known[slot] = pair;
        }
        return pair.cost();
    }

    /** Whether two words read alike when the second is read as its language reads it. */
    @Internal
    public boolean readAlike(Word one, Word other, String language) {
        WordMatch match = matcher.match(new Name.Span(0, 0, one), new Name.Span(0, 0, other), false, language);
        return match != null && match.doubt() == 0;
    }

    private int compare(Word one, Word other) {
        boolean swapped = other.isInitial();
        Name.Span first = new Name.Span(0, 0, swapped ? other : one);
        WordMatch match = matcher.match(first, new Name.Span(0, 0, swapped ? one : other), false, null);
        return match == null ? UNLIKE : match.kind() == WordMatch.Kind.PREFIX ? INITIAL : match.doubt();
    }
}
