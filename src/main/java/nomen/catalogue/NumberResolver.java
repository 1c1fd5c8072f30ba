package nomen.catalogue;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Identifier;
import nomen.authority.Identity;
import nomen.authority.Numbering;
import nomen.authority.Role;
import nomen.identity.Comparison;
import nomen.identity.Fit;
import nomen.identity.Headings;
import nomen.identity.Part;
import nomen.identity.Particulars;
import nomen.identity.Reason;
import nomen.search.AuthorityFile;
import nomen.search.Entities;
import nomen.search.Fate;
import nomen.search.Scope;
import nomen.search.entity.Bearer;
import nomen.search.entity.Bearers;
import org.jspecify.annotations.Nullable;

/** Finds the authority for a heading by the number that it carries, if its name does not belie that number. */
final class NumberResolver {
    private final AuthorityFile file;
    private final Headings headings;
    private final HeadingRewriter rewriter;
    private final List<String> sources;

    /** The name of a record that comes closest to a run of a heading's first parts. */
    private record Closest(HeadingField run, Role role, Comparison comparison) {}

    NumberResolver(AuthorityFile file, HeadingRewriter rewriter, @Nullable String source) {
        this.file = file;
        this.headings = file.headings();
        this.rewriter = rewriter;
        this.sources = source == null ? file.view().sources() : List.of(source);
    }

    /** Null if no number in the field is one of the index's. */
    @Nullable
    Decision resolve(List<HeadingField> runs) {
        List<Decision> decisions = new ArrayList<>();
        for (String link : runs.get(0).numbers()) {
            Set<String> numbers = new LinkedHashSet<>(List.of(Identity.withoutSpaces(link)));
            numbers.addAll(Numbering.ANY.targets(List.of(link)));
            for (String source : sources) {
                numbers.stream()
                        .map(number -> byNumber(runs, link, Identity.id(source, number)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(decisions::add);
            }
        }
        return choose(decisions);
    }

    private @Nullable Decision choose(List<Decision> decisions) {
        Decision best = decisions.stream()
                .min(Comparator.comparing((Decision decision) -> decision.authority() == null)
                        .thenComparing(Decision::standing)
                        .thenComparing(this::changesField))
                .orElse(null);
        if (decisions.size() < 2 || best == null || best.authority() == null) {
            return best;
        }
        List<String> ids = decisions.stream()
                .filter(decision -> decision.authority() != null && fitsAsWell(decision, best))
                .map(decision -> requireNonNull(decision.authority()).id())
                .distinct()
                .toList();
        return ids.size() < 2
                ? best
                : Decision.open(
                        best.heading(),
                        Standing.AMBIGUOUS,
                        ids.stream()
                                .map(id ->
                                        Objection.unconfirmed(id, Part.IDENTIFIER, "several records have its number"))
                                .toList());
    }

    private boolean changesField(Decision decision) {
        return decision.authority() == null
                || !rewriter.rewrite(decision).equals(decision.heading().field());
    }

    /** A name with a number for each of two files is one entity's. One number in two files, or two in one, is not. */
    private boolean fitsAsWell(Decision decision, Decision best) {
        Identity one = requireNonNull(decision.authority()).authority().identity();
        Identity other = requireNonNull(best.authority()).authority().identity();
        boolean twoFiles =
                !Objects.equals(HeadingRewriter.agency(decision.authority()), HeadingRewriter.agency(best.authority()))
                        || !one.source().equals(other.source());
        return best.heading().name() == null
                || (decision.standing() == best.standing()
                        && changesField(decision) == changesField(best)
                        && (!twoFiles || one.number().equals(other.number())));
    }

    /** Whether a link is in the numbering of the record's own file, as far as its prefix tells. */
    static boolean isOwn(String link, AuthorityFile.Held held, BibliographicFormat format) {
        String agency = HeadingRewriter.agency(held);
        return isBare(link)
                || (agency != null && format.agencies(link).contains(agency))
                || held.authority().identity().identifiers().stream()
                        .anyMatch(identifier ->
                                Identifier.normalise(identifier.value()).equals(Identifier.normalise(link)));
    }

    static boolean isBare(String link) {
        return !link.matches("(?s)\\(.*|https?:.*");
    }

    private @Nullable Decision byNumber(List<HeadingField> runs, String link, String id) {
        Fate fate = file.fate(id);
        AuthorityFile.Held named = file.record(id);
        AuthorityFile.Held target = fate.single();
        HeadingField whole = runs.get(0);
        if (target == null) {
            return fate.kind() == Fate.Kind.UNKNOWN || (named != null && !isOwn(link, named, whole.format()))
                    ? null
                    : retired(whole, fate);
        }
        boolean own = isOwn(link, requireNonNullElse(named, target), whole.format());
        Closest closest = whole.name() == null ? null : closest(runs, target, named);
        // Another agency's number may be one of ours by chance, and then says nothing.
        if (!own
                && (closest == null
                        || !closest.comparison().agrees()
                        || (HeadingRewriter.agency(target) != null && link.startsWith("(")))) {
            return null;
        }
        HeadingField run = closest == null ? whole : closest.run();
        Reason against = closest == null ? null : contradiction(closest, target.authority());
        Objection objection = against == null ? rewriter.objection(run, target) : Objection.of(target.id(), against);
        if (objection != null) {
            return Decision.open(
                    run,
                    against == null
                            ? objection
                            : new Objection(
                                    target.id(),
                                    objection.part(),
                                    objection.agreement(),
                                    "it is at odds with the record of its number: " + objection.text()));
        }
        Reason vouched =
                closest == null || (closest.comparison().agrees() && !headings.borrowsName(closest.comparison()))
                        ? null
                        : closest.comparison().decisive();
        List<Objection> rivals = vouched == null ? List.of() : rivals(run, vouched, target);
        if (!rivals.isEmpty()) {
            return Decision.open(run, Standing.AMBIGUOUS, rivals);
        }
        boolean alias = named == null
                && target.authority().identity().aliases().stream()
                        .anyMatch(number ->
                                Identity.id(target.authority().source(), number).equals(id));
        if (fate.kind() != Fate.Kind.LIVING && !alias) {
            return Decision.certain(run, Standing.OUTDATED, target, false, "its record was merged");
        }
        Role role = closest == null ? Role.AUTHORIZED : closest.comparison().agrees() ? closest.role() : Role.FORMER;
        String note = closest == null
                ? "it had only a number"
                : vouched == null
                        ? null
                        : "linked by its number, though "
                                + Objection.of(target.id(), vouched).text();
        return Decision.certain(run, Decision.standing(role), target, true, note);
    }

    /**
     * A number cannot vouch for a name that is another entity's: either of the two may be the mistake. Gives the
     * number's record and those entities, or nothing if there are none.
     */
    private List<Objection> rivals(HeadingField run, Reason vouched, AuthorityFile.Held target) {
        Bearers search = new Bearers(
                file, run.asked(headings), new Scope(null, target.authority().source()));
        // Initials and other short forms are the variants of many.
        boolean shortForm =
                Set.of(Part.INITIALS, Part.FORENAME, Part.FULLER_FORM).contains(vouched.part());
        List<Bearer> bearers =
                Bearers.where(Bearers.agreeing(search.candidates()), bearer -> !shortForm || bearer.isAuthorized());
        List<String> others = Bearers.onePerRecord(bearers).stream()
                .filter(bearer -> !bearer.id().equals(target.id()))
                .filter(bearer -> !Entities.areOne(file, List.of(target.summary(), bearer.record())))
                .map(Bearer::id)
                .toList();
        return others.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(target.id()), others.stream())
                        .map(id -> Objection.differs(
                                id,
                                Part.IDENTIFIER,
                                "it has the number of " + target.id() + ", but the name of "
                                        + (id.equals(target.id()) ? others.get(0) : id)))
                        .toList();
    }

    private static Decision retired(HeadingField heading, Fate fate) {
        return fate.kind() == Fate.Kind.SPLIT
                ? Decision.open(
                        heading,
                        Standing.AMBIGUOUS,
                        fate.living().stream()
                                .map(held -> Objection.unconfirmed(held.id(), Part.IDENTIFIER, "its record was split"))
                                .toList())
                : Decision.open(
                        heading,
                        Standing.OUTDATED,
                        List.of(Objection.differs(null, Part.IDENTIFIER, "its record was deleted")));
    }

    /** Among the names of the record, and of the retired one that led to it. A longer run wins a tie. */
    private Closest closest(List<HeadingField> runs, AuthorityFile.Held target, AuthorityFile.@Nullable Held named) {
        List<Closest> all = new ArrayList<>();
        for (HeadingField run : runs) {
            for (AuthorityFile.Held held :
                    named == null || named.id().equals(target.id()) ? List.of(target) : List.of(target, named)) {
                for (AccessPoint point : held.authority().accessPoints()) {
                    if (point.role() != Role.RELATED) {
                        all.add(new Closest(run, point.role(), compare(run, point, held.authority())));
                    }
                }
            }
        }
        return Collections.min(
                all,
                Comparator.comparing((Closest closest) -> closest.comparison().has(Part.SUBDIVISION))
                        .thenComparing(closest -> closest.comparison().agreement())
                        .thenComparing(closest -> closest.comparison().agrees() && closest.role() != Role.AUTHORIZED)
                        .thenComparing(Closest::comparison, Comparison.CLOSEST));
    }

    private Comparison compare(HeadingField run, AccessPoint point, Authority authority) {
        return headings.compare(run.asked(headings), headings.heading(point).with(Particulars.of(authority)));
    }

    /** A number vouches for a heading whose qualifier has changed, or that has a slip; not for another name. */
    private @Nullable Reason contradiction(Closest closest, Authority authority) {
        Comparison belying = closest.comparison()
                .only(reason -> (reason.fit() == Fit.DIFFERS && reason.part() != Part.QUALIFIER)
                        // The book may know of a death that the authority does not.
                        || (reason.part() == Part.DEATH && reason.isOneSided()));
        if (belying.reasons().isEmpty() && !closest.comparison().agrees()) {
            // A barer variant must not hide that the heading has another numeral.
            belying = compare(closest.run(), authority.heading(closest.run().script()), authority)
                    .only(reason -> reason.fit() == Fit.DIFFERS
                            && Set.of(Part.NUMBER, Part.YEAR, Part.SIGN).contains(reason.part()));
        }
        return belying.decisive();
    }
}
