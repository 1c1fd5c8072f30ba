package nomen.upkeep;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import nomen.Codes;
import nomen.Phases;
import nomen.authority.Rules;
import nomen.index.Entry;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.update.RecordVersion;
import nomen.search.AuthorityFile;
import nomen.search.Status;
import nomen.validation.Finding;
import nomen.validation.Rule;
import nomen.validation.Summary;
import nomen.validation.Validator;
import org.jspecify.annotations.Nullable;

/** Validates an index, and stores the first findings of each rule in it. For staff: a finding may quote their fields. */
public final class HealthCheck {
    public static final int PHASES = 1;
    private static final int KEPT_PER_RULE = 1000;
    private static final String REPORT = "validation";

    /** The last check that finished. */
    public record Report(String finished, @JsonUnwrapped Summary summary) {}

    /** A finding with its record's heading, if it still has one. */
    public record Item(
            @JsonUnwrapped Finding finding, @Nullable String heading) {}

    /** The total is of those that were kept. */
    public record Page(List<Item> findings, int total) {}

    private HealthCheck() {}

    public static void run(NameIndex index, Rules rules, Phases phases) {
        Map<String, List<String>> findings = new TreeMap<>();
        Summary summary;
        LongConsumer progress;
        try (AuthorityFile file = new AuthorityFile(index.view(), rules)) {
            progress = phases.begin("Checking", Status.of(file.view()).all());
            summary = new Validator(rules, null, null, Set.of())
                    .validate(
                            file,
                            finding -> {
                                List<String> kept =
                                        findings.computeIfAbsent(Codes.of(finding.rule()), rule -> new ArrayList<>());
                                if (kept.size() < KEPT_PER_RULE) {
                                    kept.add(Kept.text(finding));
                                }
                            },
                            progress);
        }
        try (IndexUpdate update = Kept.update(index, rules, progress)) {
            update.entries().replace(Entry.Kind.FINDINGS, findings);
            Kept.putReport(update.entries(), REPORT, summary);
            update.commit();
        }
    }

    /** Null if there has been none. */
    public static @Nullable Report last(IndexView view) {
        Kept.Report<Summary> report = Kept.report(view, REPORT, Summary.class);
        return report == null ? null : new Report(report.finished(), report.value());
    }

    public static Page findings(AuthorityFile file, Rule rule, int offset, int limit) {
        List<String> kept = Kept.values(file.view(), Entry.Kind.FINDINGS, Codes.of(rule));
        List<Finding> shown = kept.stream()
                .skip(offset)
                .limit(limit)
                .map(text -> Kept.value(text, Finding.class))
                .toList();
        return new Page(file.readEach(shown, finding -> new Item(finding, heading(file, finding))), kept.size());
    }

    private static @Nullable String heading(AuthorityFile file, Finding finding) {
        AuthorityFile.Held held = finding.id() == null ? null : file.record(finding.id());
        return held == null
                ? null
                : RecordVersion.headings(held.authority()).stream().findFirst().orElse(null);
    }
}
