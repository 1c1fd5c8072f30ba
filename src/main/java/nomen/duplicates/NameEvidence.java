package nomen.duplicates;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import nomen.Codes;
import nomen.identity.Agreement;
import nomen.identity.Comparison;
import nomen.identity.Fit;
import nomen.identity.Part;
import org.jspecify.annotations.Nullable;

/**
 * What two names are worth as evidence, given how identity says that they fit.
 *
 * @param needs the weight of confirmation without which the pair is not worth a look
 * @param suffices the weight of confirmation that makes them the same
 * @param commonness how many records the vaguer of the two names fits
 */
record NameEvidence(Level level, boolean byVariant, List<Ground> grounds, int needs, int suffices, int commonness) {
    /** Only a shared identifier weighs this much. */
    static final int IDENTIFIER = 5;

    static final int NEVER = Integer.MAX_VALUE;

    /** Among more bearers than this, two may well share a year by chance. */
    static final int RARE = 4;

    enum Level {
        SAME(3),
        FULLER(2),
        REWORDED(2),
        RESPELT(1),
        INITIALS(0);

        private final int closeness;

        Level(int closeness) {
            this.closeness = closeness;
        }

        int closeness() {
            return closeness;
        }

        static Level of(Comparison names) {
            if (names.agrees()) {
                return SAME;
            }
            if (names.has(Part.INITIALS) || names.has(Part.FORENAME)) {
                return INITIALS;
            }
            if (names.has(Part.SPELLING) || names.has(Part.LETTER) || names.has(Part.ACCENTS, Fit.UNCONFIRMED)) {
                return RESPELT;
            }
            return names.has(Part.FULLER_FORM) ? FULLER : REWORDED;
        }
    }

    /** The vaguer and the more common a name, the more it needs beside it. No date makes a different name the same. */
    static NameEvidence ofPersons(Profile.Name one, Profile.Name other, Comparison names, int fits) {
        Level level = Level.of(names);
        boolean bothVariants = one.isVariant() && other.isVariant();
        boolean misspelt = names.has(Part.LETTER);
        boolean shaky = names.has(Part.FORENAME) || names.has(Part.ORDER) || bothVariants;
        boolean weak =
                shaky || misspelt || (level != Level.SAME && fits > (level == Level.INITIALS ? RARE - 1 : 2 * RARE));
        int suffices = names.agreement() == Agreement.DIFFERS
                ? NEVER
                : shaky || level == Level.INITIALS || level == Level.RESPELT
                        ? IDENTIFIER
                        : level != Level.SAME || fits > RARE ? 2 : 1;
        NameEvidence evidence = of(level, one, other, misspelt && fits > RARE ? 2 : weak ? 1 : 0, suffices, fits);
        return one.isOtherIdentity() || other.isOtherIdentity()
                ? evidence.doubted(Ground.of(Ground.Stance.DOUBT, "pseudonym"), NEVER)
                : evidence;
    }

    static NameEvidence ofBodies(Profile.Name one, Profile.Name other, Comparison names) {
        boolean variant = one.isVariant() || other.isVariant();
        boolean vague = one.isAcronym()
                || other.isAcronym()
                || one.body().generic()
                || other.body().generic();
        boolean placed =
                !one.body().places().isEmpty() && !other.body().places().isEmpty();
        boolean unequallyPlaced =
                one.body().places().isEmpty() != other.body().places().isEmpty();
        boolean slight =
                (one.isVariant() && other.isVariant() && one.body().words().size() < 3)
                        || (vague && (unequallyPlaced || variant));
        int suffices = names.agreement() == Agreement.DIFFERS ? NEVER : !names.agrees() || variant || vague ? 2 : 1;
        return of(Level.of(names), one, other, slight && !placed ? 1 : 0, suffices, 0);
    }

    private static NameEvidence of(
            Level level, Profile.Name one, Profile.Name other, int needs, int suffices, int fits) {
        return new NameEvidence(
                level,
                one.isVariant() || other.isVariant(),
                List.of(Ground.of(
                        level == Level.SAME ? Ground.Stance.FOR : Ground.Stance.DOUBT,
                        "names",
                        Ground.term("names-" + Codes.of(level)),
                        Ground.term(Codes.of(one.point().role())),
                        one.point().text(),
                        Ground.term(Codes.of(other.point().role())),
                        other.point().text())),
                needs,
                suffices,
                fits);
    }

    /** The same with a doubt that only so much confirmation outweighs. */
    NameEvidence doubted(Ground doubt, int weight) {
        List<Ground> all = Stream.concat(grounds.stream(), Stream.of(doubt)).toList();
        return new NameEvidence(level, byVariant, all, needs, Math.max(suffices, weight), commonness);
    }

    static @Nullable NameEvidence stronger(@Nullable NameEvidence one, @Nullable NameEvidence other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        int order = Comparator.comparingInt(NameEvidence::needs)
                .thenComparingInt(NameEvidence::suffices)
                .thenComparing(NameEvidence::level)
                .compare(one, other);
        return order <= 0 ? one : other;
    }
}
