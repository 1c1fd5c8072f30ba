package nomen.text;

import nomen.text.reading.SoundDistance;
import org.jspecify.annotations.Nullable;

/** Decides whether one word of a query stands for one word of a name, and at what cost. Not thread-safe. */
final class WordMatcher {
    /** A name with only an initial fits many people, so a small misspelling explains a query better. */
    private static final int ABBREVIATED_COST = 85;

    private static final int RESPELT_COST = 5;
    private static final int GUESSED_START = 8;
    private static final int TRANSLATED_COST = 4;
    private static final int MIN_TYPO_LENGTH = 4;
    private static final int TWO_TYPOS_LENGTH = 8;

    private final Transliteration transliteration;
    private final SoundDistance distance;
    private final int maxCost;
    private final boolean forgiving;

    /** With a {@code maxCost} of 0, it accepts no misspelling. The lower it is, the faster. */
    WordMatcher(Transliteration transliteration, int maxCost) {
        this.transliteration = transliteration;
        this.distance = new SoundDistance(transliteration.sounds());
        this.maxCost = maxCost;
        this.forgiving = maxCost > 0;
    }

    /** Null if it does not. An unfinished word may be the start of the other. */
    @Nullable
    WordMatch match(Name.Span query, Name.Span name, boolean unfinished, @Nullable String language) {
        Word typed = query.word();
        Word found = name.word();
        boolean open = unfinished || typed.isInitial();
        if (typed.folded().equals(found.folded())) {
            return new WordMatch(query, name, WordMatch.Kind.SAME, 0);
        }

        if (typed.equivalents().contains(found.folded())) {
            return new WordMatch(query, name, WordMatch.Kind.EQUIVALENT, 0);
        }
        if (forgiving && typed.translations().contains(found.folded())) {
            return new WordMatch(query, name, WordMatch.Kind.TRANSLATED, TRANSLATED_COST);
        }
        if (open && found.folded().startsWith(typed.folded())) {
            return new WordMatch(query, name, WordMatch.Kind.PREFIX, 0);
        }
        boolean sameScript = typed.script().equals(found.script());
        // Different characters with one sound are different names, and so are different initials.
        if (typed.isNumber() || found.isNumber() || (sameScript && (typed.isSyllable() || typed.isInitial()))) {
            return null;
        }
        int bit = transliteration.languageBit(language);
        int limit = forgiving && !typed.isInitial() && !found.isInitial() ? limit(typed, found) : 0;

        int typos = forgiving && sameScript ? typos(typed.folded(), found.folded(), unfinished) : SoundDistance.FAR;
        limit = Math.min(limit, typos);
        int cost = distance.between(typed.reading(false), found.reading(false), bit, false, limit);
        cost = cost == 0 && !(isSpeltAs(typed, found) && isSpeltAs(found, typed)) ? RESPELT_COST : cost;
        boolean vowelled = !typed.reading(false).consonantal && !found.reading(false).consonantal;
        if (cost == 0 && vowelled) {
            return new WordMatch(query, name, WordMatch.Kind.TRANSLITERATED, distance.rareReadings());
        }
        if (open) {
            int guessed = forgiving && found.isReadUncertainly() ? GUESSED_START : 0;
            int start = distance.between(
                    typed.reading(true),
                    found.reading(false),
                    bit,
                    true,
                    Math.max(guessed, typed.folded().length() < MIN_TYPO_LENGTH ? 0 : limit / 2));
            if (start == 0 && (vowelled || forgiving)) {
                return new WordMatch(query, name, WordMatch.Kind.PREFIX, 0);
            }
            cost = Math.min(cost, start + RESPELT_COST);
        }
        if (!forgiving) {
            return null;
        }
        if (found.isInitial()) {
            boolean starts = sameScript
                    ? typed.folded().startsWith(found.folded())
                    : distance.between(found.reading(true), typed.reading(false), 0, true, RESPELT_COST)
                            <= RESPELT_COST;
            return starts && !typed.isInitial()
                    ? new WordMatch(query, name, WordMatch.Kind.ABBREVIATED, ABBREVIATED_COST)
                    : null;
        }
        cost = Math.min(cost, typos);
        return cost <= maxCost
                ? new WordMatch(query, name, WordMatch.Kind.SIMILAR, Math.max(RESPELT_COST, cost))
                : null;
    }

    /** Pinyin and Wade-Giles are exact systems: Zhou does not spell 朱, though French would read it so. */
    private static boolean isSpeltAs(Word word, Word other) {
        return !word.script().equals(Scripts.HAN)
                || !other.script().equals(Scripts.LATIN)
                || word.chinese().contains(other.folded());
    }

    /** Longer words may differ more and still be recognised. */
    private int limit(Word one, Word other) {
        int limit = Math.min(maxCost, 8 + 9 * (length(one) + length(other)));
        // Without vowels, more words look alike.
        return one.reading(false).consonantal || other.reading(false).consonantal ? limit * 7 / 8 : limit;
    }

    private static int length(Word word) {
        return word.folded().length()
                * (word.script().equals(Scripts.HAN) ? 3 : word.script().equals(Scripts.JAPANESE) ? 2 : 1);
    }

    private static int typos(String typed, String found, boolean unfinished) {
        int length = unfinished ? typed.length() : Math.max(typed.length(), found.length());
        int most = length >= TWO_TYPOS_LENGTH ? 2 : length >= MIN_TYPO_LENGTH ? 1 : 0;
        int count = Typos.count(typed, found, unfinished, most);
        // People seldom miss the first letter.
        return count > most
                ? SoundDistance.FAR
                : count * count * Likeness.ONE_SLIP / (count == 2 ? 2 : 1)
                        + (count - 1) * 20
                        + (typed.charAt(0) == found.charAt(0) ? 0 : 12);
    }
}
