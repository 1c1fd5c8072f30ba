package nomen.cli;

import nomen.Internal;
import nomen.NomenException;
import nomen.cli.option.Converters;
import nomen.cli.output.Terminal;
import nomen.index.IndexState;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Runs a command, and turns its failure into a message and an exit status. */
@Command(
        name = "nomen",
        description = "An authority index server for libraries.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  nomen demo", "  nomen serve names.mrc", "  nomen lookup vladimir pavsic", "  nomen index --help"},
        usageHelpWidth = 100,
        versionProvider = Main.Version.class,
        subcommands = {
            DemoCommand.class,
            IndexCommand.class,
            ServeCommand.class,
            LookupCommand.class,
            AnalyzeCommand.class,
            StatusCommand.class,
            DuplicatesCommand.class,
            DecideCommand.class,
            DecisionsCommand.class,
            ChangesCommand.class,
            ValidateCommand.class,
            LinkCommand.class,
            HarvestCommand.class,
            ExportCommand.class,
            ReindexCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CompletionCommand.class,
            HelpCommand.class
        })
public final class Main {
    @Internal
    public static final int DONE = 0;

    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;

    @Internal
    public static final int SOME_REJECTED = 3;

    /** The least that picocli can lay out. */
    private static final int NARROWEST_HELP = 55;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    private static int run(String[] arguments) {
        // Lucene reports on the JVM's features at every start.
        java.util.logging.LogManager.getLogManager().reset();
        Terminal.prepare();
        CommandLine line = new CommandLine(new Main())
                .setOut(Terminal.OUT)
                .setErr(Terminal.ERR)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::wrongUsage)
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure));
        Converters.register(line);
        if (Terminal.showsResults() || (arguments.length == 0 && Terminal.isWatched())) {
            line.setUsageHelpWidth(Math.max(NARROWEST_HELP, Math.min(Terminal.columns(), line.getUsageHelpWidth())));
        }

        try {
            if (arguments.length == 0) {
                line.usage(Terminal.ERR);
                return WRONG_USAGE;
            }
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            Terminal.say("out of memory, and nothing was changed; allow more, for example with NOMEN_JAVA_OPTS=-Xmx2g");
            return FAILED;
        } finally {
            Terminal.OUT.flush();
        }
    }

    private static int wrongUsage(CommandLine.ParameterException failure, String[] arguments) {
        Terminal.say(WrongUsage.describe(failure));
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, Terminal.ERR);
        Terminal.ERR.println("Try '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_USAGE;
    }

    private static int failed(Exception failure) {
        Terminal.say(
                failure instanceof NomenException
                        ? String.valueOf(failure.getMessage())
                        : "internal fault: " + failure + "; set NOMEN_DEBUG=1 for the details");
        if (System.getenv("NOMEN_DEBUG") != null) {
            failure.printStackTrace(Terminal.ERR);
        }
        return FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "nomen " + Main.class.getPackage().getImplementationVersion() + " (index format " + IndexState.FORMAT
                        + ")"
            };
        }
    }
}
