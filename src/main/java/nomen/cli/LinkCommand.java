package nomen.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import nomen.Codes;
import nomen.catalogue.Learning;
import nomen.catalogue.LinkRun;
import nomen.catalogue.Linker;
import nomen.catalogue.Standing;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.Overwriting;
import nomen.cli.option.ReadingOptions;
import nomen.cli.output.Output;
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
        footer = {"  nomen link --output linked.mrc books.mrc", "  nomen link --learn books.mrc"},
        description =
                "Checks the headings of bibliographic records against the index, and links those that are certain.")
final class LinkCommand implements Callable<Integer> {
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

    @Option(names = "--json", description = "Prints the report as JSON.")
    private boolean json;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Bibliographic files, folders, or - for standard input.")
    private List<Path> paths;

    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Learning learning = new Learning();
    private String separator = "{\"headings\": [\n";

    @Override
    public Integer call() {
        List<Input> inputs = Input.of(paths);
        overwriting.checkLinked(output, inputs);
        Arrays.stream(Standing.values()).forEach(standing -> counts.put(Codes.of(standing), 0L));
        AtomicReference<LinkRun> run = new AtomicReference<>();
        try (NameIndex index = where.openCurrent()) {
            try (AuthorityFile file = new AuthorityFile(index.view(), where.rules())) {
                Optional.ofNullable(source).ifPresent(name -> IndexOptions.checkSource(file.view(), name));
                Output.writeIfNamed(
                        output, out -> run.set(link(new Linker(file, source), inputs, output == null ? null : out)));
            }
            if (learn) {
                Terminal.say(String.format(
                        Locale.ROOT, "learned the use of %,d authorities", learning.store(index, where.rules())));
            }
        }
        return conclude(requireNonNull(run.get()));
    }

    private LinkRun link(Linker linker, List<Input> inputs, @Nullable OutputStream out) throws IOException {
        LinkRun run = new LinkRun(linker, reading.flavour, out, this::report);
        inputs.forEach(input -> input.read(run, reading.encoding, bytes -> {}));
        run.finish();
        return run;
    }

    /** When the records go to standard output, the report makes way. */
    private PrintWriter reportStream() {
        return output != null && output.toString().equals("-") ? Terminal.ERR : Terminal.OUT;
    }

    private void report(Linker.Linked linked) {
        if (learn) {
            learning.add(linked);
        }
        for (Linker.Finding finding : linked.findings()) {
            counts.merge(Codes.of(finding.status()), 1L, Long::sum);
            reportStream().print(json ? separator + Json.text(finding) : line(finding));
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
        if (json) {
            String totals = Json.text(counts).substring(1);
            reportStream()
                    .println((separator.startsWith(",") ? "\n" : separator) + "], \"records\": " + run.records()
                            + ", \"rejected\": " + rejected + ", " + totals);
        }
        reportStream().flush();
        Terminal.say(String.format(Locale.ROOT, "%,d records: ", run.records())
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", ")));
        return rejected == 0 ? Main.DONE : Main.SOME_REJECTED;
    }
}
