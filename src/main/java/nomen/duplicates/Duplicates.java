package nomen.duplicates;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nomen.authority.Authority;
import nomen.authority.LifeDates;
import nomen.authority.Role;
import nomen.authority.Rules;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.WordKeys;
import nomen.search.AuthorityFile;
import nomen.search.Scope;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/** Finds the duplicates and namesakes of one record or draft. Thread-safe. */
public final class Duplicates {
    private static final int CANDIDATES = 200;
    private static final int MAX_SOUGHT_NAMES = 12;
    private static final int SOUGHT_WORDS = 3;

    private final Rules rules;
    private final Vocabulary vocabulary;

    public record Candidate(
            String id,
            String heading,
            @Nullable String description,
            @JsonUnwrapped Assessment assessment) {}

    public Duplicates(Rules rules) {
        this.rules = rules;
        this.vocabulary = new Vocabulary(rules);
    }

    Profile profile(Authority authority, LifeDates dates) {
        return Profile.of(authority, dates, rules.analyzer(), vocabulary);
    }

    /** Best first. The dates take the place of the record's own. */
    public List<Candidate> of(
            AuthorityFile file, Authority authority, LifeDates dates, Scope scope, @Nullable String script) {
        if (!Profile.isComparable(authority)) {
            return List.of();
        }
        Profile own = profile(authority, dates);
        Set<String> ids = new LinkedHashSet<>();
        for (NameQuery question : questions(own)) {
            file.view().names(question.and(scope.clauses()), CANDIDATES).stream()
                    .filter(name -> name.role() != Role.RELATED)
                    .forEach(name -> ids.add(name.record().id()));
        }
        ids.remove(authority.id());
        Judge judge = judge(file);
        List<Candidate> candidates = new ArrayList<>();
        for (String id : ids) {
            AuthorityFile.Held held = file.record(id);
            Assessment assessment = held == null ? null : assess(judge, own, held.authority());
            if (held != null && assessment != null) {
                candidates.add(new Candidate(
                        id,
                        held.authority().heading(script).text(),
                        held.summary().description(),
                        assessment));
            }
        }
        candidates.sort(Comparator.comparingDouble(
                        (Candidate candidate) -> -candidate.assessment().score())
                .thenComparing(Candidate::id));
        return candidates;
    }

    /** The judgement of two given records; null if they have nothing to do with each other. */
    public @Nullable Assessment between(AuthorityFile file, Authority one, Authority other) {
        return Profile.isComparable(one) ? assess(judge(file), profile(one, one.dates()), other) : null;
    }

    private @Nullable Assessment assess(Judge judge, Profile own, Authority other) {
        return Profile.isComparable(other) ? judge.assess(own, profile(other, other.dates()), true) : null;
    }

    private static Judge judge(AuthorityFile file) {
        Map<NameQuery, Integer> counts = new HashMap<>();
        return new Judge(
                file,
                name -> name.leads().isEmpty()
                        ? 0
                        : counts.computeIfAbsent(
                                bearers(name, name.leads().get(0)),
                                question -> (int) file.view().names(question, CANDIDATES / 2).stream()
                                        .map(found -> found.record().id())
                                        .distinct()
                                        .count()));
    }

    /** The names with this surname and first forename. */
    private static NameQuery bearers(PersonName name, Word lead) {
        return new NameQuery(Stream.of(lead, name.beside(lead))
                .filter(Objects::nonNull)
                .map(word -> clause(keys -> keys.romanised(word, word.isInitial())))
                .toList());
    }

    private static List<NameQuery> questions(Profile own) {
        Set<NameQuery> questions = new LinkedHashSet<>();
        List<String> identifiers = own.authority().identity().identifiers().stream()
                .map(identifier -> Keys.identifier(identifier.value()))
                .toList();
        if (!identifiers.isEmpty()) {
            questions.add(NameQuery.anyKey(identifiers));
        }
        own.personNames().stream()
                .limit(MAX_SOUGHT_NAMES)
                .forEach(name -> name.leads().forEach(lead -> addForPerson(name, lead, own.dates(), questions)));
        for (BodyName name : own.bodyNames().stream()
                .limit(MAX_SOUGHT_NAMES)
                .filter(name -> !name.core().isEmpty())
                .toList()) {
            NameQuery whole = new NameQuery(name.core().stream()
                    .map(word -> clause(keys -> keys.romanised(word, false)))
                    .toList());
            questions.add(whole);
            name.places().stream()
                    .limit(1)
                    .forEach(place -> questions.add(whole.and(List.of(clause(keys -> keys.romanised(place, false))))));
            if (name.year() > 0) {
                questions.add(whole.and(List.of(NameQuery.AnyOf.keys(WordKeys.year(name.year())))));
            }
            questions.add(new NameQuery(name.core().stream()
                    .limit(SOUGHT_WORDS)
                    .map(word -> clause(keys -> keys.sounding(word, false, 1)))
                    .toList()));
        }
        return List.copyOf(questions);
    }

    private static void addForPerson(PersonName name, Word lead, LifeDates dates, Set<NameQuery> questions) {
        Word forename = name.beside(lead);
        NameQuery.AnyOf surname = clause(keys -> keys.sounding(lead, false, 2));
        questions.add(bearers(name, lead));
        if (forename != null) {
            questions.add(new NameQuery(
                    List.of(surname, clause(keys -> keys.sounding(forename, forename.isInitial(), 2)))));
            questions.add(new NameQuery(
                    List.of(clause(keys -> keys.romanised(lead, false)), clause(keys -> keys.initial(forename)))));
        }
        Stream.of(dates.birth(), dates.death())
                .filter(Objects::nonNull)
                .forEach(date -> questions.add(
                        new NameQuery(List.of(surname, NameQuery.AnyOf.keys(WordKeys.year(date.writtenYear()))))));
    }

    private static NameQuery.AnyOf clause(Consumer<WordKeys> forms) {
        WordKeys keys = new WordKeys();
        forms.accept(keys);
        return keys.clause();
    }
}
