package nomen.cli;

import java.util.concurrent.Callable;
import nomen.cli.output.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "help",
        footer = {"  nomen help index"},
        description = "Lists the commands, or explains one.")
final class HelpCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "The command to explain.")
    private @Nullable String name;

    @Override
    public Integer call() {
        CommandLine root = command.root().commandLine();
        CommandLine wanted = name == null ? root : root.getSubcommands().get(name);
        if (wanted == null) {
            throw new CommandLine.ParameterException(root, "there is no command '" + name + "'");
        }
        wanted.usage(Terminal.OUT);
        return Main.DONE;
    }
}
