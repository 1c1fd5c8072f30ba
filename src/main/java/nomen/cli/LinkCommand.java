package nomen.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import nomen.Codes;
import nomen.catalogue.Learning;
import nomen.catalogue.LinkRun;
import nomen.catalogue.Linker;
import nomen.catalogue.Standing;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.Overwriting;
import nomen.cli.option.ReadingOptions;
import nomen.cli.output.Count;
import nomen.cli.output.LinkTable;
import nomen.cli.output.Output;
import nomen.cli.output.Progress;
import nomen.cli.output.Terminal;
import nomen.index.NameIndex;
import nomen.ingest.Input;
import nomen.ingest.LoadReport;
import nomen.search.AuthorityFile;
import nomen.server.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "link",
        footer = {
            "  nomen link books.mrc",
            "  nomen link --output linked.mrc books.mrc",
            "  nomen link --learn books.mrc"
        },
        description =
                "Checks the headings of bibliographic records against the index, and links those that are certain.")
final class LinkCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        TSV,
        JSON
    }

    @Mixin
    private IndexOptions where;

    @Mixin
    private Overwriting overwriting;

    @Mixin
    private ReadingOptions reading;

    @Option(names = "--source", paramLabel = "NAME", description = "Links only to this source.")
    private @Nullable String source;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Writes the linked records, in the format they came in.")
    private @Nullable Path output;

    @Option(names = "--learn", description = "Stores how much each authority is used, and a few titles.")
    private boolean learn;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "Of the report: text, tsv or json. Default: text on a terminal, tsv for a pipe or a file.")
    private @Nullable Format format;

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Bibliographic files, folders, or - for standard input.")
    private List<Path> paths;

    private final Map<Standing, Long> counts = new EnumMap<>(Standing.class);
    private final LinkTable table = new LinkTable(Terminal.columns(), line -> print(line + "\n"));
    private final Learning learning = new Learning();
    private String separator = "{\"headings\": [\n";

    @Override
    public Integer call() {
        List<Input> inputs = Input.of(paths);
        overwriting.checkLinked(output, inputs);
        Arrays.stream(Standing.values()).forEach(standing -> counts.put(standing, 0L));
        AtomicReference<LinkRun> run = new AtomicReference<>();
        try (NameIndex index = where.openCurrent()) {
            try (AuthorityFile file = new AuthorityFile(index.view(), where.rules())) {
                Optional.ofNullable(source).ifPresent(name -> IndexOptions.checkSource(file.view(), name));
                Output.writeIfNamed(output, out -> run.set(link(file, inputs, output == null ? null : out)));
            }
            if (learn) {
                try (Progress progress = new Progress()) {
                    progress.begin("Learning");
                    Terminal.say("learned the use of "
                            + Count.of(learning.store(index, where.rules()), "authority", "authorities"));
                }
            }
        }
        return conclude(requireNonNull(run.get()));
    }

    private LinkRun link(AuthorityFile file, List<Input> inputs, @Nullable OutputStream out) throws IOException {
        LinkRun run = new LinkRun(new Linker(file, source), reading.flavour, out, linked -> report(linked, file));
        try (Progress progress = new Progress()) {
            LongConsumer bytes = progress.reading(Input.totalSize(inputs));
            inputs.forEach(input -> input.read(run, reading.encoding, bytes));
            run.finish();
        } finally {
            table.flush();
        }
        return run;
    }

    /** When the records go to standard output, the report makes way. */
    private PrintWriter reportStream() {
        return writesRecordsOut() ? Terminal.ERR : Terminal.OUT;
    }

    private boolean writesRecordsOut() {
        return output != null && Output.isStandard(output);
    }

    private boolean isShown() {
        return writesRecordsOut() ? Terminal.isWatched() : Terminal.showsResults();
    }

    private Format format() {
        return json ? Format.JSON : requireNonNullElse(format, isShown() ? Format.TEXT : Format.TSV);
    }

    private void print(String text) {
        reportStream().print(text);
        if (isShown()) {
            reportStream().flush();
        }
    }

    private void report(Linker.Linked linked, AuthorityFile file) {
        if (learn) {
            learning.add(linked);
        }
        linked.findings().forEach(finding -> counts.merge(finding.status(), 1L, Long::sum));
        if (format() == Format.TEXT) {
            table.add(linked.findings(), file);
            return;
        }
        for (Linker.Finding finding : linked.findings()) {
            print(format() == Format.JSON ? separator + Json.text(finding) : line(finding));
            separator = ",\n";
        }
    }

    private static String line(Linker.Finding finding) {
        String target = finding.id() == null
                ? String.join(" or ", finding.candidates())
                : finding.established() + " [" + finding.id() + "]";
        return String.join(
                                "\t",
                                finding.record(),
                                finding.tag(),
                                Codes.of(finding.status()),
                                finding.heading(),
                                target,
                                requireNonNullElse(finding.note(), ""))
                        .stripTrailing()
                + "\n";
    }

    private int conclude(LinkRun run) {
        run.problems().list().forEach(problem -> Terminal.say(problem.describe()));
        long rejected = run.problems().count(LoadReport.Severity.REJECTED);
        Map<String, Long> byCode = new LinkedHashMap<>();
        counts.forEach((standing, count) -> byCode.put(Codes.of(standing), count));
        if (format() == Format.TEXT) {
            table.summarise(run.records(), counts, output != null);
        } else if (format() == Format.JSON) {
            String totals = Json.text(byCode).substring(1);
            reportStream()
                    .println((separator.startsWith(",") ? "\n" : separator) + "], \"records\": " + run.records()
                            + ", \"rejected\": " + rejected + ", " + totals);
        }
        reportStream().flush();
        if (format() != Format.TEXT || !isShown()) {
            Terminal.say(Count.of(run.records(), "record") + ": "
                    + byCode.entrySet().stream()
                            .map(count -> count.getValue() + " " + count.getKey())
                            .collect(Collectors.joining(", ")));
        }
        return rejected == 0 ? Main.DONE : Main.SOME_REJECTED;
    }
}
