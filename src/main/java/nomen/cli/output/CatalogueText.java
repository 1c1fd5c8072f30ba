package nomen.cli.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.Codes;
import nomen.authority.Note;
import nomen.search.Brief;
import nomen.search.Explanation;
import nomen.search.Hit;
import nomen.search.Search;
import nomen.search.Surroundings;
import nomen.search.candidates.StageReport;

/** A lookup as a catalogue would print it. */
public final class CatalogueText {
    private static final String INDENT = "    ";
    private static final int SHOWN_TARGETS = 12;

    private CatalogueText() {}

    public static String of(Search.Lookup reply) {
        List<String> lines = new ArrayList<>();
        switch (reply.outcome()) {
            case NONE -> lines.add("No heading matches \"" + reply.query() + "\".");
            case APPROXIMATE -> lines.add("No record bears exactly this name. The nearest:");
            case AMBIGUOUS -> lines.add("Several records bear this name:");
            case UNIQUE -> {}
        }
        reply.hits().forEach(hit -> add(hit, lines));
        if (reply.plan() != null) {
            for (StageReport stage : reply.plan()) {
                String result = stage.ran() ? "read " + stage.names() : "skipped";
                lines.add("# " + stage.stage() + " (" + stage.when() + "): " + result);
            }
        }
        Search.Totals totals = reply.totals();
        if (totals != null) {
            lines.add((totals.totalIsExact() ? "" : "At least ") + totals.total() + " in all. "
                    + counts(totals.facets().type()) + "; "
                    + counts(totals.facets().source()));
        }
        if (reply.more()) {
            lines.add("There are more; raise --limit to see them.");
        }
        return String.join("\n", lines);
    }

    private static String counts(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .map(count -> (count.getKey().isEmpty() ? "no source" : count.getKey()) + ": " + count.getValue())
                .collect(Collectors.joining(", "));
    }

    private static void add(Hit hit, List<String> lines) {
        Brief record = hit.record();
        String matched = hit.matched().text();
        String lead = "";
        if (hit.reference() != null) {
            lead = matched + (matched.endsWith(".") || matched.endsWith("-") ? " " : ". ")
                    + hit.reference().phrase() + " ";
        }
        lines.add(lead + record.heading() + "  [" + record.id() + "]");
        Surroundings around = requireNonNull(hit.surroundings());
        if (record.description() != null) {
            lines.add(INDENT + record.description());
        }
        if (hit.sameAs() != null && !hit.sameAs().isEmpty()) {
            lines.add(INDENT + "The same as: " + String.join(", ", hit.sameAs()));
        }
        around.otherForms().stream().limit(SHOWN_TARGETS).forEach(form -> lines.add(INDENT + "= " + form.text()));
        around.notes().stream()
                .filter(note -> note.kind() == Note.Kind.EXPLANATORY || note.kind() == Note.Kind.SCOPE)
                .forEach(note -> lines.add(INDENT + note.text()));
        Stream.concat(around.see().stream(), around.seeAlso().stream().limit(SHOWN_TARGETS))
                .forEach(target -> lines.add(
                        INDENT + target.phrase() + (target.phrase().endsWith(":") ? " " : ": ") + target.heading()));
        if (around.seeAlsoCount() > SHOWN_TARGETS) {
            lines.add(INDENT + "and " + (around.seeAlsoCount() - SHOWN_TARGETS) + " more");
        }
        Explanation why = hit.explanation();
        if (why != null) {
            why.words()
                    .forEach(pair -> lines.add(INDENT + "# " + pair.query() + " ~ " + pair.name() + ": "
                            + Codes.of(pair.kind()) + ", cost " + pair.cost()));
            lines.add(INDENT + "# " + Codes.of(hit.matched().quality()) + ", doubt " + why.doubt() + "; " + why.rank());
        }
    }
}
