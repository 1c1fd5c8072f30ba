package nomen.cli;

import java.util.concurrent.Callable;
import nomen.cli.option.Converters;
import nomen.cli.option.IndexOptions;
import nomen.cli.output.Count;
import nomen.cli.output.Terminal;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.UpdateOptions;
import nomen.search.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reindex",
        footer = {"  nomen reindex --collation sl"},
        description = "Rebuilds the index from its stored records.")
final class ReindexCommand implements Callable<Integer> {
    @Mixin
    private IndexOptions where;

    @Option(
            names = "--collation",
            paramLabel = "LOCALE",
            converter = Converters.Collation.class,
            description = "A new alphabet for browsing, such as sl or sr.")
    private @Nullable String collation;

    @Override
    public Integer call() {
        try (NameIndex index = where.open()) {
            index.view().close();
            where.rebuild(index, new UpdateOptions(UpdateOptions.Rebuild.ALWAYS, collation, null));
            try (IndexView view = index.view()) {
                Terminal.OUT.println(Count.of(Status.of(view).all(), "record") + " reindexed");
            }
            return Main.DONE;
        }
    }
}
