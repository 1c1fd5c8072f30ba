package nomen.identity;

import java.util.ArrayList;
import java.util.List;
import nomen.text.Word;
import nomen.text.WordComparison;

/** Says how two persons' names differ, when they do not have the same words. */
final class PersonDifference {
    /** Up to this, a difference is one of spelling. Maria and Mario, or Ivan and Ivana, are above it. */
    private static final int RESPELLING = 20;

    private static final int SLIP = 50;

    private final Pair pair;
    private final PersonName shorter;
    private final PersonName longer;
    /** For each word of the shorter name, its position in the longer. */
    private final List<Integer> partners = new ArrayList<>();

    private int spelling;
    private boolean initials;

    private PersonDifference(Pair pair, PersonName one, PersonName other) {
        int order = Integer.compare(one.words().size(), other.words().size());
        boolean first = (order == 0 ? one.toString().compareTo(other.toString()) : order) <= 0;
        this.pair = pair;
        this.shorter = first ? one : other;
        this.longer = first ? other : one;
    }

    static List<Reason> of(Pair pair, Form asked, Form found) {
        PersonName one = PersonName.of(asked);
        PersonName other = PersonName.of(found);
        List<Reason> reasons = new PersonDifference(pair, one, other).reasons();
        if (reasons.isEmpty()) {
            reasons = new PersonDifference(pair, untitled(pair, one), untitled(pair, other)).reasons();
        }
        return reasons.isEmpty() ? List.of(pair.reason(Part.NAME, Fit.DIFFERS)) : reasons;
    }

    /** "M. Scribe" may be Monsieur Scribe. */
    private static PersonName untitled(Pair pair, PersonName name) {
        boolean titled = name.words().size() == 2
                && !name.forenames().isEmpty()
                && pair.vocabulary().isTitle(name.forenames().get(0));
        return !titled
                ? name
                : new PersonName(name.surname().isEmpty() ? name.forenames().subList(1, 2) : name.surname(), List.of());
    }

    /** Empty if they are quite different names. */
    private List<Reason> reasons() {
        if (shorter.words().isEmpty() || !pairWords() || spelling > SLIP) {
            return List.of();
        }
        boolean extra = longer.words().size() > partners.size();
        List<Reason> reasons = new ArrayList<>(2);
        if (!sharesSurname()) {
            return initials || spelling > 0 || extra
                    ? List.of()
                    : List.of(pair.reason(Part.ENTRY, Fit.SLIP), pair.reason(Part.ORDER, Fit.SLIP));
        }
        if (!keepsOrder()) {
            reasons.add(pair.reason(Part.ORDER, extra || spelling > 0 ? Fit.DIFFERS : Fit.SLIP));
        }
        if (spelling > 0) {
            reasons.add(pair.reason(spelling > RESPELLING ? Part.LETTER : Part.SPELLING, Fit.SLIP));
        }
        if (extra && lacksForename()) {
            reasons.add(pair.reason(Part.FORENAME, Fit.UNCONFIRMED));
        } else if (initials && (shorter.isAbridged() || longer.isAbridged())) {
            reasons.add(pair.reason(Part.INITIALS, Fit.UNCONFIRMED));
        } else if (initials || extra) {
            reasons.add(pair.reason(Part.FULLER_FORM, Fit.UNCONFIRMED));
        }
        return reasons.isEmpty() ? List.of(pair.reason(Part.SPELLING, Fit.UNCONFIRMED)) : reasons;
    }

    /** False if a word of the shorter name has no partner. */
    private boolean pairWords() {
        List<Word> own = shorter.words();
        List<Word> theirs = longer.words();
        for (int i = 0; i < own.size(); i++) {
            int partner = closest(own.get(i), theirs);
            if (partner < 0) {
                return false;
            }
            int cost = pair.spellings().cost(own.get(i), theirs.get(partner));
            if (cost == WordComparison.INITIAL
                    && (i < shorter.surname().size()
                            || partner < longer.surname().size())) {
                return false;
            }
            initials |= cost == WordComparison.INITIAL;
            spelling += Math.max(differInGender(own.get(i), theirs.get(partner)) ? RESPELLING + 1 : 0, cost);
            partners.add(partner);
        }
        return true;
    }

    /** English may read an a as o, but at the end of a name the two tell a woman from a man. */
    private static boolean differInGender(Word one, Word other) {
        String first = one.folded();
        String second = other.folded();
        return !one.isInitial()
                && !other.isInitial()
                && ((first.endsWith("a") && second.endsWith("o")) || (first.endsWith("o") && second.endsWith("a")));
    }

    private int closest(Word word, List<Word> others) {
        int best = -1;
        int least = SLIP + 2;
        for (int j = 0; j < others.size(); j++) {
            int cost = partners.contains(j)
                    ? WordComparison.UNLIKE
                    : pair.spellings().cost(word, others.get(j));
            int rank = cost == WordComparison.INITIAL ? SLIP + 1 : cost;
            if (rank < least && cost <= SLIP) {
                best = j;
                least = rank;
            }
        }
        return best;
    }

    private boolean sharesSurname() {
        for (int i = 0; i < partners.size(); i++) {
            if ((shorter.surname().isEmpty() || i < shorter.surname().size())
                    && (longer.surname().isEmpty()
                            || partners.get(i) < longer.surname().size())) {
                return true;
            }
        }
        return false;
    }

    /** Whether the words follow each other alike, wherever each name starts. */
    private boolean keepsOrder() {
        int turns = 0;
        for (int i = 0; i < partners.size(); i++) {
            turns += partners.get(i) > partners.get((i + 1) % partners.size()) ? 1 : 0;
        }
        return turns <= 1;
    }

    private boolean lacksForename() {
        return partners.size() < 2
                || (!longer.forenames().isEmpty()
                        && !partners.contains(longer.surname().size())
                        && !longer.forenames().get(0).isInitial());
    }
}
