package nomen.cli.option;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import nomen.cli.output.Output;
import nomen.cli.output.Terminal;
import nomen.ingest.Input;
import nomen.upkeep.Sheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that writes CSV. */
public final class SheetOptions {
    @Option(
            names = "--separator",
            paramLabel = "C",
            description = "Between the cells of CSV. Default: a comma; some spreadsheets expect ';'.")
    public char separator = ',';

    @Option(names = "--output", paramLabel = "FILE", description = "Default: standard output.")
    @Nullable
    public Path output;

    @Mixin
    private Overwriting overwriting;

    /** Fails if the output would take the place of an input, or of a file that does not start as this report does. */
    public void check(List<Input> inputs, String name, Pattern start) {
        overwriting.checkReport(output, inputs, name, start);
    }

    /** Whether the report goes straight to a person. */
    public boolean isShown() {
        return Output.isStandard(output) && Terminal.showsResults();
    }

    public void sheet(Consumer<Sheet> rows) {
        Output.write(output, out -> rows.accept(new Sheet(out, separator)));
    }

    /** Lines for a person, who is told on a terminal if there are none. */
    public void lines(Consumer<Consumer<String>> lines, String ifNone) {
        AtomicBoolean any = new AtomicBoolean();
        lines(line -> lines.accept(line.andThen(text -> any.set(true))));
        if (!any.get() && isShown()) {
            Terminal.say(ifNone);
        }
    }

    /** Other forms than CSV, line by line. */
    public void lines(Consumer<Consumer<String>> lines) {
        Output.write(
                output,
                out -> lines.accept(line -> {
                    try {
                        out.write((line + "\n").getBytes(java.nio.charset.StandardCharsets.UTF_8));
                        if (isShown()) {
                            out.flush();
                        }
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
    }
}
