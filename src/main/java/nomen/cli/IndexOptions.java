package nomen.cli;

import java.nio.file.Path;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.index.IndexState;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.UpdateOptions;
import nomen.index.lucene.LuceneIndex;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which index a command works on. */
final class IndexOptions {
    @Option(names = "--index", paramLabel = "DIR", order = 90, description = "The index folder. Default: ./nomen-index")
    private Path folder = Path.of("nomen-index");

    @Mixin
    private ConfigOption config;

    Rules rules() {
        return config.rules();
    }

    /** The index as it is, for a command that writes it or reads only its stored records. */
    NameIndex open() {
        NameIndex index = new LuceneIndex(folder, Terminal::say);
        IndexState state = index.state();
        if (state != null) {
            state.refuseIfNewer();
        }
        return index;
    }

    /** The index ready to be searched: rebuilt first if it has an older format or another analysis. */
    NameIndex openCurrent() {
        NameIndex index = open();
        if (announceRebuild(index)) {
            rebuild(index, UpdateOptions.of(UpdateOptions.Rebuild.IF_OUTDATED));
        }
        return index;
    }

    boolean announceRebuild(NameIndex index) {
        IndexState state = index.state();
        boolean outdated = state != null && !state.isCurrent(IndexState.fingerprint(rules()));
        if (outdated) {
            Terminal.say(
                    "the index was built by an earlier version or with another configuration; rebuilding it from its stored records");
        }
        return outdated;
    }

    static void checkSource(IndexView view, String source) {
        if (!view.sources().contains(source)) {
            throw new NomenException(
                    "the index has no source '" + source + "'; it has '" + String.join("', '", view.sources()) + "'");
        }
    }

    void rebuild(NameIndex index, UpdateOptions options) {
        try (Progress progress = Progress.counting("Rebuilding", 0);
                IndexUpdate update = IndexUpdate.begin(index, rules(), options, progress)) {
            update.commit();
        }
    }
}
