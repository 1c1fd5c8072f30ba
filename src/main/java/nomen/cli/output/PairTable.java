package nomen.cli.output;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import nomen.Codes;
import nomen.duplicates.Assessment;
import nomen.duplicates.Sweep;
import nomen.duplicates.Verdict;

/** Duplicates for a person: one heading above the other, the evidence below them, and a summary. */
public final class PairTable {
    private final Table table;
    private long same;
    private long possible;

    public PairTable(int width, Consumer<String> out) {
        table = new Table(List.of("VERDICT", "SCORE", "ID", "HEADING AND EVIDENCE"), width, out);
    }

    public void add(Sweep.Pair pair) {
        Assessment assessment = pair.assessment();
        if (assessment.verdict() == Verdict.SAME) {
            same++;
        } else {
            possible++;
        }
        table.row(
                Codes.of(assessment.verdict()),
                String.format(Locale.ROOT, "%.2f", assessment.score()),
                pair.a(),
                pair.headingA());
        table.row("", "", pair.b(), pair.headingB());
        assessment.evidence().forEach(ground -> table.row("", "", "", "- " + ground));
        table.row("", "", "", "");
        table.endGroup();
    }

    public void finish() {
        if (same + possible == 0) {
            table.paragraph("No duplicates were found.");
            return;
        }
        table.paragraph(String.format(
                Locale.ROOT, "%s: %,d same, %,d possible.", Count.of(same + possible, "pair"), same, possible));
        table.paragraph("Record a decision with 'nomen decide ID ID same' or 'different'.");
    }
}
