package nomen.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.Overwriting;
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
        overwriting.checkBackup(file);
        AtomicLong count = new AtomicLong();
        try (NameIndex index = where.open();
                IndexView view = index.view();
                Progress progress = Progress.counting("Saving", 0)) {
            Output.write(file, out -> count.set(Backup.write(view, out, progress)));
        }
        Terminal.say(String.format(Locale.ROOT, "%,d records saved", count.get()));
        return Main.DONE;
    }
}
