package nomen.cli.option;

import java.nio.file.Path;
import nomen.authority.Rules;
import nomen.config.Config;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses the configuration. */
public final class ConfigOption {
    @Option(
            names = "--config",
            paramLabel = "DIR",
            order = 91,
            description = "A folder whose files replace those of index-config. The index keeps them.")
    private @Nullable Path folder;

    private @Nullable Rules rules;

    boolean isGiven() {
        return folder != null;
    }

    public Rules rules() {
        if (rules == null) {
            rules = Rules.of(folder == null ? Config.defaults() : Config.overriddenBy(folder));
        }
        return rules;
    }
}
