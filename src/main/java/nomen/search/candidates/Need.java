package nomen.search.candidates;

import java.util.function.Predicate;

/**
 * When a part of a plan is worth running, given what has been found so far.
 *
 * @param words the same in words, for {@code explain}
 */
record Need(String words, Predicate<Candidates> holds) {
    static final Need ALWAYS = new Need("always", found -> true);
    static final Need CROWDED = new Need("there may be more close names", found -> !found.isComplete());
    static final Need EXPLAINED = new Need("a name has every word", Candidates::isExplained);
    static final Need NO_WHOLE_NAME = new Need("no name is just the query", found -> !found.hasWholeName());
    static final Need WHOLE_WORDS = new Need("the last word is whole", Candidates::hasWholeWords);
    static final Need NAMES_READ = new Need("the words found names", Candidates::hasReadNames);

    static final Need NO_SLIP = new Need("no one unknown word explains it", found -> found.slips() == 0);

    static Need placesLeft(int tier, int places) {
        return new Need("better names leave places", found -> found.before(tier) < places);
    }

    static Need doubtAbove(int doubt) {
        return new Need("the least doubt is above " + doubt, found -> found.leastDoubt() > doubt);
    }

    static Need doubtOtherThan(int doubt) {
        return new Need("the least doubt is not " + doubt, found -> found.leastDoubt() != doubt);
    }

    /** Some name has the query's word at this position, as it was typed. */
    static Need known(int position) {
        return new Need("the word is known", found -> found.isKnown(position));
    }

    static Need unknown(int position) {
        return new Need("the word is unknown", found -> !found.isKnown(position));
    }

    /** Where one unknown word explains the query, only that word is worth varying. */
    static Need suspect(int position) {
        return new Need(
                "no other word explains it", found -> found.slips() == 0 || (found.slips() >>> position & 1) != 0);
    }

    Need and(Need other) {
        return new Need(words + ", and " + other.words, holds.and(other.holds));
    }
}
