package nomen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import nomen.Codes;
import nomen.NomenException;
import nomen.duplicates.Assessment;
import nomen.duplicates.JudgedPairs;
import nomen.duplicates.Sweep;
import nomen.index.NameIndex;
import nomen.ingest.Input;
import nomen.marc.Cells;
import nomen.search.AuthorityFile;
import nomen.search.Status;
import nomen.server.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "duplicates",
        footer = {
            "  nomen duplicates --output pairs.csv",
            "  nomen duplicates --source lc --source gnd --ignore judged.csv"
        },
        description = "Lists every pair of records that are, or may be, the same, best first.")
final class DuplicatesCommand implements Callable<Integer> {
    enum Format {
        CSV,
        JSONL
    }

    private static final List<String> COLUMNS =
            List.of("a", "b", "verdict", "score", "heading a", "heading b", "evidence");

    @Mixin
    private IndexOptions where;

    @Mixin
    private Overwriting overwriting;

    @Option(names = "--format", paramLabel = "FORMAT", description = "csv (the default) or jsonl.")
    private Format format = Format.CSV;

    @Option(
            names = "--separator",
            paramLabel = "C",
            description = "Between the cells of CSV. Default: a comma; some spreadsheets expect ';'.")
    private char separator = ',';

    @Option(
            names = {"--source", "--between"},
            paramLabel = "NAME",
            arity = "1..2",
            split = ",",
            description = "One source, for the pairs within it; or two, for the pairs between them.")
    private List<String> sources = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "FILE",
            description = "Pairs already judged different: rows of a report, or two ids to a line.")
    private @Nullable Path ignore;

    @Option(names = "--output", paramLabel = "FILE", description = "Default: standard output.")
    private @Nullable Path output;

    @Override
    public Integer call() {
        overwriting.checkReport(output, ignore == null ? List.of() : Input.of(List.of(ignore)));
        List<String> chosen = sources.stream().distinct().toList();
        if (chosen.size() > 2) {
            throw new NomenException("name at most two sources");
        }
        Sweep.Selection selection =
                new Sweep.Selection(chosen, ignore == null ? JudgedPairs.NONE : JudgedPairs.read(ignore));
        try (NameIndex index = where.openCurrent();
                AuthorityFile file = new AuthorityFile(index.view(), where.rules());
                Sweep sweep = new Sweep(file, selection)) {
            chosen.forEach(source -> IndexOptions.checkSource(file.view(), source));
            Status status = Status.of(file.view());
            long work;
            try (Progress progress = Progress.counting("Reading", status.records() + status.deleted())) {
                work = sweep.read(progress);
            }
            long pairs;
            try (Progress progress = Progress.counting("Comparing", work)) {
                pairs = sweep.compare(progress);
            }
            Output.write(output, out -> write(sweep, new PrintStream(out, false, UTF_8)));
            Terminal.say(String.format(Locale.ROOT, "%,d pairs", pairs));
            return Main.DONE;
        }
    }

    private void write(Sweep sweep, PrintStream out) throws IOException {
        // Without the byte-order mark, Excel does not take the file for UTF-8.
        out.print(format == Format.CSV ? "\uFEFF" + Cells.row(COLUMNS, separator) : "");
        sweep.forEachPair(pair -> out.print(format == Format.CSV ? row(pair) : Json.text(pair) + "\n"));
        if (out.checkError()) {
            throw new IOException("the disk is full or the pipe is closed");
        }
    }

    private String row(Sweep.Pair pair) {
        Assessment assessment = pair.assessment();
        String score =
                String.format(Locale.ROOT, "%.2f", assessment.score()).replace('.', separator == ';' ? ',' : '.');
        return Cells.row(
                List.of(
                        pair.a(),
                        pair.b(),
                        Codes.of(assessment.verdict()),
                        score,
                        pair.headingA(),
                        pair.headingB(),
                        String.join(" | ", assessment.evidence())),
                separator);
    }
}
