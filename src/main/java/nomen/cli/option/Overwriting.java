package nomen.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import nomen.BadInputException;
import nomen.NomenException;
import nomen.authority.FlavourDetector;
import nomen.authority.Rules;
import nomen.authority.UnusableRecordException;
import nomen.index.Backup;
import nomen.ingest.Input;
import nomen.marc.Container;
import nomen.marc.Envelope;
import nomen.marc.MarcInput;
import nomen.marc.MarcRecord;
import nomen.marc.MarcXml;
import nomen.marc.Origin;
import nomen.marc.RecordSink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that lets an output replace a file of another kind, and the check that it turns off. */
public final class Overwriting {
    private static final int HEAD = 1 << 16;

    private static final Pattern OWN_EXPORT =
            Pattern.compile(Pattern.quote(MarcXml.DECLARATION + "<collection xmlns=\"" + MarcXml.NAMESPACE + "\">\n")
                    + "(?:<record xmlns=|</collection>)|\\[\n(?:\\{\"leader\"|\\])");

    /** An escaped comma, a mapping, or a line of forms that is no sentence and no inverted name. */
    private static final Pattern SYNONYMS = Pattern.compile("(?m)\\\\, | => |\\A[^,\\n]+ [^,\\n]+, [^\\n]*[^\\n.,]$");

    @Option(names = "--force", description = "Replaces the output file even if it is an input, or of another kind.")
    private boolean force;

    /** Whether an existing file is of the kind being written. */
    private interface Kind {
        boolean of(Path file) throws IOException;
    }

    public void checkBackup(Path file) {
        check(file, List.of(), "a Nomen backup", existing -> {
            try (InputStream in = Files.newInputStream(existing)) {
                return Backup.isBackup(in);
            }
        });
    }

    /** A report of this kind is known by how it starts. */
    void checkReport(@Nullable Path file, List<Input> inputs, String name, Pattern start) {
        check(
                file,
                inputs,
                name,
                existing -> start.matcher(head(existing).replace("\uFEFF", "")).lookingAt());
    }

    /** With a null container, the export is not MARC. Nomen's own exports may replace each other. */
    public void checkExport(@Nullable Path file, @Nullable Container container) {
        check(file, List.of(), "an export of authority records in this format", existing -> {
            String head = head(existing);
            FirstRecord first = FirstRecord.of(existing);
            if (first.container == null) {
                return head.startsWith("{\"@context\"")
                        || (container == null && SYNONYMS.matcher(head).find());
            }
            return head.startsWith("{\"@context\"")
                    || (!first.bibliographic
                            && ((first.record != null && first.container == container)
                                    || OWN_EXPORT.matcher(head).lookingAt()));
        });
    }

    public void checkLinked(@Nullable Path file, List<Input> inputs) {
        check(file, inputs, "a file of bibliographic records", existing -> FirstRecord.of(existing).bibliographic);
    }

    /** Rejected records are damaged or unusable, so a file whose first record would load is someone's own. */
    void checkRejects(@Nullable Path file, Rules rules) {
        check(file, List.of(), "a file of rejected records", existing -> {
            FirstRecord first = FirstRecord.of(existing);
            try {
                return first.container == null
                        ? head(existing).endsWith("\u001D")
                        : first.damaged
                                || first.record == null
                                || rules.flavours()
                                        .read(first.record, "", null)
                                        .id()
                                        .isEmpty();
            } catch (UnusableRecordException e) {
                return true;
            }
        });
    }

    private void check(@Nullable Path file, List<Input> inputs, String name, Kind kind) {
        if (force || file == null || file.toString().equals("-") || !Files.isRegularFile(file)) {
            return;
        }
        try {
            Input.refuseToOverwrite(file, inputs);
            if (Files.size(file) > 0 && !kind.of(file)) {
                throw new NomenException(file + " exists and is not " + name + "; name another file");
            }
        } catch (IOException e) {
            throw NomenException.cannot("read " + file, e);
        } catch (NomenException e) {
            throw new NomenException(e.getMessage() + ", or give --force", e);
        }
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD), UTF_8);
        }
    }

    /** What the start of a file holds. */
    private static final class FirstRecord implements RecordSink {
        private @Nullable Container container;
        private @Nullable MarcRecord record;
        private boolean damaged;
        private boolean bibliographic;

        static FirstRecord of(Path file) throws IOException {
            FirstRecord first = new FirstRecord();
            try (InputStream in = Files.newInputStream(file)) {
                new MarcInput(first, null).read(new ByteArrayInputStream(in.readNBytes(16 * HEAD)), file.toString());
            } catch (BadInputException e) {
                // It holds no records, or what was read of it ends inside an archive.
            }
            return first;
        }

        @Override
        public void begin(Envelope envelope) {
            container = envelope.container();
        }

        @Override
        public void record(MarcRecord next, byte[] content, Origin origin) {
            bibliographic |= record == null && FlavourDetector.isBibliographic(next);
            record = record == null ? next : record;
        }

        @Override
        public void damaged(byte[] content, String cause, Origin origin) {
            damaged |= record == null;
        }

        @Override
        public void warning(String text, Object place) {}
    }
}
