package nomen.validation;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import nomen.Codes;
import nomen.config.Config;
import nomen.config.Setting;
import nomen.marc.Origin;
import org.jspecify.annotations.Nullable;

/** Gives each fault its severity and place, counts it, and passes it on. */
final class Findings {
    /** A library's own copy of the severities may be older than these rules. */
    private static final Set<Rule> WARNINGS_UNLESS_NAMED =
            Set.of(Rule.UNEXPECTED_FIELD, Rule.SUBFIELD_ORDER, Rule.OBSOLETE);

    private final Map<Rule, Severity> severities = new EnumMap<>(Rule.class);
    private final Map<Rule, Long> counts = new EnumMap<>(Rule.class);
    private final Consumer<Finding> out;

    Findings(Config config, Set<Rule> ignored, Consumer<Finding> out) {
        this.out = out;
        for (Setting line : config.table("validation/rules.txt").section("severity")) {
            Severity severity = line.read(() -> Codes.parse(Severity.class, line.value()));
            line.keys().forEach(key -> severities.put(line.read(() -> Codes.parse(Rule.class, key)), severity));
        }
        ignored.forEach(rule -> severities.put(rule, Severity.OFF));
    }

    Faults about(Origin origin, @Nullable String id) {
        boolean lines = origin.unit() == Origin.Unit.LINE;
        return (rule, field, message) -> add(new Finding(
                origin.file(),
                origin.ordinal(),
                lines ? origin.position() : null,
                lines ? null : origin.position(),
                id,
                field,
                rule,
                severity(rule),
                Normalizer.normalize(message, Normalizer.Form.NFC)));
    }

    Faults aboutRecord(String id) {
        return (rule, field, message) -> add(new Finding(
                null,
                null,
                null,
                null,
                id,
                field,
                rule,
                severity(rule),
                Normalizer.normalize(message, Normalizer.Form.NFC)));
    }

    Faults aboutFile(String file) {
        return (rule, field, message) ->
                add(new Finding(file, null, null, null, null, field, rule, severity(rule), message));
    }

    private void add(Finding finding) {
        if (finding.severity() != Severity.OFF) {
            counts.merge(finding.rule(), 1L, Long::sum);
            out.accept(finding);
        }
    }

    private Severity severity(Rule rule) {
        return severities.getOrDefault(rule, WARNINGS_UNLESS_NAMED.contains(rule) ? Severity.WARNING : Severity.ERROR);
    }

    Summary summary(long records) {
        List<Summary.Count> byRule = counts.entrySet().stream()
                .map(entry -> new Summary.Count(entry.getKey(), severity(entry.getKey()), entry.getValue()))
                .sorted(Comparator.comparing(Summary.Count::severity).thenComparingLong(count -> -count.count()))
                .toList();
        return new Summary(records, total(byRule, Severity.ERROR), total(byRule, Severity.WARNING), byRule);
    }

    private static long total(List<Summary.Count> byRule, Severity severity) {
        return byRule.stream()
                .filter(count -> count.severity() == severity)
                .mapToLong(Summary.Count::count)
                .sum();
    }
}
