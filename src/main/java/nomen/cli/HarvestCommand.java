package nomen.cli;

import java.time.Duration;
import java.util.concurrent.Callable;
import nomen.NomenException;
import nomen.cli.option.Converters;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.LoadingOptions;
import nomen.cli.output.Progress;
import nomen.cli.output.Terminal;
import nomen.index.NameIndex;
import nomen.ingest.Harvester;
import nomen.ingest.LoadOptions;
import nomen.ingest.LoadReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "harvest",
        footer = {"  nomen harvest --source gnd https://example.org/oai"},
        description = "Fetches records from an OAI-PMH repository; after the first time, only the changes.")
final class HarvestCommand implements Callable<Integer> {
    @Mixin
    private IndexOptions where;

    @Mixin
    private LoadingOptions loading;

    @Option(
            names = {"--prefix", "--metadata-prefix"},
            paramLabel = "PREFIX",
            description = "The metadata prefix. Default: the repository's MARC XML.")
    private @Nullable String prefix;

    @Option(names = "--set", paramLabel = "SPEC", description = "Only this set.")
    private @Nullable String set;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "Changes since this date, such as 2026-01-31. Default: the last harvest.")
    private @Nullable String from;

    @Option(
            names = "--until",
            paramLabel = "DATE",
            converter = Converters.Datestamp.class,
            description = "Changes up to this date. The next harvest goes on from it.")
    private @Nullable String until;

    @Option(names = "--full", description = "Fetches everything again. --replace does too.")
    private boolean full;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Converters.Positive.class,
            description = "How long the repository may stay silent. Default: 60.")
    private int timeout = 60;

    @Option(names = "--json", description = "Prints the summary as JSON.")
    private boolean json;

    @Parameters(paramLabel = "URL", description = "The repository's base URL.")
    private String url;

    @Override
    public Integer call() {
        LoadOptions options = loading.options(where.rules());
        boolean everything = full || options.update().replacedSource() != null;
        Harvester.Request request =
                new Harvester.Request(url, prefix, set, everything ? "" : from, Duration.ofSeconds(timeout), until);
        if (until != null && options.update().replacedSource() != null) {
            throw new NomenException(
                    "--replace with --until would remove every record that changed later; give only one of them");
        }
        LoadReport report;
        try (NameIndex index = where.openToWrite();
                Progress progress = new Progress()) {
            report = new Harvester(index, where.rules(), Terminal::say, where.workFolder("harvest"))
                    .harvest(request, options, progress);
        }
        report.problems().forEach(problem -> Terminal.say(problem.describe()));
        return LoadingOptions.conclude(report, json);
    }
}
