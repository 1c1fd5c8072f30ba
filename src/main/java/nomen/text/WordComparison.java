package nomen.text;

/** Compares words of two headings, where neither is a query and neither is unfinished. Not thread-safe. */
public final class WordComparison {
    /** The cost of a pair in which one word is only an initial. */
    public static final int INITIAL = -1;

    public static final int UNLIKE = 1000;

    private final WordMatcher matcher;

    public WordComparison(NameAnalyzer analyzer) {
        matcher = new WordMatcher(analyzer.transliteration(), true);
    }

    /** 0 for one word in any script or romanisation, {@link #INITIAL}, or the doubt that their difference raises. */
    public int cost(Word one, Word other) {
        if (one.folded().equals(other.folded())) {
            return 0;
        }
        boolean swapped = other.isInitial();
        Name.Span first = new Name.Span(0, 0, swapped ? other : one);
        WordMatch match = matcher.match(first, new Name.Span(0, 0, swapped ? one : other), false, null);
        return match == null ? UNLIKE : match.kind() == WordMatch.Kind.PREFIX ? INITIAL : match.doubt();
    }
}
