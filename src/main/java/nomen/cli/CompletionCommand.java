package nomen.cli;

import java.util.concurrent.Callable;
import nomen.cli.output.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a completion script for bash or zsh.",
        footer = "  source <(nomen completion)")
final class CompletionCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    @Override
    public Integer call() {
        Terminal.OUT.print(picocli.AutoComplete.bash("nomen", command.root().commandLine()));
        return Main.DONE;
    }
}
