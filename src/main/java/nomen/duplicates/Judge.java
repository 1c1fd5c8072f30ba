package nomen.duplicates;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Link;
import nomen.authority.Role;
import nomen.authority.TextualReference;
import nomen.identity.Comparison;
import nomen.identity.Fit;
import nomen.identity.Part;
import nomen.identity.PersonName;
import nomen.search.AuthorityFile;
import org.jspecify.annotations.Nullable;

/** Gives the verdict on a pair of records. Not thread-safe. */
final class Judge {
    private final AuthorityFile file;
    private final NamePairs pairs;
    private final Notes notes;

    /** {@code commonness} tells how many records a name fits. */
    Judge(AuthorityFile file, ToIntFunction<PersonName> commonness) {
        this.file = file;
        this.pairs = new NamePairs(file.headings(), commonness);
        this.notes = new Notes(file.rules());
    }

    /** Null if the two have nothing to do with each other, or are namesakes and those are not wanted. Not yet in words. */
    @Nullable
    Assessment assess(Profile one, Profile other, boolean namesakes) {
        if (one.family() != other.family() || (!namesakes && areKnownApart(one, other))) {
            return null;
        }
        Comparison headings = pairs.compare(
                one.heading().heading().with(one.particulars()),
                other.heading().heading().with(other.particulars()));
        Evidence evidence = new Evidence();
        evidence.weigh(headings, one.authority().type());
        if (!evidence.isIdentified() && (evidence.isUnrelated() || (evidence.hasConflict() && !namesakes))) {
            return null;
        }
        NameEvidence names = pairs.best(one, other, headings);
        if (names != null) {
            notes.weigh(one.authority(), other.authority(), evidence);
        }
        if (!evidence.isIdentified() && verdict(names, evidence) == Verdict.SAME) {
            // Only now, since staff notes are read from the index.
            Stream.of(one.authority(), other.authority())
                    .filter(authority -> notes.warnOfDouble(authority, file.record(authority.id())))
                    .forEach(authority -> evidence.doubt("warning", authority.id()));
        }
        Verdict verdict = verdict(names, evidence);
        if (verdict == null
                || (verdict == Verdict.NAMESAKE && !namesakes)
                || pointsTo(one.authority(), other.authority())
                || pointsTo(other.authority(), one.authority())) {
            return null;
        }
        List<Ground> grounds = new ArrayList<>(
                names == null ? List.of(Ground.of(Ground.Stance.AGAINST, "other-names")) : names.grounds());
        if (names != null && names.commonness() > 0) {
            grounds.add(Ground.of(Ground.Stance.NEUTRAL, names.commonness() <= NameEvidence.RARE ? "rare" : "common"));
        }
        grounds.addAll(evidence.grounds());
        grounds.addAll(Notes.grounds(one.authority()));
        grounds.addAll(Notes.grounds(other.authority()));
        return Assessment.of(verdict, score(verdict, names, evidence), grounds);
    }

    /** Most pairs in a block are told apart by their dates, before any name is compared. */
    private boolean areKnownApart(Profile one, Profile other) {
        Comparison known = file.headings().compare(one.particulars(), other.particulars());
        return known.fit() == Fit.DIFFERS && !known.has(Part.IDENTIFIER, Fit.SAME);
    }

    private static @Nullable Verdict verdict(@Nullable NameEvidence names, Evidence evidence) {
        if (names == null) {
            return evidence.isIdentified() && !evidence.hasConflict() ? Verdict.POSSIBLE : null;
        }
        if (evidence.hasConflict()) {
            boolean oneName = names.level() == NameEvidence.Level.SAME
                    || (names.needs() == 0 && names.level() != NameEvidence.Level.RESPELT);
            return evidence.isIdentified() ? Verdict.POSSIBLE : oneName ? Verdict.NAMESAKE : null;
        }
        if (evidence.confirmation() < names.needs()) {
            return null;
        }
        return evidence.confirmation() >= names.suffices() && !evidence.hasDoubt() ? Verdict.SAME : Verdict.POSSIBLE;
    }

    private static double score(Verdict verdict, @Nullable NameEvidence names, Evidence evidence) {
        int closeness = names == null ? 0 : names.level().closeness() + (names.byVariant() ? 0 : 1);
        int rarity = names == null ? 0 : Math.max(0, 10 - names.commonness() / 2);
        int confirmation = Math.min(evidence.confirmation(), 3);
        int hundredths = switch (verdict) {
            case SAME -> 90 + closeness + 2 * confirmation;
            case POSSIBLE ->
                50
                        + 3 * closeness
                        + rarity
                        + 4 * confirmation
                        + (evidence.hasDoubt() || evidence.hasConflict() ? 0 : 5);
            case NAMESAKE -> 10 + 5 * closeness + 5 * confirmation;
        };
        return hundredths / 100.0;
    }

    /** Records that a cataloguer has linked are known to be two. */
    private boolean pointsTo(Authority from, Authority to) {
        if (!from.source().equals(to.source())) {
            return false;
        }
        Stream<Link> traced = from.accessPoints().stream()
                .filter(point -> point.role() == Role.RELATED || point.role() == Role.PARALLEL)
                .map(AccessPoint::link);
        return Stream.concat(traced, from.textualReferences().stream().map(TextualReference::target))
                .map(link -> file.resolve(from.source(), link))
                .anyMatch(target -> target != null && target.id().equals(to.id()));
    }
}
