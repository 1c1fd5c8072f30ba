package nomen.cli;

import java.util.List;
import nomen.authority.Flavour;
import nomen.authority.Rules;
import nomen.index.NameIndex;
import nomen.ingest.Input;
import nomen.ingest.LoadOptions;
import nomen.ingest.LoadReport;
import nomen.ingest.Loader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are loaded, and the load itself with its messages. */
final class LoadingOptions {
    @Option(
            names = "--source",
            paramLabel = "NAME",
            converter = Converters.Source.class,
            description = "Keeps these records apart from other files': their ids become NAME:number.")
    private String source = "";

    @Option(
            names = "--flavour",
            paramLabel = "F",
            description = "comarc, unimarc or marc21. Default: detected in each record.")
    private @Nullable Flavour flavour;

    @Option(
            names = "--collation",
            paramLabel = "LOCALE",
            converter = Converters.Collation.class,
            description =
                    "The alphabet for browsing, such as sl or sr. Default: the first load's language of cataloguing.")
    private @Nullable String collation;

    LoadReport load(NameIndex index, Rules rules, List<Input> inputs) {
        LoadReport report;
        try (Progress progress = Progress.reading(inputs)) {
            report = new Loader(index, rules).load(inputs, new LoadOptions(source, flavour, collation), progress);
        }
        report.problems().forEach(problem -> Terminal.say(problem.describe()));
        return report;
    }
}
