package nomen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import nomen.index.Backup;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.UpdateOptions;
import nomen.index.lucene.LuceneIndex;
import nomen.ingest.Input;
import nomen.ingest.LoadOptions;
import nomen.ingest.LoadReport;
import nomen.ingest.Loader;
import nomen.marc.MarcRecord;
import nomen.server.PublicAddress;
import nomen.server.Server;
import nomen.server.ServerOptions;
import nomen.server.Staff;

/** A real index with a real server over it. */
public final class Library implements AutoCloseable {
    private final NameIndex index;
    private Server server;

    public Library(Path folder) {
        this(new LuceneIndex(folder, message -> {}));
    }

    public Library(NameIndex index) {
        this.index = index;
    }

    public NameIndex index() {
        return index;
    }

    public Http load(MarcRecord... records) {
        return load("", records);
    }

    public Http load(String source, MarcRecord... records) {
        LoadReport report = load(LoadOptions.into(source), Records.input("test.xml", Records.xml(records)));
        assertThat(report.rejected()).as(report.toString()).isZero();
        return http();
    }

    public LoadReport load(LoadOptions options, Input... inputs) {
        return new Loader(index, Records.RULES).load(List.of(inputs), options, bytes -> {});
    }

    /** Makes these the source's whole content. */
    public LoadReport replace(String source, MarcRecord... records) {
        return load(
                LoadOptions.into(source).with(new UpdateOptions(UpdateOptions.Rebuild.IF_OUTDATED, null, source)),
                Records.input("test.xml", Records.xml(records)));
    }

    /** Rebuilds the index, and then restores it from a backup. */
    public void rebuildAndRestore() throws IOException {
        try (IndexUpdate update = IndexUpdate.begin(
                index, Records.RULES, UpdateOptions.of(UpdateOptions.Rebuild.ALWAYS), rebuilt -> {})) {
            update.commit();
        }
        ByteArrayOutputStream backup = new ByteArrayOutputStream();
        try (IndexView view = index.view()) {
            Backup.write(view, backup, records -> {});
        }
        Backup.restore(new ByteArrayInputStream(backup.toByteArray()), index, Records.RULES);
    }

    public Http loadSample() {
        LoadReport report = load(
                LoadOptions.into(""),
                new Input("sample", 0, false, () -> Library.class.getResourceAsStream("/nomen/demo/sample.mrk")));
        assertThat(report.problems()).isEmpty();
        return http();
    }

    public Server server() {
        return server;
    }

    public Http http() {
        if (server == null) {
            server = Server.start(
                    index,
                    Records.RULES,
                    new ServerOptions("127.0.0.1", 0, new Staff(Http.TOKEN), new PublicAddress(null)));
        }
        return new Http(server.url());
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
        index.close();
    }
}
