package nomen.cli;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Puts a mistake in the arguments into a user's words, where the parser's are those of a programmer. */
final class WrongUsage {
    private static final Pattern CHOICE = Pattern.compile(
            "Invalid value for (?:option '(\\S+)'|positional .*?\\((\\w+)\\)): expected one of \\[(.*?)\\] \\(case-insensitive\\) but was (.*)");

    private WrongUsage() {}

    static String describe(CommandLine.ParameterException failure) {
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return unmatched(unmatched);
        }
        String message = String.valueOf(failure.getMessage());
        Matcher choice = CHOICE.matcher(message);
        return choice.matches()
                ? (choice.group(1) == null ? choice.group(2) : choice.group(1)) + " must be one of "
                        + choice.group(3).toLowerCase(Locale.ROOT) + ", not " + choice.group(4)
                : message;
    }

    private static String unmatched(CommandLine.UnmatchedArgumentException failure) {
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        List<String> arguments = failure.getUnmatched();
        String first = arguments.get(0);
        if (command.parent() == null) {
            return failure.isUnknownOption()
                    ? "name the command first, and then its options, such as '" + first + "'"
                    : "there is no command '" + first + "'";
        }
        if (failure.isUnknownOption()) {
            return command.name() + " has no option '" + first + "'";
        }
        String hint = command.findOption("--output") == null
                ? ""
                : new File(first).exists()
                        ? "; " + command.name() + " reads the index, so load the file first with 'nomen index'"
                        : "; to write a file, give --output " + first;
        return "'" + first + "' was not expected" + hint;
    }
}
