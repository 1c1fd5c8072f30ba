package nomen.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.marc.Container;
import nomen.marc.DamagedRecordException;
import nomen.marc.MarcOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Writes the stored records, in the order in which they were loaded.")
final class ExportCommand implements Callable<Integer> {
    enum Format {
        MARCXML,
        ISO2709,
        JSON
    }

    @Mixin
    private IndexOptions where;

    @Option(names = "--format", paramLabel = "FORMAT", description = "marcxml (the default), iso2709 or json.")
    private Format format = Format.MARCXML;

    @Option(
            names = "--source",
            paramLabel = "NAME",
            description = "Only this source; '' for the records loaded without one.")
    private @Nullable String source;

    @Option(names = "--output", paramLabel = "FILE", description = "Default: standard output.")
    private @Nullable Path output;

    private long refused;

    @Override
    public Integer call() {
        try (NameIndex index = where.open();
                IndexView view = index.view()) {
            if (source != null) {
                IndexOptions.checkSource(view, source);
            }
            if (source == null && view.sources().size() > 1) {
                Terminal.say(
                        "the records of several sources are written together, and their numbers may clash; choose one with --source");
            }
            Output.write(output, out -> writeMarc(view, new MarcOutput(out, Container.valueOf(format.name()))));
        }
        return refused == 0 ? Main.DONE : Main.SOME_REJECTED;
    }

    private void writeMarc(IndexView view, MarcOutput out) throws IOException {
        view.forEachRecord(stored -> {
            try {
                if (source == null || source.equals(stored.source())) {
                    out.write(stored.marc());
                }
            } catch (DamagedRecordException e) {
                refused++;
                Terminal.say("left out " + stored.authority(where.rules()).id() + ": " + e.getMessage());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        out.finish();
    }
}
