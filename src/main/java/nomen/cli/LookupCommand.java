package nomen.cli;

import java.util.List;
import java.util.concurrent.Callable;
import nomen.authority.Phrases;
import nomen.authority.Relations;
import nomen.cli.option.Converters;
import nomen.cli.option.FilterOptions;
import nomen.cli.option.IndexOptions;
import nomen.cli.output.CatalogueText;
import nomen.cli.output.Terminal;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.search.Presentation;
import nomen.search.Search;
import nomen.search.SearchRequest;
import nomen.server.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "lookup",
        footer = {"  nomen lookup vladimir pavsic", "  nomen lookup --lang sl --explain Tchaikovsky"},
        description = "Finds the established form of a name, with its references.")
final class LookupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private IndexOptions where;

    @Option(names = "--json", description = "Prints the reply that HTTP would give.")
    private boolean json;

    @Option(names = "--explain", description = "Says why each hit matched and ranks where it does.")
    private boolean explain;

    @Mixin
    private FilterOptions filters;

    @Option(names = "--group", description = "Gives one hit for each entity, with the ids of its other records.")
    private boolean group;

    @Option(names = "--facets", description = "Also counts all hits, by type and source.")
    private boolean facets;

    @Option(
            names = "--script",
            paramLabel = "CODE",
            converter = Converters.Script.class,
            description = "Which heading to show: Latn, Cyrl, ...")
    private @Nullable String script;

    @Option(names = "--lang", paramLabel = "TAG", description = "The language of phrases: en, sl, bg, sr or sr-Latn.")
    private String language = "";

    @Option(names = "--limit", paramLabel = "N", description = "At most this many hits. Default: 10.")
    private int limit = 10;

    @Parameters(paramLabel = "NAME", arity = "1..*", description = "A name in any spelling, or an identifier.")
    private List<String> words;

    @Override
    public Integer call() {
        Relations relations = where.rules().relations();
        Phrases phrases = language.isEmpty() ? relations.defaultPhrases() : relations.phrases(language);
        if (phrases == null) {
            throw new CommandLine.ParameterException(
                    command.commandLine(), "--lang must be one of: " + String.join(", ", relations.languages()));
        }
        if (limit < 1 || limit > SearchRequest.MAX_LIMIT) {
            throw new CommandLine.ParameterException(
                    command.commandLine(), "--limit must be from 1 to " + SearchRequest.MAX_LIMIT);
        }
        try (NameIndex index = where.openCurrent()) {
            SearchRequest request = new SearchRequest(
                    String.join(" ", words),
                    filters.scope(where.rules()),
                    new Presentation(script, phrases),
                    0,
                    limit,
                    explain,
                    SearchRequest.Extra.of(group, facets));
            Search.Lookup reply = new Search(index, where.rules(), null).lookup(request);
            if (reply.hits().isEmpty()) {
                try (IndexView view = index.view()) {
                    IndexOptions.warnOfSource(view, filters.source());
                }
            }
            Terminal.OUT.println(json ? Json.text(reply) : CatalogueText.of(reply));
            return Main.DONE;
        }
    }
}
