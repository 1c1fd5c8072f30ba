package nomen.search;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import nomen.Codes;
import nomen.Internal;
import nomen.index.RecordSummary;

/** How many of a lookup's hits have each type and source. Records loaded without a source count under the empty name. */
@Internal
public record Facets(Map<String, Long> type, Map<String, Long> source) {
    static Facets of(List<Match> matches) {
        return new Facets(count(matches, record -> Codes.of(record.type())), count(matches, RecordSummary::source));
    }

    private static Map<String, Long> count(List<Match> matches, Function<RecordSummary, String> value) {
        return matches.stream()
                .map(Match::record)
                .collect(Collectors.groupingBy(value, TreeMap::new, Collectors.counting()));
    }
}
