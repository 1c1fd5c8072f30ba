package nomen.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nomen.BadInputException;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.Identity;
import nomen.authority.Numbering;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.search.AuthorityFile;
import nomen.search.DateFit;
import nomen.search.Entities;
import nomen.search.Fate;
import nomen.search.Finder;
import nomen.search.Match;
import nomen.search.Outcome;
import nomen.search.Scope;
import nomen.text.NameAnalyzer;
import nomen.text.Quality;
import nomen.text.Word;
import nomen.text.WordComparison;
import org.jspecify.annotations.Nullable;

/** Finds the authority for a bibliographic heading: by its number if it has one, else by its name. */
final class HeadingResolver {
    private static final int MAX_RELINKS = 20;
    private static final int SHOWN_CANDIDATES = 5;

    private final AuthorityFile file;
    private final NameAnalyzer analyzer;
    private final @Nullable String source;

    /** With a null source, every source is searched. */
    HeadingResolver(AuthorityFile file, @Nullable String source) {
        this.file = file;
        this.analyzer = file.rules().analyzer();
        this.source = source;
    }

    Decision resolve(BibliographicFormat.Heading heading, String recordId) {
        List<Decision> numbered = new ArrayList<>();
        for (String number : Numbering.ANY.targets(heading.links())) {
            for (String candidate : source == null ? file.view().sources() : List.of(source)) {
                Optional.ofNullable(byNumber(heading, Identity.id(candidate, number)))
                        .ifPresent(numbered::add);
            }
        }
        boolean prefixed =
                heading.links().stream().allMatch(link -> link.strip().matches("\\(.*|https?:.*"));
        // Another agency's number may be one of ours by chance, and then says nothing.
        numbered.removeIf(decision -> prefixed
                && decision.standing() == Standing.AMBIGUOUS
                && decision.candidates().size() == 1);
        Decision decision =
                numbered.stream().min(Comparator.comparing(Decision::standing)).orElseGet(() -> byName(heading.name()));
        if (numbered.isEmpty() && !prefixed && decision.authority() != null) {
            return Decision.open(
                    Standing.AMBIGUOUS,
                    List.of(decision.authority().id()),
                    "the name is known, but its number is not in the index");
        }
        return relinked(decision, recordId);
    }

    private @Nullable Decision byNumber(BibliographicFormat.Heading heading, String id) {
        Fate fate = file.fate(id);
        AuthorityFile.Held target = fate.single();
        if (target == null) {
            return switch (fate.kind()) {
                case SPLIT ->
                    Decision.open(
                            Standing.AMBIGUOUS,
                            fate.living().stream().map(AuthorityFile.Held::id).toList(),
                            "its record was split");
                case DELETED -> Decision.open(Standing.OUTDATED, List.of(), "its record was deleted");
                default -> null;
            };
        }
        Authority authority = target.authority();
        AuthorityFile.Held named = file.record(id);
        boolean alias = named == null
                && authority.identity().aliases().stream()
                        .anyMatch(number ->
                                Identity.id(authority.source(), number).equals(id));
        boolean current = fate.kind() == Fate.Kind.LIVING || alias;
        if (!fits(heading.name(), authority)
                || !(sharesAWord(heading.name(), authority)
                        || (named != null && sharesAWord(heading.name(), named.authority())))) {
            return Decision.open(Standing.AMBIGUOUS, List.of(target.id()), "its number belongs to quite another name");
        }
        if (!current) {
            return Decision.certain(Standing.OUTDATED, target, false, "its record was merged");
        }
        String text = analyzer.analyse(heading.name().name()).words().toString();
        Role role = authority.accessPoints().stream()
                .filter(point ->
                        analyzer.analyse(point.name()).words().toString().equals(text))
                .map(AccessPoint::role)
                .sorted()
                .findFirst()
                .orElse(Role.FORMER);
        return Decision.certain(standing(role), target, true, null);
    }

    private static Standing standing(Role role) {
        return role == Role.AUTHORIZED
                ? Standing.ESTABLISHED
                : role == Role.VARIANT || role == Role.PARALLEL ? Standing.VARIANT : Standing.OUTDATED;
    }

    private boolean sharesAWord(AccessPoint name, Authority authority) {
        WordComparison words = new WordComparison(analyzer);
        List<Word> own = analyzer.analyse(name.name()).words().stream()
                .filter(word -> !word.isNumber() && !word.isInitial())
                .toList();
        return own.isEmpty()
                || authority.accessPoints().isEmpty()
                || authority.accessPoints().stream()
                        .flatMap(point -> analyzer.analyse(point.name()).words().stream())
                        .anyMatch(word ->
                                !word.isInitial() && own.stream().anyMatch(mine -> words.cost(mine, word) <= 50));
    }

    private static boolean fits(AccessPoint name, Authority authority) {
        Set<EntityType> bodies = Set.of(EntityType.CORPORATE, EntityType.MEETING, EntityType.PLACE);
        return name.type() == authority.type()
                || (name.type() != EntityType.PLACE
                        && bodies.contains(name.type())
                        && bodies.contains(authority.type()));
    }

    private Decision byName(AccessPoint name) {
        List<Match> bearers;
        try {
            bearers = new Finder(file).bearers(name.text(), new Scope(name.type(), source));
        } catch (BadInputException e) {
            return Decision.open(Standing.UNKNOWN, List.of(), e.getMessage());
        }
        Outcome outcome = Entities.outcome(file, bearers);
        List<String> ids = bearers.stream()
                .limit(SHOWN_CANDIDATES)
                .map(match -> match.record().id())
                .toList();
        if (outcome != Outcome.UNIQUE) {
            return Decision.open(outcome == Outcome.AMBIGUOUS ? Standing.AMBIGUOUS : Standing.UNKNOWN, ids, null);
        }
        Match match = bearers.stream()
                .filter(bearer -> bearer.record().kind() == RecordKind.AUTHORITY)
                .findFirst()
                .orElse(bearers.get(0));
        AuthorityFile.Held held = requireNonNull(file.record(match.record().id()));
        String doubt = doubt(match, held.authority());
        if (doubt != null) {
            return Decision.open(Standing.AMBIGUOUS, ids, doubt);
        }
        boolean sameSpelling =
                match.likeness().quality() == Quality.EXACT && match.likeness().asTyped();
        return Decision.certain(
                match.name().role() == Role.AUTHORIZED && !sameSpelling
                        ? Standing.VARIANT
                        : standing(match.name().role()),
                held,
                false,
                null);
    }

    private @Nullable String doubt(Match match, Authority authority) {
        if (authority.kind() != RecordKind.AUTHORITY) {
            return "it is a reference to another heading";
        }
        if (authority.undifferentiated()) {
            return "the heading is undifferentiated";
        }
        if (match.dates() == DateFit.UNCONFIRMED) {
            return "the authority does not have its dates";
        }
        if (!match.name().record().living()
                && file.fate(match.name().record().id()).kind() == Fate.Kind.SPLIT) {
            return "its record was split";
        }
        boolean abridged = match.name().role() != Role.AUTHORIZED
                && authority.type() == EntityType.PERSON
                && match.likeness().words().size() > 1
                && match.likeness().words().stream()
                                .filter(pair -> !pair.query().word().isInitial()
                                        && !pair.query().word().isNumber())
                                .count()
                        < 2;
        return abridged
                        && match.likeness().words().stream()
                                .noneMatch(pair -> pair.query().word().isNumber())
                ? "initials alone may be another person's"
                : null;
    }

    /** COMARC's 990 moves the records that it lists to another authority. */
    private Decision relinked(Decision start, String recordId) {
        Decision decision = start;
        Set<String> visited = new HashSet<>();
        for (AuthorityFile.Held held = start.authority();
                held != null && visited.add(held.id()) && visited.size() < MAX_RELINKS;
                held = decision.authority()) {
            String tag = String.join(
                    "",
                    file.rules()
                            .flavours()
                            .reader(held.stored().flavour())
                            .mapping()
                            .values("record", "relink"));
            String number = held.stored().marc().all(tag).stream()
                    .filter(field -> field.has('n')
                            && field.all('b').stream()
                                    .map(Identity::withoutSpaces)
                                    .anyMatch(recordId::equals))
                    .map(field -> Identity.withoutSpaces(requireNonNull(field.first('n'))))
                    .reduce("", (earlier, later) -> later);
            if (!number.isEmpty()) {
                AuthorityFile.Held target = file.fate(
                                Identity.id(held.authority().source(), number))
                        .single();
                decision = target == null
                        ? Decision.open(
                                Standing.AMBIGUOUS,
                                List.of(),
                                "field " + tag + " moves it to " + number + ", which is not one living record")
                        : Decision.certain(Standing.OUTDATED, target, false, "field " + tag + " moves it");
            }
        }
        return decision;
    }
}
