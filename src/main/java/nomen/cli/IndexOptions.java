package nomen.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.index.IndexState;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.UpdateOptions;
import nomen.index.lucene.LuceneIndex;
import nomen.index.solr.SolrIndex;
import nomen.index.solr.SolrOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which index a command works on. */
final class IndexOptions {
    @Option(names = "--index", paramLabel = "DIR", order = 90, description = "The index folder. Default: ./nomen-index")
    private @Nullable Path folder;

    @Option(
            names = "--solr",
            paramLabel = "URL",
            split = ",",
            order = 92,
            description = "SolrCloud nodes, in place of --index.")
    private List<String> solr = new ArrayList<>();

    @Option(
            names = "--collection",
            paramLabel = "NAME",
            order = 93,
            description = "The index's name on SolrCloud. Default: nomen")
    private @Nullable String collection;

    @Option(
            names = "--shards",
            paramLabel = "N",
            order = 94,
            converter = Converters.Positive.class,
            description = "For a new collection. Default: as before, or 1.")
    private @Nullable Integer shards;

    @Option(
            names = "--replicas",
            paramLabel = "N",
            order = 95,
            converter = Converters.Positive.class,
            description = "For a new collection. Default: as before, or 2.")
    private @Nullable Integer replicas;

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandLine.Model.CommandSpec command;

    @Mixin
    private ConfigOption config;

    Rules rules() {
        return config.rules();
    }

    /** The index as it is, for a command that writes it or reads only its stored records. */
    NameIndex open() {
        NameIndex index = engine();
        IndexState state = index.state();
        if (state != null) {
            state.refuseIfNewer();
        }
        return index;
    }

    private NameIndex engine() {
        if (solr.isEmpty() ? collection != null || shards != null || replicas != null : folder != null) {
            throw new CommandLine.ParameterException(
                    command.commandLine(), "give either --index, or --solr with --collection, --shards and --replicas");
        }
        if (solr.isEmpty()) {
            return new LuceneIndex(requireNonNullElse(folder, Path.of("nomen-index")), Terminal::say);
        }
        return new SolrIndex(
                new SolrOptions(
                        solr,
                        requireNonNullElse(collection, "nomen"),
                        shards,
                        replicas,
                        SolrOptions.authorization(System.getenv())),
                rules().config());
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
