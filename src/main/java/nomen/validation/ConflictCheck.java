package nomen.validation;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Identifier;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.index.RecordSummary;
import nomen.search.AuthorityFile;

/** Finds the names of a living record that are another record's heading. */
final class ConflictCheck {
    private static final String RESEARCHER_CODE = "researcher-code";

    private final AuthorityFile file;

    ConflictCheck(AuthorityFile file) {
        this.file = file;
    }

    void check(Authority authority, Tags tags, Faults faults) {
        Set<String> reported = new HashSet<>();
        for (AccessPoint heading : authority.names(Role.AUTHORIZED)) {
            // Of the records with one heading, each but the first by id is reported, against that first.
            file.bearers(authority.source(), heading.text()).stream()
                    .filter(other ->
                            other.type() == authority.type() && other.id().compareTo(authority.id()) < 0)
                    .sorted(Comparator.comparing(RecordSummary::id))
                    .map(other -> file.record(other.id()))
                    .filter(other -> other != null
                            && !areParallel(authority, other.authority())
                            && !differInCode(authority, other.authority()))
                    .findFirst()
                    .filter(other -> reported.add(other.id()))
                    .ifPresent(other -> faults.add(
                            Rule.DUPLICATE_HEADING,
                            tags.of(heading),
                            Faults.quote(heading.text()) + " is also the heading of " + other.id() + ", at "
                                    + Origins.of(other.stored())));
        }
        for (AccessPoint variant : authority.names(Role.VARIANT)) {
            for (RecordSummary other : file.bearers(authority.source(), variant.text())) {
                boolean reference = other.kind() == RecordKind.REFERENCE;
                if (other.id().equals(authority.id())
                        || (reference && variant.tracing().suppressed())) {
                    continue;
                }
                AuthorityFile.Held held = file.record(other.id());
                if (held != null && !areParallel(authority, held.authority()) && reported.add(other.id())) {
                    faults.add(
                            Rule.VARIANT_IS_HEADING,
                            tags.of(variant),
                            "the variant " + Faults.quote(variant.text()) + " is the heading of "
                                    + (reference
                                            ? "the reference record " + other.id() + "; suppress the tracing"
                                            : other.id()));
                    break;
                }
            }
        }
    }

    /** Records linked by 7XX describe one entity for two catalogues, and may share names. */
    private boolean areParallel(Authority one, Authority other) {
        return pointsTo(one, other) || pointsTo(other, one);
    }

    private boolean pointsTo(Authority from, Authority to) {
        return from.names(Role.PARALLEL).stream()
                .map(point -> file.resolve(from.source(), point.link()))
                .anyMatch(target -> target != null && target.id().equals(to.id()));
    }

    /** COMARC's researcher code is part of the heading field, and tells namesakes apart. */
    private static boolean differInCode(Authority one, Authority other) {
        return !codes(one).equals(codes(other));
    }

    private static List<Identifier> codes(Authority authority) {
        return authority.identity().identifiers().stream()
                .filter(identifier -> identifier.scheme().equals(RESEARCHER_CODE))
                .toList();
    }
}
