package nomen.cli.output;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import nomen.Codes;
import nomen.catalogue.Linker;
import nomen.catalogue.Standing;
import nomen.search.AuthorityFile;

/** Linked headings for a person: each with the authorities that it leads or may lead to, and a summary. */
public final class LinkTable {
    private final Table table;
    private final int width;
    private final Consumer<String> out;

    public LinkTable(int width, Consumer<String> out) {
        this.table = new Table(List.of("RECORD", "TAG", "STATUS", "HEADING"), width, out);
        this.width = width;
        this.out = out;
    }

    /** The findings of one record. The file gives the candidates' headings. */
    public void add(List<Linker.Finding> findings, AuthorityFile file) {
        for (int i = 0; i < findings.size(); i++) {
            Linker.Finding finding = findings.get(i);
            table.row(i == 0 ? finding.record() : "", finding.tag(), Codes.of(finding.status()), finding.heading());
            if (finding.id() != null) {
                below("→ [" + finding.id() + "] " + finding.established());
            } else {
                finding.candidates().forEach(id -> below("? [" + id + "] " + heading(id, file)));
            }
            if (finding.note() != null) {
                below("- " + finding.note());
            }
        }
        table.endGroup();
    }

    private void below(String text) {
        table.row("", "", "", text);
    }

    private static String heading(String id, AuthorityFile file) {
        AuthorityFile.Held held = file.record(id);
        return held == null ? "" : held.authority().heading(null).text();
    }

    public void flush() {
        table.flush();
    }

    public void summarise(long records, Map<Standing, Long> counts, boolean written) {
        long headings = counts.values().stream().mapToLong(Long::longValue).sum();
        if (headings > 0) {
            table.paragraph("");
        }
        table.paragraph(Count.of(headings, "heading") + " in " + Count.of(records, "record") + ".");
        if (headings == 0) {
            return;
        }
        Table totals = new Table(List.of("STATUS", "HEADINGS", "MEANING"), width, out);
        counts.forEach((standing, count) ->
                totals.row(Codes.of(standing), String.format(Locale.ROOT, "%,d", count), meaning(standing)));
        totals.flush();
        if (!written) {
            table.paragraph("No records were written; --output FILE writes them with their links.");
        }
    }

    private static String meaning(Standing standing) {
        return switch (standing) {
            case ESTABLISHED -> "in the authority's own form";
            case VARIANT -> "another form of an authority's name";
            case OUTDATED -> "a form or number that was right once";
            case AMBIGUOUS -> "a person must choose";
            case UNKNOWN -> "no authority is known to fit";
        };
    }
}
