package nomen.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import nomen.Codes;
import nomen.NomenException;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.SheetOptions;
import nomen.cli.output.Count;
import nomen.cli.output.PairTable;
import nomen.cli.output.Progress;
import nomen.cli.output.Terminal;
import nomen.duplicates.Assessment;
import nomen.duplicates.JudgedPairs;
import nomen.duplicates.Sweep;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.ingest.Input;
import nomen.search.AuthorityFile;
import nomen.search.Status;
import nomen.server.Json;
import nomen.upkeep.DuplicateScan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "duplicates",
        footer = {
            "  nomen duplicates",
            "  nomen duplicates --output pairs.csv",
            "  nomen duplicates --source lc --source gnd --ignore judged.csv"
        },
        description = "Lists every pair of records that are, or may be, the same, best first.")
final class DuplicatesCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        CSV,
        JSONL
    }

    private static final Pattern START =
            Pattern.compile("(?i)\"?a\"?.\"?b\"?.\"?verdict|\\{\"a\":|VERDICT +SCORE|No duplicates were");
    private static final List<String> COLUMNS =
            List.of("a", "b", "verdict", "score", "heading a", "heading b", "evidence");

    @Mixin
    private IndexOptions where;

    @Mixin
    private SheetOptions out;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, csv or jsonl. Default: text on a terminal, csv for a pipe or a file.")
    private @Nullable Format format;

    @Option(names = "--json", description = "The same as --format jsonl.")
    private boolean json;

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

    @Option(names = "--queue", description = "Stores all pairs as the workbench's queue, in place of a report.")
    private boolean queue;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        if (queue) {
            return scan();
        }
        out.check(ignore == null ? List.of() : Input.of(List.of(ignore)), "a report of duplicates", START);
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
            long pairs;
            try (Progress progress = new Progress()) {
                long work = sweep.read(
                        progress.begin("Reading", Status.of(file.view()).all()));
                pairs = sweep.compare(progress.begin("Comparing", work));
                LongConsumer written = progress.begin("Writing", pairs);
                write(visitor -> sweep.forEachPair(visitor.andThen(pair -> written.accept(1))));
            }
            if (format() != Format.TEXT || !out.isShown()) {
                Terminal.say(Count.of(pairs, "pair"));
            }
            return Main.DONE;
        }
    }

    private int scan() {
        if (!sources.isEmpty() || ignore != null || out.output != null) {
            throw new CommandLine.ParameterException(
                    command.commandLine(), "--queue takes every pair, and so no --source, --ignore or --output");
        }
        try (NameIndex index = where.openCurrent()) {
            try (Progress progress = new Progress()) {
                DuplicateScan.run(index, where.rules(), progress);
            }
            try (IndexView view = index.view()) {
                Terminal.OUT.println(
                        Count.of(requireNonNull(DuplicateScan.last(view)).queued(), "pair") + " queued");
            }
            return Main.DONE;
        }
    }

    /** To choose a separator is to ask for CSV. */
    private Format format() {
        boolean separated = command.commandLine().getParseResult().hasMatchedOption("--separator");
        return json ? Format.JSONL : requireNonNullElse(format, out.isShown() && !separated ? Format.TEXT : Format.CSV);
    }

    private void write(Consumer<Consumer<Sweep.Pair>> pairs) {
        switch (format()) {
            case TEXT ->
                out.lines(line -> {
                    PairTable table = new PairTable(Terminal.columns(), line);
                    pairs.accept(table::add);
                    table.finish();
                });
            case JSONL -> out.lines(line -> pairs.accept(pair -> line.accept(Json.text(pair))));
            case CSV ->
                out.sheet(sheet -> {
                    sheet.row(COLUMNS);
                    pairs.accept(pair -> sheet.row(cells(pair)));
                });
        }
    }

    private List<String> cells(Sweep.Pair pair) {
        Assessment assessment = pair.assessment();
        String score =
                String.format(Locale.ROOT, "%.2f", assessment.score()).replace('.', out.separator == ';' ? ',' : '.');
        return List.of(
                pair.a(),
                pair.b(),
                Codes.of(assessment.verdict()),
                score,
                pair.headingA(),
                pair.headingB(),
                String.join(" | ", assessment.evidence()));
    }
}
