package nomen.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.Callable;
import nomen.Scratch;
import nomen.cli.option.ConfigOption;
import nomen.cli.option.ListenOptions;
import nomen.cli.output.Terminal;
import nomen.index.NameIndex;
import nomen.index.lucene.LuceneIndex;
import nomen.ingest.Input;
import nomen.ingest.LoadOptions;
import nomen.ingest.Loader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "demo",
        footer = {"  nomen demo --port 9000"},
        description = "Serves a sample of well-known names from a temporary index.")
final class DemoCommand implements Callable<Integer> {
    private static final String SAMPLE = "/nomen/demo/sample.mrk";

    @Mixin
    private ListenOptions listening;

    @Mixin
    private ConfigOption config;

    @Override
    public Integer call() throws InterruptedException {
        try (Scratch scratch = new Scratch("nomen-demo");
                NameIndex index = new LuceneIndex(scratch.folder(), Terminal::say)) {
            Input sample = new Input(
                    "the sample", 0, false, () -> requireNonNull(DemoCommand.class.getResourceAsStream(SAMPLE)));
            Terminal.say(new Loader(index, config.rules())
                    .load(List.of(sample), LoadOptions.into(""), bytes -> {})
                    .describe());
            listening.serve(
                    index,
                    config.rules(),
                    url -> Terminal.OUT.println("Open " + url + "/?q=vladimir+pavsic"),
                    scratch::close);
            return Main.DONE;
        }
    }
}
