package nomen.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import nomen.authority.Rules;
import nomen.cli.Main;
import nomen.cli.output.ChangeText;
import nomen.cli.output.Progress;
import nomen.cli.output.Terminal;
import nomen.index.NameIndex;
import nomen.index.UpdateOptions;
import nomen.ingest.Input;
import nomen.ingest.LoadOptions;
import nomen.ingest.LoadReport;
import nomen.ingest.Loader;
import nomen.server.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how records are loaded, and the load itself with its messages. */
public final class LoadingOptions {
    @Option(
            names = "--source",
            paramLabel = "NAME",
            converter = Converters.Source.class,
            description = "Keeps these records apart from other files': their ids become NAME:number.")
    private String source = "";

    @Mixin
    private ReadingOptions reading;

    @Option(
            names = "--collation",
            paramLabel = "LOCALE",
            converter = Converters.Collation.class,
            description =
                    "The alphabet for browsing, such as sl or sr. Default: the first load's language of cataloguing.")
    private @Nullable String collation;

    @Option(names = "--replace", description = "Makes these records the source's whole content.")
    private boolean replace;

    @Option(names = "--strict", description = "Changes nothing if any record is rejected.")
    private boolean strict;

    @Option(names = "--rejects", paramLabel = "FILE", description = "Saves rejected records, to be mended and loaded.")
    private @Nullable Path rejects;

    @Mixin
    private Overwriting overwriting;

    public LoadOptions options(Rules rules) {
        overwriting.checkRejects(rejects, rules);
        return new LoadOptions(
                source,
                reading.flavour,
                reading.encoding,
                strict,
                rejects,
                new UpdateOptions(UpdateOptions.Rebuild.IF_OUTDATED, collation, replace ? source : null));
    }

    public LoadReport load(NameIndex index, Rules rules, List<Input> inputs) {
        return read(index, rules, loader -> loader.load(inputs, options(rules), bytes -> {}));
    }

    public LoadReport dryRun(NameIndex index, Rules rules, List<Input> inputs) {
        return read(index, rules, loader -> loader.dryRun(inputs, options(rules), bytes -> {}));
    }

    private static LoadReport read(NameIndex index, Rules rules, Function<Loader, LoadReport> load) {
        LoadReport report;
        try (Progress progress = new Progress()) {
            report = load.apply(new Loader(index, rules, progress));
        }
        report.problems().forEach(problem -> Terminal.say(problem.describe()));
        return report;
    }

    /** Prints the summary and returns the exit status. */
    public static int conclude(LoadReport report, boolean json) {
        boolean examples = report.dryRun() && !json;
        if (examples) {
            report.effect()
                    .examples()
                    .forEach(example -> Terminal.OUT.println(
                            ChangeText.line(example.change(), example.id(), example.from(), example.to())));
        }
        Terminal.OUT.println(json ? Json.text(report) : report.describe());
        if (examples) {
            Terminal.say("this was a dry run, and nothing was changed; it shows the first few of each kind");
        }
        return report.rejected() == 0 ? Main.DONE : Main.SOME_REJECTED;
    }
}
