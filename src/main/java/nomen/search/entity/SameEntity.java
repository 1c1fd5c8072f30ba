package nomen.search.entity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.authority.Authority;
import nomen.authority.Identifier;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.identity.Agreement;
import nomen.identity.Comparison;
import nomen.identity.Fit;
import nomen.identity.Heading;
import nomen.identity.Headings;
import nomen.identity.Part;
import nomen.identity.Particulars;
import nomen.index.Facts;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.search.AuthorityFile;
import nomen.search.Match;

/**
 * Finds the other records of a record's entity: those that share an identifier and a name with it or were decided
 * the same, and theirs in turn. If anything sets two of them apart, only the decisions count. Use it from one thread.
 */
public final class SameEntity {
    /** More records than this with one identifier are a fault in the data. */
    private static final int MAX_RECORDS = 30;

    private static final int MAX_NAMES = 100;
    private static final int AT_ONCE = 20;

    private static final Set<Part> TELLING =
            Set.of(Part.NUMBER, Part.GENERATION, Part.QUALIFIER, Part.YEAR, Part.SUBDIVISION, Part.TYPE);

    private final AuthorityFile file;
    private final Decisions decisions;

    /** The best match of each entity, and the ids of each one's other records. */
    public record Grouped(List<Match> matches, Map<String, List<String>> sameAs) {}

    public SameEntity(AuthorityFile file) {
        this.file = file;
        this.decisions = new Decisions(file);
    }

    /** At least {@code wanted} entities if the matches have so many, and enough bearers to tell the outcome. */
    public Grouped group(List<Match> matches, int wanted) {
        List<Match> best = new ArrayList<>();
        Map<String, List<String>> sameAs = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (int from = 0;
                from < matches.size()
                        && (best.size() < wanted || (matches.get(from).bearsName() && best.size() <= MAX_RECORDS));
                from += AT_ONCE) {
            List<Match> some = matches.subList(from, Math.min(matches.size(), from + AT_ONCE));
            List<String> ids = some.stream().map(match -> match.record().id()).toList();
            decisions.fetch(ids);
            List<List<String>> others = file.readEach(ids, this::others);
            for (int i = 0; i < ids.size(); i++) {
                if (taken.add(ids.get(i))) {
                    best.add(some.get(i));
                    sameAs.put(ids.get(i), others.get(i));
                    taken.addAll(others.get(i));
                }
            }
        }
        return new Grouped(best, sameAs);
    }

    /** In the order of their ids. */
    public List<String> others(String id) {
        List<String> all = reach(id, this::ties);
        if (hasTwo(all, this::areApart)) {
            all = reach(id, own -> decisions.others(own.id(), PairDecision.Kind.SAME));
            all = hasTwo(all, (one, other) -> isDecided(one, other, PairDecision.Kind.DIFFERENT)) ? List.of() : all;
        }
        return all.stream().filter(other -> !other.equals(id)).sorted().toList();
    }

    private List<String> reach(String id, Function<Authority, Set<String>> ties) {
        List<String> ids = new ArrayList<>(List.of(id));
        for (int i = 0; i < ids.size() && ids.size() <= MAX_RECORDS; i++) {
            AuthorityFile.Held held = file.record(ids.get(i));
            Set<String> tied = new TreeSet<>(held == null ? Set.of() : ties.apply(held.authority()));
            ids.forEach(tied::remove);
            ids.addAll(tied);
        }
        return ids;
    }

    /** Whether some two of the records are so, or there are too many to tell. */
    private boolean hasTwo(List<String> ids, BiPredicate<Authority, Authority> condition) {
        if (ids.size() < 2 || ids.size() > MAX_RECORDS) {
            return ids.size() > MAX_RECORDS;
        }
        List<Authority> all = ids.stream()
                .flatMap(id -> Stream.ofNullable(file.record(id)))
                .map(AuthorityFile.Held::authority)
                .toList();
        return IntStream.range(0, all.size())
                .anyMatch(i -> all.subList(0, i).stream().anyMatch(other -> condition.test(all.get(i), other)));
    }

    private Set<String> ties(Authority own) {
        Set<String> ids = new HashSet<>(decisions.others(own.id(), PairDecision.Kind.SAME));
        Set<Identifier> identifiers = identifiers(own);
        List<String> keys = identifiers.stream().map(Keys::entity).sorted().toList();
        for (IndexedName name :
                keys.isEmpty() ? List.<IndexedName>of() : file.view().names(NameQuery.anyKey(keys), 2 * MAX_RECORDS)) {
            AuthorityFile.Held other = name.record().id().equals(own.id())
                    ? null
                    : file.record(name.record().id());
            if (other != null
                    && !Collections.disjoint(identifiers, identifiers(other.authority()))
                    && (bearsHeadingOf(own, other.authority()) || bearsHeadingOf(other.authority(), own))) {
                ids.add(other.id());
            }
        }
        return ids;
    }

    /** None for a record that does not stand for one entity. */
    private static Set<Identifier> identifiers(Authority authority) {
        boolean one = authority.isLiving() && authority.kind() == RecordKind.AUTHORITY && !authority.undifferentiated();
        return one ? authority.globalIdentifiers() : Set.of();
    }

    /** A real name or a pseudonym is another identity's, though the two may share a VIAF or an ISNI. */
    private boolean bearsHeadingOf(Authority bearer, Authority other) {
        Headings headings = file.headings();
        List<Heading> wanted =
                other.names(Role.AUTHORIZED).stream().map(headings::heading).toList();
        return bearer.accessPoints().stream()
                .filter(point -> point.role() != Role.RELATED && point.tracing().relation() == null)
                .limit(MAX_NAMES)
                .map(headings::heading)
                .anyMatch(name -> wanted.stream()
                        .anyMatch(heading ->
                                headings.compare(heading, name).ofName().agreement() != Agreement.DIFFERS));
    }

    private boolean areApart(Authority one, Authority other) {
        if (isDecided(one, other, PairDecision.Kind.SAME)) {
            return false;
        }
        Headings headings = file.headings();
        Comparison comparison = headings.compare(
                headings.heading(one.heading(null)).with(Particulars.of(one)),
                headings.heading(other.heading(null)).with(Particulars.of(other)));
        return isDecided(one, other, PairDecision.Kind.DIFFERENT)
                || comparison
                                .only(reason -> reason.part().isOfLife() || TELLING.contains(reason.part()))
                                .fit()
                        == Fit.DIFFERS
                || Facts.differInGender(one, other)
                || isRelatedTo(one, other)
                || isRelatedTo(other, one);
    }

    private boolean isDecided(Authority one, Authority other, PairDecision.Kind decision) {
        return decisions.others(one.id(), decision).contains(other.id());
    }

    private boolean isRelatedTo(Authority from, Authority to) {
        return from.source().equals(to.source())
                && from.names(Role.RELATED).stream()
                        .map(point -> file.resolve(from.source(), point.link()))
                        .anyMatch(target -> target != null && target.id().equals(to.id()));
    }
}
