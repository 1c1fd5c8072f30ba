package nomen.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import nomen.NomenException;
import nomen.cli.option.IndexOptions;
import nomen.cli.output.Count;
import nomen.cli.output.Progress;
import nomen.cli.output.Terminal;
import nomen.index.Backup;
import nomen.index.NameIndex;
import nomen.ingest.Input;
import nomen.ingest.Succession;
import nomen.marc.CountingStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        footer = {"  nomen restore names.backup"},
        description = "Makes a backup the index's whole content. A server may be running.")
final class RestoreCommand implements Callable<Integer> {
    @Mixin
    private IndexOptions where;

    @Parameters(paramLabel = "FILE", description = "A file that 'nomen backup' wrote, or - for standard input.")
    private Path file;

    @Override
    public Integer call() {
        List<Input> inputs = Input.of(List.of(file));
        if (inputs.size() > 1) {
            throw new NomenException(file + " is a folder; name the backup in it that is to be restored");
        }
        long count;
        try (NameIndex index = where.openToReplace();
                Progress progress = new Progress();
                InputStream in = inputs.get(0).opener().open()) {
            count = Backup.restoreWith(
                    new CountingStream(in, progress.reading(inputs.get(0).size())), index, where::rulesOr, progress);
            Succession.settle(index, where.rules());
        } catch (IOException e) {
            throw NomenException.cannot("restore " + file, e);
        }
        Terminal.OUT.println(Count.of(count, "record") + " restored");
        return Main.DONE;
    }
}
