package nomen.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import nomen.Codes;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.SheetOptions;
import nomen.cli.output.Terminal;
import nomen.index.NameIndex;
import nomen.search.AuthorityFile;
import nomen.search.entity.PairDecision;
import nomen.server.Json;
import nomen.upkeep.DecisionList;
import nomen.upkeep.MergeList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "decisions",
        footer = {"  nomen decisions", "  nomen decisions --format csv --output merges.csv"},
        description = "Lists what was decided of pairs, or as CSV the records to merge.")
final class DecisionsCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        CSV,
        JSON
    }

    private static final Pattern START =
            Pattern.compile("\"?keep\"?.\"?merge|\\{\"decisions\":|(same +|different ).*\\] \\| ");

    @Mixin
    private IndexOptions where;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), json, or csv for the merge list.")
    private Format format = Format.TEXT;

    @Mixin
    private SheetOptions out;

    @Override
    public Integer call() {
        out.check(List.of(), "a list of decisions", START);
        try (NameIndex index = where.openCurrent();
                AuthorityFile file = new AuthorityFile(index.view(), where.rules())) {

            switch (format) {
                case CSV -> out.sheet(new MergeList(file)::write);
                case JSON -> out.lines(line -> line.accept(Json.text(DecisionList.of(file))));
                case TEXT ->
                    out.lines(
                            line -> DecisionList.of(file)
                                    .decisions()
                                    .forEach(item -> line.accept(
                                            line(item.made()) + (item.stands() ? "" : " (no longer stands)"))),
                            "nothing has been decided yet; see 'nomen decide --help'");
            }
            return Main.DONE;
        }
    }

    static String line(PairDecision made) {
        return Terminal.plain(String.format(
                Locale.ROOT,
                "%-9s %s [%s] | %s [%s]%s%s",
                Codes.of(made.decision()),
                made.headingA(),
                made.a(),
                made.headingB(),
                made.b(),
                made.keep() == null ? "" : "; keep " + made.keep(),
                made.note() == null ? "" : "; " + made.note().replaceAll("\\s+", " ")));
    }
}
