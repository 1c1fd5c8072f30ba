package nomen.text;

import java.util.List;
import nomen.Internal;

/**
 * How a name answers a query.
 *
 * @param doubt the sum of what speaks against it, where 100 is one quite different letter
 * @param accounted whether every word of the query is in the name, rightly spelt
 * @param asTyped whether the matched words have the query's own script and accents
 * @param remoteness how much of the name the query leaves unsaid; only breaks ties
 * @param strayNumbers numbers in the query that the name does not have
 * @param nearlyWhole whether it is the whole name, only respelt or reworded
 */
public record Likeness(
        Quality quality,
        int doubt,
        boolean accounted,
        boolean asTyped,
        int remoteness,
        List<WordMatch> words,
        List<Word> strayNumbers,
        @Internal boolean nearlyWhole) {
    public Likeness(
            Quality quality,
            int doubt,
            boolean accounted,
            boolean asTyped,
            int remoteness,
            List<WordMatch> words,
            List<Word> strayNumbers) {
        this(quality, doubt, accounted, asTyped, remoteness, words, strayNumbers, false);
    }

    /** The doubt of one slip of the fingers in an otherwise exact name. */
    @Internal
    public static final int ONE_SLIP = 48;

    public static final Likeness IDENTICAL = new Likeness(Quality.EXACT, 0, true, true, 0, List.of(), List.of());

    /** This as a fuzzy match, for a query that had to be changed before it matched. */
    public Likeness doubted(int more) {
        return new Likeness(
                Quality.FUZZY,
                doubt + more + (quality.isSameName() ? 0 : more / 2),
                false,
                false,
                remoteness,
                words,
                strayNumbers);
    }
}
