package nomen.duplicates;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import nomen.authority.EntityType;
import nomen.identity.Agreement;
import nomen.identity.BodyName;
import nomen.identity.Comparison;
import nomen.identity.Fit;
import nomen.identity.Heading;
import nomen.identity.Headings;
import nomen.identity.Part;
import nomen.identity.PersonName;
import nomen.identity.Reason;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/** Finds the two names of two records that speak most for their being one. */
final class NamePairs {
    private final Headings headings;
    private final ToIntFunction<PersonName> commonness;

    /** {@code commonness} tells how many records a name fits. */
    NamePairs(Headings headings, ToIntFunction<PersonName> commonness) {
        this.headings = headings;
        this.commonness = commonness;
    }

    /**
     * Null if no two names fit.
     *
     * @param ofHeadings how the two records' headings compare
     */
    @Nullable
    NameEvidence best(Profile one, Profile other, Comparison ofHeadings) {
        NameEvidence best = weigh(one.heading(), other.heading(), ofHeadings, one.isPerson());
        if (best != null && best.level() == NameEvidence.Level.SAME) {
            return best;
        }
        // John and James Smith do not agree by way of a variant "Smith, J.".
        boolean relatives = best == null && one.isPerson() && haveOneSurname(one.heading(), other.heading());
        for (Profile.Name a : one.names()) {
            for (Profile.Name b : other.names()) {
                boolean counts = one.isPerson()
                        ? personsCount(a, b, relatives)
                        : bodyCounts(a, one, b) && bodyCounts(b, other, a);
                // Two works of one author often share a generic variant.
                counts &= one.family() != EntityType.WORK || !a.isVariant() || !b.isVariant();
                if (counts && !(a.equals(one.heading()) && b.equals(other.heading()))) {
                    Comparison comparison = compare(a.heading(), b.heading());
                    boolean apart = !comparison
                            .only(reason -> reason.fit() == Fit.DIFFERS
                                    && !reason.part().isOfLife())
                            .reasons()
                            .isEmpty();
                    NameEvidence evidence = apart ? null : weigh(a, b, comparison, one.isPerson());
                    if (evidence != null && relatives && (shortens(a, one) || shortens(b, other))) {
                        Reason difference = requireNonNull(ofHeadings.ofName().decisive());
                        evidence =
                                evidence.doubted(Ground.of(Ground.Stance.DOUBT, difference), NameEvidence.IDENTIFIER);
                    }
                    best = NameEvidence.stronger(best, evidence);
                }
            }
        }
        return best;
    }

    /** Whether a variant leaves out or abridges a forename of its record's heading, which may be the one that differs. */
    private boolean shortens(Profile.Name name, Profile owner) {
        return name.isVariant()
                && letters(name) < letters(owner.heading())
                && compare(name.heading(), owner.heading().heading()).ofName().agreement() == Agreement.UNCONFIRMED;
    }

    private static int letters(Profile.Name name) {
        return name.person().words().stream()
                .mapToInt(word -> word.folded().length())
                .sum();
    }

    /** Neither record is the asker, so what only one has is not held against them. */
    Comparison compare(Heading one, Heading other) {
        Comparison comparison = headings.compare(one, other);
        return comparison.has(Part.CHARACTERS, Fit.OMITTED) ? headings.compare(other, one) : comparison;
    }

    private @Nullable NameEvidence weigh(Profile.Name one, Profile.Name other, Comparison comparison, boolean persons) {
        Comparison names = comparison.ofName();
        // A letter may sound like a syllable, but initials are no spelling of a whole name.
        boolean bySound =
                persons && (names.has(Part.SPELLING) || names.has(Part.LETTER)) && one.isLetters() != other.isLetters();
        if (names.fit() == Fit.DIFFERS || bySound) {
            return null;
        }
        return persons
                ? NameEvidence.ofPersons(
                        one,
                        other,
                        names,
                        Math.max(commonness.applyAsInt(one.person()), commonness.applyAsInt(other.person())))
                : NameEvidence.ofBodies(one, other, names);
    }

    private static boolean haveOneSurname(Profile.Name one, Profile.Name other) {
        List<Word> own = one.person().surname();
        List<Word> theirs = other.person().surname();
        return !own.isEmpty()
                && !theirs.isEmpty()
                && (own.get(0).folded().equals(theirs.get(0).folded())
                        || !Collections.disjoint(
                                own.get(0).spellingKeys(false), theirs.get(0).spellingKeys(false)));
    }

    /** An abridged variant is evidence only against a heading that is as abridged. */
    private static boolean personsCount(Profile.Name one, Profile.Name other, boolean relatives) {
        boolean first = one.isAbridged();
        boolean second = other.isAbridged();
        return !((one.isVariant() && first) || (other.isVariant() && second))
                || (!relatives && one.isVariant() != other.isVariant() && first && second);
    }

    /** An acronym, a generic name, or a bare unit or parent is no evidence, unless it is the heading or has a date or place. */
    private static boolean bodyCounts(Profile.Name name, Profile owner, Profile.Name other) {
        BodyName body = name.body();
        if (!name.isVariant() || body.words().isEmpty()) {
            return !name.isVariant();
        }
        if (name.isAcronym()) {
            return body.year() > 0 && body.year() == other.body().year();
        }
        List<String> own = folded(body.words());
        List<String> heading = folded(owner.heading().bodies().get(0).words());
        boolean unit = own.size() < heading.size() && heading.containsAll(own) && !own.contains(heading.get(0));
        boolean parent = own.size() + 1 < heading.size()
                && heading.subList(0, own.size()).equals(own)
                && body.year() == 0;
        return !body.places().isEmpty()
                || !(body.generic()
                        || (parent && !other.body().places().isEmpty())
                        || (unit && (other.isVariant() || other.body().places().isEmpty())));
    }

    private static List<String> folded(List<Word> words) {
        return words.stream().map(Word::folded).toList();
    }
}
