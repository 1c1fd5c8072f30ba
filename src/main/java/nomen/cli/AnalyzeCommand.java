package nomen.cli;

import java.util.List;
import java.util.concurrent.Callable;
import nomen.cli.option.IndexOptions;
import nomen.cli.output.Table;
import nomen.cli.output.Terminal;
import nomen.server.Json;
import nomen.text.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        footer = {"  nomen analyze Tchaikovsky"},
        description = "Shows the words of a name and the keys under which they are sought.")
final class AnalyzeCommand implements Callable<Integer> {
    private static final String ROW = "%-18s %-12s %-6s %-18s %-28s %s%n";

    /** Takes --index like every other command, though it reads only the configuration. */
    @Mixin
    private IndexOptions where;

    @Option(names = "--json", description = "Prints the analysis as JSON.")
    private boolean json;

    @Parameters(paramLabel = "TEXT", arity = "1..*", description = "A name in any script.")
    private List<String> words;

    @Override
    public Integer call() {
        Analysis analysis = Analysis.of(String.join(" ", words), where.rules().analyzer());
        if (json) {
            Terminal.OUT.println(Json.text(analysis));
            return Main.DONE;
        }
        if (Terminal.showsResults()) {
            show(analysis);
            return Main.DONE;
        }
        Terminal.OUT.printf(ROW, "WORD", "PART", "SCRIPT", "FOLDED", "SPELLING KEYS", "SOUND KEYS");
        for (Analysis.Keyed word : analysis.words()) {
            Terminal.OUT.printf(
                    ROW,
                    word.word(),
                    word.part(),
                    word.script(),
                    word.folded(),
                    String.join(" ", word.spellingKeys()),
                    String.join(" ", word.soundKeys()));
        }
        return Main.DONE;
    }

    private static void show(Analysis analysis) {
        Table table = new Table(List.of("WORD", "PART", "SCRIPT", "KEYS"), Terminal.columns(), Terminal.OUT::println);
        for (Analysis.Keyed word : analysis.words()) {
            table.row(
                    word.word(),
                    String.valueOf(word.part()),
                    String.valueOf(word.script()),
                    "folded: " + word.folded());
            table.row("", "", "", "spelling: " + String.join(" ", word.spellingKeys()));
            table.row("", "", "", "sound: " + String.join(" ", word.soundKeys()));
        }
        table.flush();
    }
}
