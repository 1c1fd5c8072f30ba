package nomen.duplicates;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nomen.BadInputException;
import nomen.Internal;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.LifeDates;
import nomen.authority.Role;
import nomen.authority.Rules;
import nomen.identity.Comparison;
import nomen.identity.Fit;
import nomen.identity.Heading;
import nomen.identity.Headings;
import nomen.identity.Part;
import nomen.identity.Particulars;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import nomen.search.AuthorityFile;
import nomen.search.Finder;
import nomen.search.Match;
import nomen.search.Scope;
import nomen.search.entity.Decisions;
import nomen.search.entity.PairDecision;
import org.jspecify.annotations.Nullable;

/** Finds the duplicates and namesakes of one record or draft. Thread-safe. */
public final class Duplicates {
    private static final int CANDIDATES = 200;
    private static final int LOOKUP_HITS = 10;

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(
                    (Candidate candidate) -> -candidate.assessment().score())
            .thenComparing(Candidate::id);

    private final Rules rules;
    private final Headings headings;

    public record Candidate(
            String id,
            String heading,
            @Nullable String description,
            @JsonUnwrapped Assessment assessment) {}

    public Duplicates(Rules rules) {
        this.rules = rules;
        this.headings = Headings.of(rules);
    }

    /** Best first. The dates take the place of the record's own. */
    public List<Candidate> of(
            AuthorityFile file, Authority authority, LifeDates dates, Scope scope, @Nullable String script) {
        return Profile.isComparable(authority)
                ? candidates(file, Profile.of(authority, dates, headings), scope, script)
                        .sorted(BEST_FIRST)
                        .toList()
                : List.of();
    }

    /** The same for a record that is about to be created. It also has whatever a lookup of its heading finds. */
    @Internal
    public List<Candidate> ofDraft(AuthorityFile file, Authority draft, Scope scope, @Nullable String script) {
        if (!Profile.isComparable(draft)) {
            return List.of();
        }
        Profile own = Profile.of(draft, draft.dates(), headings);
        return withLookup(
                file,
                candidates(file, own, scope, script),
                own.heading().heading().with(own.particulars()),
                draft.id(),
                scope,
                script);
    }

    /** The same for a heading that someone typed. With no type in the scope, it may be of any. */
    @Internal
    public List<Candidate> ofHeading(
            AuthorityFile file, String text, LifeDates given, Scope scope, @Nullable String script) {
        Stream<Candidate> judged = Arrays.stream(EntityType.values())
                .filter(type -> scope.type() == null ? type != EntityType.MEETING : type == scope.type())
                .map(type -> Drafts.of(rules, text, type))
                .map(draft -> Profile.typed(draft, text, given.or(draft.dates()), headings))
                .flatMap(own -> candidates(file, own, new Scope(null, scope.source()), script));
        Heading typed = headings.typed(text, scope.type()).with(Particulars.NONE.withDates(given));
        return withLookup(file, judged, typed, "", new Scope(null, scope.source()), script);
    }

    private Stream<Candidate> candidates(AuthorityFile file, Profile own, Scope scope, @Nullable String script) {
        List<String> types = Arrays.stream(EntityType.values())
                .filter(type ->
                        type == own.family() || (type == EntityType.MEETING && own.family() == EntityType.CORPORATE))
                .map(Keys::type)
                .toList();
        Set<String> ids = new LinkedHashSet<>();
        for (NameQuery question : Questions.of(own, headings)) {
            file
                    .view()
                    .names(
                            question.and(scope.clauses()).and(List.of(new NameQuery.AnyOf(types, List.of()))),
                            CANDIDATES)
                    .stream()
                    .filter(name -> name.role() != Role.RELATED)
                    .forEach(name -> ids.add(name.record().id()));
        }
        ids.remove(own.authority().id());
        Judge judge = judge(file);
        Set<String> different = new Decisions(file).others(own.authority().id(), PairDecision.Kind.DIFFERENT);
        return ids.stream()
                .flatMap(id -> Stream.ofNullable(file.record(id)))
                .flatMap(held -> Stream.ofNullable(assess(judge, own, held.authority()))
                        .map(assessment -> candidate(
                                held.summary(),
                                script,
                                different.contains(held.id()) ? assessment.overruled() : assessment)));
    }

    private Candidate candidate(RecordSummary record, @Nullable String script, Assessment assessment) {
        return new Candidate(
                record.id(),
                record.heading(script).display(),
                record.description(),
                assessment.in(rules.relations().defaultPhrases()));
    }

    /** Nobody may be told that a heading is new while a lookup finds it. */
    private List<Candidate> withLookup(
            AuthorityFile file,
            Stream<Candidate> judged,
            Heading asked,
            String ownId,
            Scope scope,
            @Nullable String script) {
        Map<String, Candidate> all = new HashMap<>();
        judged.forEach(candidate -> all.putIfAbsent(candidate.id(), candidate));
        Set<String> different = new Decisions(file).others(ownId, PairDecision.Kind.DIFFERENT);
        List<Match> matches;
        try {
            matches = new Finder(file).lookup(asked.text(), scope, LOOKUP_HITS);
        } catch (BadInputException e) {
            // No lookup finds a heading that is too long to be a query.
            matches = List.of();
        }
        for (int i = 0; i < matches.size() && (i < LOOKUP_HITS || matches.get(i).bearsName()); i++) {
            Match match = matches.get(i);
            AuthorityFile.Held held =
                    all.containsKey(match.record().id()) || match.record().id().equals(ownId)
                            ? null
                            : file.record(match.record().id());
            if (held != null
                    && match.name().role() != Role.RELATED
                    && match.likeness().accounted()) {
                Heading found = headings.heading(
                                match.name().name(), match.name().type())
                        .with(Particulars.of(held.authority()));
                Assessment assessment = asHit(found, headings.compare(asked, found));
                all.put(
                        held.id(),
                        candidate(
                                match.record(),
                                script,
                                different.contains(held.id()) ? assessment.overruled() : assessment));
            }
        }
        return all.values().stream().sorted(BEST_FIRST).toList();
    }

    /** A name with all the words that were typed is worth a look, unless a part sets it apart. */
    private static Assessment asHit(Heading found, Comparison comparison) {
        Comparison parts = comparison.only(reason -> reason.fit() != Fit.SAME && reason.part() != Part.NAME);
        List<Ground> grounds = new ArrayList<>(List.of(Ground.of(Ground.Stance.DOUBT, "found", found.text())));
        parts.reasons()
                .forEach(reason -> grounds.add(
                        Ground.of(reason.fit() == Fit.DIFFERS ? Ground.Stance.AGAINST : Ground.Stance.DOUBT, reason)));
        return parts.fit() == Fit.DIFFERS
                ? Assessment.of(Verdict.NAMESAKE, 0.1, grounds)
                : Assessment.of(Verdict.POSSIBLE, 0.5, grounds);
    }

    /** The judgement of two given records; null if they have nothing to do with each other. */
    public @Nullable Assessment between(AuthorityFile file, Authority one, Authority other) {
        Assessment assessment =
                Profile.isComparable(one) ? assess(judge(file), Profile.of(one, one.dates(), headings), other) : null;
        if (assessment == null) {
            return null;
        }
        boolean different = new Decisions(file)
                .others(one.id(), PairDecision.Kind.DIFFERENT)
                .contains(other.id());
        return (different ? assessment.overruled() : assessment)
                .in(rules.relations().defaultPhrases());
    }

    private @Nullable Assessment assess(Judge judge, Profile own, Authority other) {
        return Profile.isComparable(other) ? judge.assess(own, Profile.of(other, other.dates(), headings), true) : null;
    }

    private static Judge judge(AuthorityFile file) {
        Map<NameQuery, Integer> counts = new HashMap<>();
        return new Judge(
                file,
                name -> name.leads().isEmpty()
                        ? 0
                        : counts.computeIfAbsent(
                                Questions.bearers(name, name.leads().get(0)),
                                question -> (int) file.view().names(question, CANDIDATES / 2).stream()
                                        .map(found -> found.record().id())
                                        .distinct()
                                        .count()));
    }
}
