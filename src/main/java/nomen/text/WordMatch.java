package nomen.text;

import nomen.Internal;

/**
 * Words of a query that stand for words of a name. Each side is usually one word.
 *
 * @param cost the doubt that the difference raises, where 100 is one quite different letter. For a transliterated
 *     word, which raises none, the number of rare readings that it needs.
 */
public record WordMatch(Name.Span query, Name.Span name, Kind kind, int cost) {
    public enum Kind {
        SAME(Quality.EXACT),
        TRANSLITERATED(Quality.TRANSLITERATED),
        /** The query has the start of the name's word. */
        PREFIX(Quality.PARTIAL),
        /** The name has only the initial of the query's word. */
        ABBREVIATED(Quality.PARTIAL),
        SIMILAR(Quality.FUZZY),
        /** One is the usual abbreviation of the other, or they are one number in two notations. */
        EQUIVALENT(Quality.EXACT),
        /** A generic word, such as "university", in another language. */
        TRANSLATED(Quality.PARTIAL);

        private final Quality quality;

        Kind(Quality quality) {
            this.quality = quality;
        }

        public Quality quality() {
            return quality;
        }
    }

    /** Whether the words are one letter apart, whatever they sound like. */
    @Internal
    public boolean isOneSlip() {
        return kind == Kind.SIMILAR
                && Typos.count(query.word().folded(), name.word().folded(), false, 1) == 1;
    }

    int doubt() {
        return kind == Kind.TRANSLITERATED ? 0 : cost;
    }

    boolean isAsTyped() {
        String typed = query.word().text();
        String found = name.word().text();
        if (typed.indexOf('\'') >= 0 || found.indexOf('\'') >= 0) {
            typed = typed.replace("'", "");
            found = found.replace("'", "");
        }
        return kind == Kind.PREFIX ? found.startsWith(typed) : found.equals(typed);
    }
}
