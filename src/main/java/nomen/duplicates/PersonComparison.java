package nomen.duplicates;

import java.util.List;
import java.util.function.ToIntFunction;
import nomen.text.Word;
import nomen.text.WordComparison;
import org.jspecify.annotations.Nullable;

/** Compares two persons' names. Not thread-safe. */
final class PersonComparison {
    /** Up to this, a difference is one of spelling. Maria and Mario, or Ivan and Ivana, are above it. */
    private static final int RESPELLING = 20;

    private static final int SLIP = 50;
    private static final int RARE = 4;
    private static final int COMMON = 30;

    private final WordComparison words;
    private final ToIntFunction<PersonName> commonness;

    PersonComparison(WordComparison words, ToIntFunction<PersonName> commonness) {
        this.words = words;
        this.commonness = commonness;
    }

    /** The strongest agreement between any two names; null if there is none. */
    @Nullable
    Agreement compare(Profile one, Profile other) {
        PersonName first = one.personNames().get(0);
        PersonName second = other.personNames().get(0);
        Agreement best = compare(first, second);
        if (best != null && best.level() == Agreement.Level.SAME) {
            return best;
        }
        // John and James Smith do not agree by way of a variant "Smith, J.".
        boolean relatives = best == null
                && !first.surname().isEmpty()
                && !second.surname().isEmpty()
                && words.cost(first.surname().get(0), second.surname().get(0)) == 0;
        for (PersonName a : one.personNames()) {
            for (PersonName b : other.personNames()) {
                boolean abridged = (a.isVariant() && isAbridged(a)) || (b.isVariant() && isAbridged(b));
                if (!abridged || (!relatives && a.isVariant() != b.isVariant() && isAbridged(a) && isAbridged(b))) {
                    best = Agreement.stronger(best, compare(a, b));
                }
            }
        }
        return best;
    }

    private static boolean isAbridged(PersonName name) {
        return name.words().stream().filter(word -> !word.isInitial()).count() < 2
                || (!name.surname().isEmpty() && name.forenames().stream().allMatch(Word::isInitial));
    }

    private @Nullable Agreement compare(PersonName one, PersonName other) {
        boolean inOrder = one.words().size() <= other.words().size();
        PersonName shorter = inOrder ? one : other;
        PersonName longer = inOrder ? other : one;
        List<Word> rest = longer.words();
        int spelling = 0;
        boolean initials = false;
        boolean surnames = false;
        List<Word> own = shorter.words();
        for (Word word : own) {
            Word partner = closest(word, rest);
            if (partner == null) {
                return null;
            }
            int cost = words.cost(word, partner);
            boolean inSurname =
                    shorter.surname().contains(word) || longer.surname().contains(partner);
            if (cost == WordComparison.INITIAL && inSurname) {
                return null;
            }
            surnames |= (shorter.surname().isEmpty() || shorter.surname().contains(word))
                    && (longer.surname().isEmpty() || longer.surname().contains(partner));
            initials |= cost == WordComparison.INITIAL;
            spelling += Math.max(0, cost);
            rest.remove(partner);
        }
        boolean lacksForename = !rest.isEmpty()
                && (own.size() < 2
                        || (!longer.forenames().isEmpty()
                                && rest.contains(longer.forenames().get(0))
                                && !longer.forenames().get(0).isInitial()));
        if (own.isEmpty()
                || spelling > SLIP
                || (!surnames && (initials || spelling > 0 || !rest.isEmpty()))
                || rest.stream().anyMatch(word -> word.folded().matches("[ivx]{2,}"))) {
            return null;
        }
        boolean vague = lacksForename || (initials && (isAbridged(one) || isAbridged(other)));
        Agreement.Level level = vague
                ? Agreement.Level.INITIALS
                : spelling > 0
                        ? Agreement.Level.RESPELT
                        : initials || !rest.isEmpty() ? Agreement.Level.FULLER : Agreement.Level.SAME;
        return weigh(one, other, level, spelling, lacksForename || !surnames);
    }

    private @Nullable Word closest(Word word, List<Word> others) {
        Word best = null;
        int least = SLIP + 2;
        for (Word other : others) {
            int cost = words.cost(word, other);
            int rank = cost == WordComparison.INITIAL ? SLIP + 1 : cost;
            if (rank < least && cost <= SLIP) {
                best = other;
                least = rank;
            }
        }
        return best;
    }

    /** The vaguer and the more common a name, the more it needs beside it. No date makes a different name the same. */
    private Agreement weigh(PersonName one, PersonName other, Agreement.Level level, int spelling, boolean shaky) {
        int fits = Math.max(commonness.applyAsInt(one), commonness.applyAsInt(other));
        boolean bothVariants = one.isVariant() && other.isVariant();
        boolean weak = shaky
                || bothVariants
                || spelling > RESPELLING
                || (level != Agreement.Level.SAME && fits > (level == Agreement.Level.INITIALS ? RARE - 1 : 2 * RARE));
        int needs = spelling > RESPELLING && fits > RARE ? 2 : weak ? 1 : 0;
        int suffices = spelling > RESPELLING || shaky || bothVariants
                ? 3
                : level == Agreement.Level.INITIALS || fits > COMMON ? 2 : 1;
        return new Agreement(
                level,
                one.isVariant() || other.isVariant(),
                level.describe(one.point(), other.point()),
                needs,
                suffices,
                fits);
    }

    static void weighGenerations(Profile one, Profile other, Evidence evidence) {
        String first = one.personNames().get(0).generation();
        String second = other.personNames().get(0).generation();
        if (first != null && second != null && !first.equals(second)) {
            evidence.conflict("one is the " + first + " and the other the " + second);
        } else if ((first == null) != (second == null) && evidence.confirmation() == 0) {
            evidence.doubt("only one is marked as the " + (first == null ? second : first));
        }
    }
}
