package nomen.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.LoadingOptions;
import nomen.index.NameIndex;
import nomen.ingest.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "index",
        footer = {
            "  nomen index names.mrc",
            "  nomen index --dry-run update.mrc",
            "  nomen index --source lc --replace --rejects bad.mrc lc/"
        },
        description = "Adds or updates records from files.")
final class IndexCommand implements Callable<Integer> {
    @Mixin
    private IndexOptions where;

    @Mixin
    private LoadingOptions loading;

    @Option(names = "--json", description = "Prints the summary as JSON.")
    private boolean json;

    @Option(names = "--dry-run", description = "Says what would be added, changed and removed, and changes nothing.")
    private boolean dryRun;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders, or - for standard input.")
    private List<Path> paths;

    @Override
    public Integer call() {
        List<Input> inputs = Input.of(paths);
        try (NameIndex index = where.open()) {
            if (dryRun) {
                return LoadingOptions.conclude(loading.dryRun(index, where.rules(), inputs), json);
            }
            where.announceRebuild(index);
            return LoadingOptions.conclude(loading.load(index, where.rules(), inputs), json);
        }
    }
}
