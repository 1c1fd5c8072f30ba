package nomen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongConsumer;
import nomen.authority.Authority;
import nomen.authority.Conversion;
import nomen.authority.Flavour;
import nomen.cli.option.Converters;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.Overwriting;
import nomen.cli.output.Output;
import nomen.cli.output.Progress;
import nomen.cli.output.Terminal;
import nomen.index.NameIndex;
import nomen.index.StoredRecord;
import nomen.marc.Container;
import nomen.marc.DamagedRecordException;
import nomen.marc.MarcOutput;
import nomen.search.AuthorityFile;
import nomen.search.Synonyms;
import nomen.server.Json;
import nomen.server.LinkedData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        footer = {"  nomen export --format iso2709 --flavour marc21 --output names.mrc"},
        description = "Writes the stored records, in the order in which they were loaded.")
final class ExportCommand implements Callable<Integer> {
    enum Format {
        MARCXML,
        ISO2709,
        JSON,
        JSONLD,
        SYNONYMS
    }

    @Mixin
    private IndexOptions where;

    @Mixin
    private Overwriting overwriting;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "marcxml (the default), iso2709, json, jsonld, or synonyms for Solr.")
    private Format format = Format.MARCXML;

    @Option(
            names = "--flavour",
            paramLabel = "F",
            description = "Converts MARC to comarc, unimarc or marc21. Default: as stored.")
    private @Nullable Flavour flavour;

    @Option(
            names = "--source",
            paramLabel = "NAME",
            description = "Only this source; '' for the records loaded without one.")
    private @Nullable String source;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            converter = Converters.Address.class,
            description = "The server's public address, for the ids in JSON-LD.")
    private String baseUrl = "http://127.0.0.1:8080";

    @Option(names = "--output", paramLabel = "FILE", description = "Default: standard output.")
    private @Nullable Path output;

    private final Progress progress = new Progress();
    private long refused;

    private interface RecordWriter {
        void write(StoredRecord stored) throws IOException;
    }

    @Override
    public Integer call() {
        overwriting.checkExport(
                output, format == Format.JSONLD || format == Format.SYNONYMS ? null : Container.valueOf(format.name()));
        // Only links need the index's keys; the stored records can be read in any index.
        try (NameIndex index = format == Format.JSONLD ? where.openCurrent() : where.open();
                AuthorityFile file = new AuthorityFile(index.view(), where.rules());
                progress) {
            if (source != null) {
                IndexOptions.checkSource(file.view(), source);
            }
            Output.writeRecords(output, out -> {
                switch (format) {
                    case JSONLD -> writeLinkedData(file, out);
                    case SYNONYMS -> writeSynonyms(file, out);
                    default -> writeMarc(file, new MarcOutput(out, Container.valueOf(format.name())));
                }
            });
        }
        return refused == 0 ? Main.DONE : Main.SOME_REJECTED;
    }

    private void forEach(AuthorityFile file, RecordWriter writer) {
        LongConsumer done = progress.begin("Exporting", file.view().expectedRecords());
        file.view().forEachRecord(stored -> {
            done.accept(1);
            try {
                if (source == null || source.equals(stored.source())) {
                    writer.write(stored);
                }
            } catch (DamagedRecordException e) {
                refused++;
                Terminal.say("left out " + stored.authority(file.rules()).id() + ": " + e.getMessage());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void writeMarc(AuthorityFile file, MarcOutput out) throws IOException {
        if (source == null && file.view().sources().size() > 1) {
            Terminal.say(
                    "the records of several sources are written together, and their numbers may clash; choose one with --source");
        }
        forEach(
                file,
                stored -> out.write(
                        flavour == null
                                ? stored.marc()
                                : Conversion.of(file.rules(), stored.marc(), stored.authority(file.rules()), flavour)));
        out.finish();
    }

    private void writeLinkedData(AuthorityFile file, OutputStream out) throws IOException {
        LinkedData data = new LinkedData(file, baseUrl);
        AtomicBoolean started = new AtomicBoolean();
        out.write(("{\"@context\": " + Json.text(LinkedData.CONTEXT) + ", \"@graph\": [").getBytes(UTF_8));
        forEach(file, stored -> {
            Authority authority = stored.authority(file.rules());
            if (authority.isLiving()) {
                out.write((started.getAndSet(true) ? ",\n" : "\n").getBytes(UTF_8));
                out.write(Json.bytes(data.node(new AuthorityFile.Held(stored, authority))));
            }
        });
        out.write("\n]}\n".getBytes(UTF_8));
    }

    private void writeSynonyms(AuthorityFile file, OutputStream out) {
        Synonyms.write(
                file.view(),
                file.rules(),
                source,
                line -> {
                    try {
                        out.write((line + "\n").getBytes(UTF_8));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                progress);
    }
}
