package nomen.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import nomen.NomenException;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.Overwriting;
import nomen.cli.output.Count;
import nomen.cli.output.Output;
import nomen.cli.output.Progress;
import nomen.cli.output.Terminal;
import nomen.index.Backup;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        footer = {"  nomen backup names.backup"},
        description = "Saves the whole index to one file. A server may be running.")
final class BackupCommand implements Callable<Integer> {
    @Mixin
    private IndexOptions where;

    @Mixin
    private Overwriting overwriting;

    @Parameters(paramLabel = "FILE", description = "The file to write, or - for standard output.")
    private Path file;

    @Override
    public Integer call() {
        if (Output.isStandard(file) && Terminal.showsResults()) {
            throw new NomenException("a backup cannot be read on a terminal; name a file, or redirect the output");
        }
        overwriting.checkBackup(file);
        AtomicLong count = new AtomicLong();
        try (NameIndex index = where.open();
                IndexView view = index.view();
                Progress progress = new Progress()) {
            Output.writeRecords(
                    file, out -> count.set(Backup.write(view, out, progress.begin("Saving", view.expectedRecords()))));
        }
        Terminal.say(Count.of(count.get(), "record") + " saved");
        return Main.DONE;
    }
}
