package nomen.cli.option;

import java.util.Locale;
import java.util.function.Function;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.search.Filters;
import nomen.search.Scope;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that narrow a search. They have the names of the HTTP parameters, with hyphens. */
public final class FilterOptions implements Filters.Parameters {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--type",
            paramLabel = "TYPE,...",
            description = "Only these types: person, corporate, meeting, ...")
    private @Nullable String type;

    @Option(names = "--source", paramLabel = "NAME", description = "Only this source.")
    private @Nullable String source;

    @Option(names = "--born", paramLabel = "YEARS", description = "A year, or a span such as 1800-1850.")
    private @Nullable String born;

    @Option(names = "--died", paramLabel = "YEARS", description = "A year or a span, as for --born.")
    private @Nullable String died;

    @Option(names = "--country", paramLabel = "CODE", description = "The entity's country, such as SI or svn.")
    private @Nullable String country;

    @Option(names = "--entity-language", paramLabel = "CODE", description = "The entity's language, such as sl or slv.")
    private @Nullable String language;

    @Option(names = "--gender", paramLabel = "GENDER", description = "female, male, other or unknown.")
    private @Nullable String gender;

    public @Nullable String source() {
        return source;
    }

    public Scope scope(Rules rules) {
        return Scope.of(source, Filters.of(this, rules.languages()));
    }

    @Override
    public <T> @Nullable T optional(String name, Function<String, T> parser) {
        String value = switch (name) {
            case "type" -> type;
            case "born" -> born;
            case "died" -> died;
            case "country" -> country;
            case "entityLanguage" -> language;
            case "gender" -> gender;
            default -> null;
        };
        try {
            return value == null ? null : parser.apply(value);
        } catch (NomenException e) {
            String option = "--" + name.replaceAll("\\p{Lu}", "-$0").toLowerCase(Locale.ROOT);
            throw new CommandLine.ParameterException(command.commandLine(), option + ": " + e.getMessage());
        }
    }
}
