package nomen.cli;

import java.nio.file.Path;
import nomen.authority.Rules;
import nomen.index.NameIndex;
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

    NameIndex open() {
        return new LuceneIndex(folder, Terminal::say);
    }
}
