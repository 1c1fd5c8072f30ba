package nomen.server.reconcile;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.BadInputException;
import nomen.Codes;
import nomen.NomenException;
import nomen.authority.DateParser;
import nomen.authority.EntityType;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.index.RecordSummary;
import nomen.search.AuthorityFile;
import nomen.search.Brief;
import nomen.search.DateFit;
import nomen.search.Entities;
import nomen.search.Finder;
import nomen.search.Match;
import nomen.search.Outcome;
import nomen.search.Scope;
import nomen.search.SearchRequest;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Answers one query of a batch. */
final class Reconciler {
    private static final int DEFAULT_LIMIT = 5;
    private static final int CONSIDERED = 50;

    record Candidate(
            String id, String name, @Nullable String description, int score, boolean match, List<Named> type) {}

    private record Weighed(Match match, int score, boolean bears) {}

    private final AuthorityFile file;
    private final Set<String> types;
    private final List<Integer> births = new ArrayList<>();
    private final List<Integer> deaths = new ArrayList<>();
    private final List<String> identifiers = new ArrayList<>();
    private final String text;
    private final int limit;

    Reconciler(AuthorityFile file, JsonNode query) {
        this.file = file;
        text = query.path("query").asText("");
        limit = Math.max(
                1, Math.min(SearchRequest.MAX_LIMIT, query.path("limit").asInt(DEFAULT_LIMIT)));
        types = new HashSet<>(values(query.path("type")));
        for (JsonNode property : query.path("properties")) {
            String id = property.path("pid").asText();
            for (String value : values(property.path("v"))) {
                if (id.equals("birth") || id.equals("death")) {
                    year(value).ifPresent((id.equals("birth") ? births : deaths)::add);
                } else if (Extension.isIdentifier(id)) {
                    identifiers.add(value);
                }
            }
        }
    }

    /** A value is text, a number, an entity, or a list of those. */
    private static List<String> values(JsonNode node) {
        Stream<JsonNode> items = node.isArray() ? node.valueStream() : Stream.of(node);
        return items.map(item -> item.isObject()
                        ? item.path("id").asText()
                        : item.isNumber() ? Long.toString(item.asLong()) : item.asText(""))
                .filter(value -> !value.isBlank())
                .toList();
    }

    /** A cell that is no date must not fail the batch. */
    private static Optional<Integer> year(String value) {
        try {
            return Optional.of(DateParser.single(value).writtenYear());
        } catch (NomenException e) {
            return Optional.empty();
        }
    }

    /** Best first. Only the first can be a match, and only when no other entity has as good a claim. */
    List<Candidate> candidates() {
        List<Match> named = find(text);
        List<Match> identified = identifiers.stream()
                .flatMap(value -> find(value).stream())
                .filter(match -> match.name().role() == Role.IDENTIFIER)
                .toList();
        Set<String> holders =
                identified.stream().map(match -> match.record().id()).collect(Collectors.toSet());
        Map<String, Weighed> all = new LinkedHashMap<>();
        named.forEach(match -> all.put(match.record().id(), weigh(match, holders)));
        identified.forEach(match -> all.putIfAbsent(
                match.record().id(), text.isBlank() ? weigh(match, holders) : new Weighed(match, 80, false)));
        List<Weighed> ranked = all.values().stream()
                .sorted(Comparator.comparingInt(weighed -> -weighed.score()))
                .toList();
        boolean unique = Entities.outcome(
                        file,
                        ranked.stream()
                                .filter(Weighed::bears)
                                .map(Weighed::match)
                                .toList())
                == Outcome.UNIQUE;
        List<Candidate> candidates = new ArrayList<>();
        for (Weighed weighed : ranked.subList(0, Math.min(limit, ranked.size()))) {
            Brief brief = Brief.of(weighed.match().record(), Scripts.of(text));
            boolean match = unique && candidates.isEmpty() && weighed.bears() && isSafe(weighed.match(), holders);
            candidates.add(new Candidate(
                    brief.id(),
                    brief.heading(),
                    brief.description(),
                    weighed.score(),
                    match,
                    List.of(Named.of(brief.type()))));
        }
        return candidates;
    }

    private List<Match> find(String value) {
        List<Match> matches = new ArrayList<>();
        try {
            Stream<Scope> scopes = types.isEmpty()
                    ? Stream.of(Scope.ALL)
                    : Arrays.stream(EntityType.values())
                            .filter(type -> types.contains(Codes.of(type)))
                            .map(type -> new Scope(type, null));
            scopes.forEach(scope -> matches.addAll(new Finder(file).lookup(value, scope, CONSIDERED)));
        } catch (BadInputException e) {
            return List.of();
        }
        return matches;
    }

    private Weighed weigh(Match match, Set<String> holders) {
        RecordSummary record = match.record();
        boolean conflict = match.dates() == DateFit.CONFLICT
                || differs(births, record.birth())
                || differs(deaths, record.death())
                || (!holders.isEmpty() && !holders.contains(record.id()));
        boolean unconfirmed = match.dates() == DateFit.UNCONFIRMED
                || (births.size() + deaths.size() > 0
                        && !births.contains(record.birth())
                        && !deaths.contains(record.death()));
        int score = switch (match.likeness().quality()) {
            case EXACT -> 100;
            case TRANSLITERATED -> 94;
            case PARTIAL -> 75;
            case FUZZY -> 65;
        };
        score -= Math.min(30, match.likeness().doubt() / 5)
                + (unconfirmed ? 8 : 0)
                + (match.name().role() == Role.RELATED ? 40 : match.name().role() == Role.VARIANT ? 2 : 0);
        return new Weighed(match, Math.max(1, conflict ? score / 2 : score), match.bearsName() && !conflict);
    }

    private static boolean differs(List<Integer> given, int known) {
        return known > 0 && !given.isEmpty() && !given.contains(known);
    }

    /** A name is no proof where its record may stand for several people, or is only a reference. */
    private boolean isSafe(Match match, Set<String> holders) {
        AuthorityFile.Held held = file.record(match.record().id());
        boolean byNumber = match.name().role() == Role.IDENTIFIER
                || holders.contains(match.record().id());
        return held != null
                && held.authority().kind() == RecordKind.AUTHORITY
                && (byNumber || !held.authority().undifferentiated());
    }
}
