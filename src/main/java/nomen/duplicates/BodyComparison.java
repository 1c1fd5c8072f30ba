package nomen.duplicates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nomen.authority.EntityType;
import nomen.text.Word;
import nomen.text.WordComparison;
import org.jspecify.annotations.Nullable;

/** Compares the names of bodies, meetings, places, works and terms. Not thread-safe. */
final class BodyComparison {
    private static final int RESPELLING = 20;
    private static final int SLIP = 50;
    private static final int LONG_WORD = 7;
    private static final int PLACE_SPELLING = 70;

    private final WordComparison words;

    BodyComparison(WordComparison words) {
        this.words = words;
    }

    /** The strongest agreement between any two names, with what their qualifiers add to the evidence; or null. */
    @Nullable
    Agreement compare(Profile one, Profile other, Evidence evidence) {
        Agreement best = null;
        for (BodyName a : one.bodyNames()) {
            for (BodyName b : other.bodyNames()) {
                if (counts(a, one, b) && counts(b, other, a)) {
                    best = Agreement.stronger(best, compare(a, b));
                }
            }
        }
        if (best != null) {
            weighNumbers(one.bodyNames().get(0), other.bodyNames().get(0), evidence);
            weighPlaces(one, other, evidence);
        }
        return best;
    }

    /** An acronym, a generic name or a bare subdivision is no evidence, unless it is the heading or has a date or place. */
    private boolean counts(BodyName name, Profile owner, BodyName other) {
        if (name.words().isEmpty() || !name.isVariant()) {
            return !name.words().isEmpty();
        }
        if (name.acronym()) {
            return name.year() > 0 && name.year() == other.year();
        }
        BodyName heading = owner.bodyNames().get(0);
        boolean subdivision = name.words().size() < heading.words().size()
                && missing(name.words(), heading.words()).isEmpty()
                && !missing(heading.words().subList(0, 1), name.words()).isEmpty();
        boolean placed = !name.places().isEmpty() || !name.tail().isEmpty();
        return placed
                || !(name.generic()
                        || (subdivision && (other.isVariant() || other.places().isEmpty())));
    }

    private @Nullable Agreement compare(BodyName one, BodyName other) {
        if (Math.abs(one.words().size() - other.words().size())
                > 3 + one.places().size() + other.places().size()) {
            return null;
        }
        List<Word> onlyFirst = missing(one.core(), all(other));
        List<Word> onlySecond = onlyFirst.size() > 1 ? onlyFirst : missing(other.core(), all(one));
        boolean slip = onlyFirst.size() == 1
                && onlySecond.size() == 1
                && one.core().size() > 2
                && isSlip(onlyFirst.get(0), onlySecond.get(0));
        if (!slip && !(onlyFirst.isEmpty() && onlySecond.isEmpty())) {
            return null;
        }
        boolean unexplainedTail = isUnexplained(one.tail(), other) || isUnexplained(other.tail(), one);
        if (unexplainedTail
                && (one.core().size() < 3 || one.generic() || one.point().type() == EntityType.WORK)) {
            return null;
        }
        Agreement.Level level =
                slip ? Agreement.Level.RESPELT : unexplainedTail ? Agreement.Level.FULLER : Agreement.Level.SAME;
        boolean bothVariants = one.isVariant() && other.isVariant();
        boolean vague = one.acronym() || one.generic() || other.generic();
        boolean unequallyPlaced = (one.places().isEmpty() && one.tail().isEmpty())
                != (other.places().isEmpty() && other.tail().isEmpty());
        int needs = (bothVariants && one.core().size() < 3)
                        || (vague && (unequallyPlaced || one.isVariant() || other.isVariant()))
                ? 1
                : 0;
        return new Agreement(
                level,
                one.isVariant() || other.isVariant(),
                level.describe(one.point(), other.point()),
                needs,
                slip || one.isVariant() || other.isVariant() || one.acronym() ? 2 : 1,
                0);
    }

    private boolean isUnexplained(List<Word> tail, BodyName other) {
        return !tail.isEmpty()
                && missing(tail, all(other)).size() == tail.size()
                && other.tail().isEmpty()
                && other.places().isEmpty();
    }

    private boolean isSlip(Word one, Word other) {
        return Math.min(one.folded().length(), other.folded().length()) >= LONG_WORD
                && one.folded().regionMatches(0, other.folded(), 0, LONG_WORD - 2)
                && (words.cost(one, other) <= SLIP || one.folded().regionMatches(0, other.folded(), 0, LONG_WORD + 2));
    }

    private static List<Word> all(BodyName name) {
        return Stream.concat(name.words().stream(), name.places().stream()).toList();
    }

    private List<Word> missing(List<Word> wanted, List<Word> among) {
        List<Word> missing = new ArrayList<>(0);
        for (int i = 0; i < wanted.size() && missing.size() <= 3; i++) {
            Word word = wanted.get(i);
            boolean there = among.stream().anyMatch(other -> other.folded().equals(word.folded()))
                    || among.stream()
                            .anyMatch(other -> Math.abs(words.cost(word, other) - RESPELLING / 2) <= RESPELLING / 2);
            if (!there) {
                missing.add(word);
            }
        }
        return missing;
    }

    private static void weighNumbers(BodyName one, BodyName other, Evidence evidence) {
        weigh("number", one.number(), other.number(), evidence);
        weigh("year", one.year(), other.year(), evidence);
        if ((one.number() + one.year() == 0) != (other.number() + other.year() == 0)) {
            evidence.doubt("only one has a number or year, so the other may be the whole series");
        }
    }

    private static void weigh(String what, int one, int other, Evidence evidence) {
        if (one > 0 && other > 0 && one == other) {
            evidence.confirm(1, "the same " + what + ", " + one);
        } else if (one > 0 && other > 0) {
            evidence.conflict("different " + what + "s, " + one + " and " + other);
        }
    }

    /** Catalogues name a place in their own language, so any likeness among the names of both records will do. */
    private void weighPlaces(Profile one, Profile other, Evidence evidence) {
        List<Word> first = places(one.bodyNames().get(0));
        List<Word> second = places(other.bodyNames().get(0));
        if (first.isEmpty() || second.isEmpty()) {
            return;
        }
        if (missing(first.subList(0, 1), second).isEmpty()
                && missing(second.subList(0, 1), first).isEmpty()) {
            evidence.confirm(1, "the same qualifier, " + first.get(0));
        } else if (isMentioned(first.get(0), other) || isMentioned(second.get(0), one) || evidence.confirmation() > 1) {
            evidence.note("the qualifiers " + first + " and " + second + " may name one place");
        } else {
            evidence.conflict("different qualifiers, " + first + " and " + second);
        }
    }

    private static List<Word> places(BodyName name) {
        return name.places().isEmpty() ? name.tail() : name.places();
    }

    private boolean isMentioned(Word place, Profile profile) {
        return profile.bodyNames().stream().flatMap(name -> all(name).stream()).anyMatch(word -> {
            int cost = word.isInitial() ? WordComparison.UNLIKE : words.cost(place, word);
            return cost == 0
                    || (cost > 0 && cost <= PLACE_SPELLING && word.folded().regionMatches(0, place.folded(), 0, 3))
                    || word.folded().regionMatches(0, place.folded(), 0, 4);
        });
    }
}
