package nomen.cli;

import java.util.concurrent.Callable;
import nomen.cli.option.IndexOptions;
import nomen.cli.output.Terminal;
import nomen.index.NameIndex;
import nomen.search.entity.PairDecision;
import nomen.upkeep.DecisionRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decide",
        footer = {"  nomen decide 1025 1026 different --note 'father and son'", "  nomen decide 17 4711 same --keep 17"
        },
        description = "Remembers whether two records are the same. It never merges them.")
final class DecideCommand implements Callable<Integer> {
    @Mixin
    private IndexOptions where;

    @Parameters(index = "0", paramLabel = "A", description = "A record's id.")
    private String a;

    @Parameters(index = "1", paramLabel = "B", description = "The other record's id.")
    private String b;

    @Parameters(index = "2", paramLabel = "DECISION", description = "same, different or undecided.")
    private PairDecision.Kind decision;

    @Option(
            names = "--keep",
            paramLabel = "ID",
            description = "The one into which the other is to be merged. Without it, both stay.")
    private @Nullable String keep;

    @Option(names = "--note", paramLabel = "TEXT", description = "Why, for other staff.")
    private String note = "";

    @Override
    public Integer call() {
        try (NameIndex index = where.openCurrent()) {
            PairDecision made = new DecisionRequest(a, b, decision, keep, note, false).store(index, where.rules());
            Terminal.OUT.println(
                    made == null ? Terminal.plain("undecided " + a + " | " + b) : DecisionsCommand.line(made));
            return Main.DONE;
        }
    }
}
