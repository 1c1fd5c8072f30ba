package nomen.validation;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Identifier;
import nomen.authority.LifeDates;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.identity.Heading;
import nomen.identity.Headings;
import nomen.identity.Part;
import nomen.identity.Particulars;
import nomen.index.RecordSummary;
import nomen.index.StoredRecord;
import nomen.search.AuthorityFile;
import nomen.search.Scope;
import nomen.search.entity.Bearers;

/** Finds the names of a living record that are another record's heading. */
final class ConflictCheck {
    private final AuthorityFile file;
    private final Headings headings;

    private final Function<StoredRecord, String> place;

    /** {@code place} gives the words that follow another record's id in a message. */
    ConflictCheck(AuthorityFile file, Function<StoredRecord, String> place) {
        this.place = place;
        this.file = file;
        this.headings = file.headings();
    }

    void check(Authority authority, Tags tags, Faults faults) {
        Set<String> reported = new HashSet<>();
        for (AccessPoint heading : authority.names(Role.AUTHORIZED)) {
            // Of the records with one heading, each but the first by id is reported, against that first.
            withHeading(
                            heading,
                            authority,
                            other -> other.type() == authority.type()
                                    && other.id().compareTo(authority.id()) < 0)
                    .filter(other -> reported.add(other.id()))
                    .ifPresent(other -> faults.add(
                            Rule.DUPLICATE_HEADING,
                            tags.of(heading),
                            Faults.quote(heading.text()) + " is also the heading of " + other.id()
                                    + place.apply(other.stored())));
        }
        for (AccessPoint variant : authority.names(Role.VARIANT)) {
            withHeading(
                            variant,
                            authority,
                            other -> !reported.contains(other.id())
                                    && !(other.kind() == RecordKind.REFERENCE
                                            && variant.tracing().suppressed()))
                    .filter(other -> reported.add(other.id()))
                    .ifPresent(other -> faults.add(
                            Rule.VARIANT_IS_HEADING,
                            tags.of(variant),
                            "the variant " + Faults.quote(variant.text()) + " is the heading of "
                                    + (other.authority().kind() == RecordKind.REFERENCE
                                            ? "the reference record " + other.id() + "; suppress the tracing"
                                            : other.id())));
        }
    }

    /** The first other record by id whose heading this name is, with nothing left out on either side. */
    private Optional<AuthorityFile.Held> withHeading(
            AccessPoint point, Authority owner, Predicate<RecordSummary> wanted) {
        Heading own = headings.heading(point).with(partOfHeading(owner));
        return new Bearers(file, headings.heading(point), new Scope(null, owner.source()))
                .authorized(other -> !other.id().equals(owner.id()) && wanted.test(other)).stream()
                        .sorted(Comparator.comparing(name -> name.record().id()))
                        .flatMap(name -> Stream.ofNullable(
                                        file.record(name.record().id()))
                                .filter(held -> areOne(
                                        own,
                                        headings.heading(name.name(), name.type())
                                                .with(partOfHeading(held.authority())))))
                        .filter(held -> !pointsTo(owner, held.authority()) && !pointsTo(held.authority(), owner))
                        .findFirst();
    }

    private boolean areOne(Heading one, Heading other) {
        // A catalogue shows the researcher code, so one that only one heading has sets it apart.
        return one.particulars().identifiers().isEmpty()
                        == other.particulars().identifiers().isEmpty()
                && Stream.of(headings.compare(one, other), headings.compare(other, one))
                        .allMatch(comparison -> comparison.agreesInFull() && !comparison.has(Part.ACCENTS));
    }

    /** A researcher code or a thesaurus sets two headings apart. Coded dates and other identifiers do not: no catalogue shows them. */
    private static Particulars partOfHeading(Authority authority) {
        return Particulars.of(authority)
                .withDates(LifeDates.UNKNOWN)
                .withThesaurus(authority.thesaurusOfLinks())
                .withIdentifiers(authority.identity().identifiers().stream()
                        .filter(identifier -> identifier.scheme().equals(Identifier.RESEARCHER_CODE))
                        .toList());
    }

    /** Records linked by 7XX describe one entity for two catalogues, and may share names. */
    private boolean pointsTo(Authority from, Authority to) {
        return from.names(Role.PARALLEL).stream()
                .map(point -> file.resolve(from.source(), point.link()))
                .anyMatch(target -> target != null && target.id().equals(to.id()));
    }
}
