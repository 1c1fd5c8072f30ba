package nomen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import nomen.Codes;
import nomen.NomenException;
import nomen.Phases;
import nomen.cli.option.Converters;
import nomen.cli.option.IndexOptions;
import nomen.cli.option.ReadingOptions;
import nomen.cli.output.Output;
import nomen.cli.output.Progress;
import nomen.index.NameIndex;
import nomen.ingest.Input;
import nomen.search.AuthorityFile;
import nomen.server.Json;
import nomen.validation.Finding;
import nomen.validation.Rule;
import nomen.validation.Summary;
import nomen.validation.Validator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        footer = {"  nomen validate names.mrc", "  nomen validate --index nomen-index"},
        description = "Checks records against their format and against each other.")
final class ValidateCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    /** In text, one rule must not bury the others. */
    private static final int SHOWN_PER_RULE = 50;

    @Mixin
    private IndexOptions where;

    @Mixin
    private ReadingOptions reading;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(
            names = "--all",
            description = "Prints every finding as text, not only the first " + SHOWN_PER_RULE + " of each rule.")
    private boolean all;

    @Option(
            names = "--ignore",
            paramLabel = "RULE",
            split = ",",
            converter = RuleCode.class,
            description = "Leaves out these rules: broken-link,unmatched-heading for part of a larger file.")
    private List<Rule> ignored = new ArrayList<>();

    @Parameters(
            paramLabel = "PATH",
            description = "Files, folders, or - for standard input. With none, it checks the index.")
    private List<Path> paths = List.of();

    private final Map<Rule, Long> printed = new EnumMap<>(Rule.class);
    private long errors;

    @Override
    public Integer call() {
        List<Input> inputs = Input.of(paths);
        if (!paths.isEmpty()) {
            return report((out, phases) -> validator().validate(inputs, out, phases));
        }
        try (NameIndex index = where.openCurrent();
                AuthorityFile file = new AuthorityFile(index.view(), where.rules())) {
            return report((out, phases) -> validator()
                    .validate(file, out, phases.begin("Checking", file.view().expectedRecords())));
        }
    }

    private Validator validator() {
        return new Validator(where.rules(), reading.flavour, reading.encoding, Set.copyOf(ignored));
    }

    private interface Validation {
        Summary run(Consumer<Finding> out, Phases phases);

        default Summary run(Consumer<Finding> out) {
            try (Progress progress = new Progress()) {
                return run(out, progress);
            }
        }
    }

    private int report(Validation validation) {
        Output.write(null, out -> {
            Summary summary = json || format == Format.JSON ? writeJson(validation, out) : writeText(validation, out);
            errors = summary.errors();
        });
        return errors == 0 ? Main.DONE : Main.SOME_REJECTED;
    }

    private Summary writeText(Validation validation, OutputStream out) {
        Summary summary = validation.run(finding -> {
            if (printed.merge(finding.rule(), 1L, Long::sum) <= SHOWN_PER_RULE || all) {
                write(out, finding.describe() + "\n");
            }
        });
        write(out, printed.isEmpty() ? "" : "\n");
        for (Summary.Count count : summary.counts()) {
            String cut = all || count.count() <= SHOWN_PER_RULE
                    ? ""
                    : " (first " + SHOWN_PER_RULE + " shown; --all shows the rest)";
            write(
                    out,
                    String.format(
                            Locale.ROOT,
                            "%8d  %-7s  %s%s\n",
                            count.count(),
                            Codes.of(count.severity()),
                            Codes.of(count.rule()),
                            cut));
        }
        write(
                out,
                counted(summary.records(), "record") + ": " + counted(summary.errors(), "error") + ", "
                        + counted(summary.warnings(), "warning") + "\n");
        return summary;
    }

    /** One document with a finding on each line. It is opened late and always closed, so a failure leaves no half. */
    private Summary writeJson(Validation validation, OutputStream out) {
        String opening = "{\"findings\":[\n";
        Summary summary;
        try {
            summary = validation.run(finding -> {
                write(out, (printed.isEmpty() ? opening : ",\n") + Json.text(finding));
                printed.merge(finding.rule(), 1L, Long::sum);
            });
        } catch (NomenException e) {
            write(out, printed.isEmpty() ? "" : "\n],\"failure\":" + Json.text(String.valueOf(e.getMessage())) + "}\n");
            throw e;
        }
        write(
                out,
                (printed.isEmpty() ? opening : "\n") + "]," + Json.text(summary).substring(1) + "\n");
        return summary;
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Flushes, so that a finding is seen when it is found. */
    private static void write(OutputStream out, String text) {
        try {
            out.write(text.getBytes(UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static final class RuleCode implements CommandLine.ITypeConverter<Rule> {
        @Override
        public Rule convert(String text) {
            return Converters.convert(text, code -> Codes.parse(Rule.class, code));
        }
    }
}
