package nomen.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.ListenOptions;
import nomen.cli.option.LoadingOptions;
import nomen.cli.output.Terminal;
import nomen.index.NameIndex;
import nomen.ingest.Input;
import nomen.server.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        footer = {"  nomen serve names.mrc", "  nomen serve --host 0.0.0.0 --port 8080"},
        description = "Indexes the paths, if any, and answers over HTTP.")
final class ServeCommand implements Callable<Integer> {
    @Mixin
    private IndexOptions where;

    @Mixin
    private ListenOptions listening;

    @Mixin
    private LoadingOptions loading;

    @Parameters(
            paramLabel = "PATH",
            description = "Files or folders to index first. With none, it serves the index as it is.")
    private List<Path> paths = List.of();

    @Override
    public Integer call() throws InterruptedException {
        Server.prepare();
        List<Input> inputs = Input.of(paths);
        try (NameIndex index = where.openToWrite()) {
            if (!inputs.isEmpty()) {
                Terminal.say(loading.load(index, where.rules(), inputs).describe());
            }
            listening.serve(index, where.rules(), url -> {}, () -> {});
            return Main.DONE;
        }
    }
}
