package nomen.cli;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import nomen.cli.option.IndexOptions;
import nomen.cli.output.Terminal;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.search.Status;
import nomen.server.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        footer = {"  nomen status"},
        description = "Says what the index holds.")
final class StatusCommand implements Callable<Integer> {
    @Mixin
    private IndexOptions where;

    @Option(names = "--json", description = "Prints the reply that HTTP would give.")
    private boolean json;

    @Override
    public Integer call() {
        try (NameIndex index = where.openCurrent();
                IndexView view = index.view()) {
            Status status = Status.of(view);
            if (json) {
                Terminal.OUT.println(Json.text(status));
                return Main.DONE;
            }
            print("Records", new Status.Source(status.records(), status.deleted(), status.types()));
            if (!status.sources().keySet().equals(Set.of(""))) {
                status.sources().forEach((name, source) -> print(name.isEmpty() ? "  no source" : "  " + name, source));
            }
            print("Last change", status.lastChange());
            print("Collation", status.collation());
            print("Index format", status.indexFormat() + ", analysis " + status.analysis());
            return Main.DONE;
        }
    }

    private static void print(String label, Status.Source source) {
        String types = source.types().entrySet().stream()
                .map(type -> String.format(Locale.ROOT, "%,d %s", type.getValue(), type.getKey()))
                .collect(Collectors.joining(", "));
        print(
                label,
                String.format(
                        Locale.ROOT,
                        "%,d living%s, %,d deleted",
                        source.records(),
                        types.isEmpty() ? "" : " (" + types + ")",
                        source.deleted()));
    }

    private static void print(String label, String value) {
        Terminal.OUT.printf(Locale.ROOT, "%-14s %s%n", label, value);
    }
}
