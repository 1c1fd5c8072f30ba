package nomen.ingest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums up rejections and warnings by cause, in bounded memory. */
public final class Problems {
    private static final int MAX_CAUSES = 50;
    private static final int REJECTED_PLACES = 10;
    private static final int WARNED_PLACES = 1;

    private final Map<Cause, Tally> tallies = new LinkedHashMap<>();

    private record Cause(LoadReport.Severity severity, String text) {}

    private static final class Tally {
        final List<String> places = new ArrayList<>();
        long count;
    }

    public void add(LoadReport.Severity severity, String text, Object place) {
        Cause cause = new Cause(severity, text);
        if (tallies.size() >= MAX_CAUSES && !tallies.containsKey(cause)) {
            cause = new Cause(severity, "other causes");
        }
        Tally tally = tallies.computeIfAbsent(cause, key -> new Tally());
        if (tally.count++ < (severity == LoadReport.Severity.REJECTED ? REJECTED_PLACES : WARNED_PLACES)) {
            tally.places.add(place.toString());
        }
    }

    public long count(LoadReport.Severity severity) {
        return list().stream()
                .filter(problem -> problem.severity() == severity)
                .mapToLong(LoadReport.Problem::count)
                .sum();
    }

    /** Rejections first. */
    public List<LoadReport.Problem> list() {
        return tallies.entrySet().stream()
                .map(entry -> new LoadReport.Problem(
                        entry.getKey().severity(),
                        entry.getKey().text(),
                        entry.getValue().count,
                        entry.getValue().places))
                .sorted(Comparator.comparing(LoadReport.Problem::severity))
                .toList();
    }
}
