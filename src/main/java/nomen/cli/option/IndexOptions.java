package nomen.cli.option;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.cli.output.Progress;
import nomen.cli.output.Terminal;
import nomen.config.Config;
import nomen.index.Hashes;
import nomen.index.IndexState;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.UpdateOptions;
import nomen.index.lucene.LuceneIndex;
import nomen.index.solr.SolrIndex;
import nomen.index.solr.SolrOptions;
import nomen.ingest.Succession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which index a command works on. */
public final class IndexOptions {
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

    private @Nullable Rules rules;

    /** Those of --config, or else those that the index keeps. */
    public Rules rules() {
        if (rules == null) {
            try (NameIndex index = engine(Config.defaults())) {
                rules = rulesOr(config.isGiven() ? null : index.state());
            }
        }
        return rules;
    }

    /** Those of --config, or else those in a state. */
    public Rules rulesOr(@Nullable IndexState state) {
        rules = config.isGiven() || state == null ? config.rules() : Rules.of(state.config());
        return rules;
    }

    /** Where a command may keep its unfinished work for this index. */
    public Path workFolder(String name) {
        if (solr.isEmpty()) {
            return folder().resolve("." + name);
        }
        Path state = Path.of(
                System.getenv().getOrDefault("XDG_STATE_HOME", System.getProperty("user.home") + "/.local/state"));
        return state.resolve("nomen").resolve(name + "-" + Long.toHexString(Hashes.of(solr + "/" + collection)));
    }

    private Path folder() {
        return requireNonNullElse(folder, Path.of("nomen-index"));
    }

    /** The index, which is not read, and so may be damaged. */
    public NameIndex openToReplace() {
        return engine(config.rules().config());
    }

    /** The index as it is, for a command that writes it or reads only its stored records. */
    public NameIndex open() {
        NameIndex index = engine(rules().config());
        IndexState state = index.state();
        if (state != null) {
            state.refuseIfNewer();
        }
        return index;
    }

    private NameIndex engine(Config files) {
        if (solr.isEmpty() ? collection != null || shards != null || replicas != null : folder != null) {
            throw new CommandLine.ParameterException(
                    command.commandLine(), "give either --index, or --solr with --collection, --shards and --replicas");
        }
        if (solr.isEmpty()) {
            return new LuceneIndex(folder(), Terminal::say);
        }
        return new SolrIndex(
                new SolrOptions(
                        solr,
                        requireNonNullElse(collection, "nomen"),
                        shards,
                        replicas,
                        SolrOptions.authorization(System.getenv())),
                files);
    }

    /** The index ready to be searched. It is written only if an earlier version of Nomen built it. */
    public NameIndex openCurrent() {
        if (!config.isGiven()) {
            return openToWrite();
        }
        try (NameIndex index = open()) {
            IndexState state = index.state();
            if (state != null
                    && state.format() == IndexState.FORMAT
                    && !state.isCurrent(IndexState.fingerprint(rules()))) {
                Terminal.say(
                        "the index was built with another configuration, which is used instead; to change that, run 'nomen reindex --config DIR'");
                rules = Rules.of(state.config());
            }
        }
        return openToWrite();
    }

    /** The index, rebuilt first if it has an older format or another analysis. */
    public NameIndex openToWrite() {
        NameIndex index = open();
        if (announceRebuild(index)) {
            rebuild(index, UpdateOptions.of(UpdateOptions.Rebuild.IF_OUTDATED));
        }
        return index;
    }

    public boolean announceRebuild(NameIndex index) {
        IndexState state = index.state();
        boolean outdated = state != null && !state.isCurrent(IndexState.fingerprint(rules()));
        if (outdated) {
            Terminal.say(
                    "the index was built by an earlier version or with another configuration; rebuilding it from its stored records");
        }
        return outdated;
    }

    public static void checkSource(IndexView view, String source) {
        if (!view.sources().contains(source)) {
            throw new NomenException(noSuchSource(view, source));
        }
    }

    /** For a command whose answer is then empty, and no failure. */
    public static void warnOfSource(IndexView view, @Nullable String source) {
        if (source != null && !view.sources().contains(source)) {
            Terminal.say(noSuchSource(view, source));
        }
    }

    private static String noSuchSource(IndexView view, String source) {
        return "the index has no source '" + source + "'; "
                + (view.sources().equals(List.of(""))
                        ? "its records were loaded without --source"
                        : "it has '" + String.join("', '", view.sources()) + "'");
    }

    public void rebuild(NameIndex index, UpdateOptions options) {
        try (Progress progress = new Progress()) {
            try (IndexUpdate update = IndexUpdate.begin(index, rules(), options, progress)) {
                update.commit();
            }
            Succession.settle(index, rules());
        }
    }
}
