package nomen.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nomen.cli.option.Converters;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.SheetOptions;
import nomen.cli.output.ChangeText;
import nomen.index.NameIndex;
import nomen.index.update.HeadingChange;
import nomen.search.AuthorityFile;
import nomen.server.Json;
import nomen.upkeep.Changes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "changes",
        footer = {"  nomen changes --since 2026-01-01", "  nomen changes --format csv --output changes.csv"},
        description = "Lists the headings that were changed, merged, split or deleted, oldest first.")
final class ChangesCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        CSV,
        JSONL
    }

    private static final Pattern START =
            Pattern.compile("\"?time\"?.\"?id\"?.\"?change|\\{\"time\":|\\S+Z  (heading|merged|split|deleted) ");

    @Mixin
    private IndexOptions where;

    @Option(
            names = "--since",
            paramLabel = "TIME",
            converter = Since.class,
            description = "A date or a time, such as 2026-01-31 or 2026-01-31T08:00:00Z.")
    private long since;

    @Option(names = "--source", paramLabel = "NAME", description = "Only this source.")
    private @Nullable String source;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), csv or jsonl.")
    private Format format = Format.TEXT;

    @Mixin
    private SheetOptions out;

    @Override
    public Integer call() {
        out.check(List.of(), "a list of changes", START);
        try (NameIndex index = where.openCurrent();
                AuthorityFile file = new AuthorityFile(index.view(), where.rules())) {
            IndexOptions.warnOfSource(file.view(), source);
            Changes changes = new Changes(file, since, source);
            switch (format) {
                case CSV -> out.sheet(changes::write);
                case JSONL -> out.lines(line -> changes.forEachChange(change -> line.accept(Json.text(change))));
                case TEXT ->
                    out.lines(
                            line -> changes.forEachChange(change -> line.accept(line(change))),
                            "there are no changes to list");
            }
            return Main.DONE;
        }
    }

    private static String line(Changes.Change change) {
        List<HeadingChange.Successor> successors = change.successors();
        String to = successors == null
                ? change.to()
                : successors.stream()
                        .map(next -> Objects.toString(next.heading(), "") + " [" + next.id() + "]")
                        .collect(Collectors.joining("; "));
        return change.time().replaceFirst("\\.\\d+", "") + "  "
                + ChangeText.line(change.change(), change.id(), change.from(), to);
    }

    static final class Since implements CommandLine.ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return Converters.convert(text, Changes::since);
        }
    }
}
