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
import nomen.authority.Identifier;
import nomen.authority.LifeDates;
import nomen.authority.PartialDate;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.identity.Agreement;
import nomen.identity.Particulars;
import nomen.index.RecordSummary;
import nomen.search.AuthorityFile;
import nomen.search.Brief;
import nomen.search.DateFit;
import nomen.search.Entities;
import nomen.search.Finder;
import nomen.search.Match;
import nomen.search.Scope;
import nomen.search.SearchRequest;
import nomen.search.entity.Bearers;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Answers one query of a batch. */
final class Reconciler {
    private static final int DEFAULT_LIMIT = 5;
    private static final int CONSIDERED = 50;
    private static final int MAX_ALTERNATIVES = 9;
    /** For a record that the name's ranking did not reach. */
    private static final int UNRANKED_SCORE = 80;

    record Candidate(
            String id, String name, @Nullable String description, int score, boolean match, List<Named> type) {}

    private record Weighed(RecordSummary record, int score, boolean bears) {}

    private final AuthorityFile file;
    private final Set<String> types;
    private final List<PartialDate> births = new ArrayList<>();
    private final List<PartialDate> deaths = new ArrayList<>();
    private final List<Identifier> identifiers = new ArrayList<>();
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
                    date(value).ifPresent((id.equals("birth") ? births : deaths)::add);
                } else if (Extension.isIdentifier(id)) {
                    identifiers.add(new Identifier(id, value));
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
    private static Optional<PartialDate> date(String value) {
        try {
            PartialDate date = DateParser.single(value);
            // A spreadsheet gives a bare year as its first day.
            return Optional.of(
                    date.month() == 1 && date.day() == 1 ? new PartialDate(date.year(), 0, 0, date.uncertain()) : date);
        } catch (NomenException e) {
            return Optional.empty();
        }
    }

    /** Best first. Only the first can be a match, and only when no other entity has as good a claim. */
    List<Candidate> candidates() {
        List<Match> named = find(text);
        List<Match> identified = identifiers.stream()
                .flatMap(identifier -> find(identifier.value()).stream())
                .filter(match -> match.name().role() == Role.IDENTIFIER)
                .toList();
        Set<String> holders =
                identified.stream().map(match -> match.record().id()).collect(Collectors.toSet());
        Map<String, RecordSummary> bearers = bearers(text.isBlank() ? identified : named);
        bearers.keySet().removeIf(id -> !holders.isEmpty() && !holders.contains(id));
        Map<String, Weighed> all = new LinkedHashMap<>();
        for (Match match : text.isBlank() ? identified : named) {
            String id = match.record().id();
            all.putIfAbsent(id, new Weighed(match.record(), score(match, holders), bearers.containsKey(id)));
        }
        bearers.forEach((id, record) -> all.putIfAbsent(id, new Weighed(record, UNRANKED_SCORE, true)));
        identified.forEach(
                match -> all.putIfAbsent(match.record().id(), new Weighed(match.record(), UNRANKED_SCORE, false)));
        boolean unique = Entities.areOne(file, List.copyOf(bearers.values()));
        List<Candidate> candidates = new ArrayList<>();
        for (Weighed weighed : all.values().stream()
                .sorted(Comparator.comparing((Weighed each) -> !each.bears()).thenComparingInt(each -> -each.score()))
                .limit(limit)
                .toList()) {
            Brief brief = Brief.of(weighed.record(), Scripts.of(text));
            boolean byNumber = holders.contains(brief.id())
                    || named.stream().anyMatch(match -> match.name().role() == Role.IDENTIFIER);
            candidates.add(new Candidate(
                    brief.id(),
                    brief.heading(),
                    brief.description(),
                    candidates.isEmpty()
                            ? weighed.score()
                            : Math.min(
                                    weighed.score(),
                                    candidates.get(candidates.size() - 1).score()),
                    unique && candidates.isEmpty() && weighed.bears() && isSafe(brief.id(), byNumber),
                    List.of(Named.of(brief.type()))));
        }
        return candidates;
    }

    /** The records that agree with the name or number, and with the query's properties. */
    private Map<String, RecordSummary> bearers(List<Match> matches) {
        Map<String, RecordSummary> bearers = new LinkedHashMap<>();
        for (Particulars given : matches.isEmpty() ? List.<Particulars>of() : particulars()) {
            new Bearers(file, file.headings().typed(text, null).with(given), Scope.ALL)
                    .meant(record -> types.isEmpty() || types.contains(Codes.of(record.type())))
                    .forEach(bearer -> bearers.put(bearer.id(), bearer.record()));
            for (Match match : matches) {
                AuthorityFile.Held held = match.name().role() == Role.IDENTIFIER
                        ? file.record(match.record().id())
                        : null;
                if (held != null
                        && file.headings()
                                        .compare(given, Particulars.of(held.authority()))
                                        .agreement()
                                != Agreement.DIFFERS) {
                    bearers.put(held.id(), match.record());
                }
            }
        }
        return bearers;
    }

    /** A property with several values gives alternatives. */
    private List<Particulars> particulars() {
        List<Particulars> all = new ArrayList<>();
        for (int b = 0; b < Math.max(1, births.size()) && all.size() < MAX_ALTERNATIVES; b++) {
            for (int d = 0; d < Math.max(1, deaths.size()) && all.size() < MAX_ALTERNATIVES; d++) {
                LifeDates dates = new LifeDates(
                        births.isEmpty() ? null : births.get(b), deaths.isEmpty() ? null : deaths.get(d), null);
                all.add(Particulars.NONE.withDates(dates).withIdentifiers(identifiers));
            }
        }
        return all;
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

    /** Orders the candidates. It decides nothing. */
    private int score(Match match, Set<String> holders) {
        RecordSummary record = match.record();
        boolean conflict = match.dates() == DateFit.CONFLICT
                || differs(births, record.birth())
                || differs(deaths, record.death())
                || (!holders.isEmpty() && !holders.contains(record.id()));
        boolean unconfirmed = match.dates() == DateFit.UNCONFIRMED
                || (births.size() + deaths.size() > 0 && !has(births, record.birth()) && !has(deaths, record.death()));
        int score = switch (match.likeness().quality()) {
            case EXACT -> 100;
            case TRANSLITERATED -> 94;
            case PARTIAL -> 75;
            case FUZZY -> 65;
        };
        score -= Math.min(30, match.likeness().doubt() / 5)
                + (unconfirmed ? 8 : 0)
                + (match.name().role() == Role.RELATED ? 40 : match.name().role() == Role.VARIANT ? 2 : 0);
        return Math.max(1, conflict ? score / 2 : score);
    }

    private static boolean has(List<PartialDate> given, int year) {
        return given.stream().anyMatch(date -> date.writtenYear() == year);
    }

    private static boolean differs(List<PartialDate> given, int known) {
        return known > 0 && !given.isEmpty() && !has(given, known);
    }

    /** A name is no proof where its record may stand for several people, or is only a reference. */
    private boolean isSafe(String id, boolean byNumber) {
        AuthorityFile.Held held = file.record(id);
        return held != null
                && held.authority().kind() == RecordKind.AUTHORITY
                && (byNumber || !held.authority().undifferentiated());
    }
}
