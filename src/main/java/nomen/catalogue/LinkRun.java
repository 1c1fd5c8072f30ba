package nomen.catalogue;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import nomen.NomenException;
import nomen.authority.Flavour;
import nomen.authority.FlavourDetector;
import nomen.ingest.LoadReport;
import nomen.ingest.Problems;
import nomen.marc.DamagedRecordException;
import nomen.marc.Envelope;
import nomen.marc.MarcOutput;
import nomen.marc.MarcRecord;
import nomen.marc.Origin;
import nomen.marc.RecordSink;
import org.jspecify.annotations.Nullable;

/** One pass over bibliographic files: every record that is read is reported on and, if wanted, written. */
public final class LinkRun implements RecordSink {
    private final Linker linker;
    private final @Nullable Flavour flavour;
    private final @Nullable OutputStream stream;
    private final Consumer<Linker.Linked> listener;
    private final Problems problems = new Problems();
    private @Nullable Envelope envelope;
    private @Nullable MarcOutput output;
    private long records;

    /** With a null stream, nothing is written. */
    public LinkRun(
            Linker linker, @Nullable Flavour flavour, @Nullable OutputStream stream, Consumer<Linker.Linked> listener) {
        this.linker = linker;
        this.flavour = flavour;
        this.stream = stream;
        this.listener = listener;
    }

    @Override
    public void begin(Envelope next) {
        if (stream != null && envelope != null && envelope.container() != next.container()) {
            throw new NomenException(
                    "the inputs are in different formats, so they cannot go to one output; link them one at a time");
        }
        envelope = next;
        writing(() -> output = output == null && stream != null ? new MarcOutput(stream, next.container()) : output);
    }

    @Override
    public void record(MarcRecord record, byte[] content, Origin origin) {
        MarcRecord result = record;
        if (FlavourDetector.isBibliographic(record)) {
            Linker.Linked linked = linker.link(record, flavour);
            listener.accept(linked);
            result = linked.record();
            records++;
        } else {
            problems.add(
                    LoadReport.Severity.REJECTED,
                    "this is not a bibliographic record; authority records are loaded with 'nomen index'",
                    origin);
        }
        try {
            write(result);
        } catch (DamagedRecordException e) {
            damaged(content, String.valueOf(e.getMessage()), origin);
        }
    }

    private void write(MarcRecord record) {
        writing(() -> {
            if (output != null) {
                output.write(record);
            }
        });
    }

    /** It is written as it came, so that the output lacks nothing. */
    @Override
    public void damaged(byte[] content, String cause, Origin origin) {
        problems.add(LoadReport.Severity.REJECTED, cause, origin);
        writing(() -> {
            if (output != null) {
                output.copy(content, requireNonNull(envelope));
            }
        });
    }

    @Override
    public void warning(String text, Object place) {
        problems.add(LoadReport.Severity.WARNING, text, place);
    }

    /** Ends the output. Fails if there was no bibliographic record. */
    public void finish() throws IOException {
        if (records == 0) {
            throw new NomenException("the input has no bibliographic record"
                    + problems.list().stream()
                            .findFirst()
                            .map(problem -> ": " + problem.cause())
                            .orElse(""));
        }
        if (output != null) {
            output.finish();
        }
    }

    public long records() {
        return records;
    }

    public Problems problems() {
        return problems;
    }

    private interface Write {
        void run() throws IOException;
    }

    private static void writing(Write write) {
        try {
            write.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
