package nomen.ingest;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import nomen.NomenException;
import nomen.Scratch;
import nomen.authority.Rules;
import nomen.index.Hashes;
import nomen.index.IndexState;
import nomen.index.NameIndex;
import org.jspecify.annotations.Nullable;

/**
 * Brings a source up to date from an OAI-PMH repository. Every page is fetched before the index is touched, so a
 * harvest that fails changes nothing and keeps no other writer waiting.
 */
public final class Harvester {
    private static final Pattern MARC_PREFIX = Pattern.compile("(?i).*marc.*");

    private final NameIndex index;
    private final Rules rules;
    private final Consumer<String> messages;

    /**
     * What to harvest.
     *
     * @param prefix the metadata prefix; null for the repository's MARC XML
     * @param from null for the date of the last harvest; empty for everything
     */
    public record Request(
            String url,
            @Nullable String prefix,
            @Nullable String set,
            @Nullable String from,
            Duration timeout) {}

    public Harvester(NameIndex index, Rules rules, Consumer<String> messages) {
        this.index = index;
        this.rules = rules;
        this.messages = messages;
    }

    public LoadReport harvest(Request request, LoadOptions options, LongConsumer pagesFetched) {
        String key = IndexState.ofSource(
                options.source(), "harvested " + request.url() + " " + requireNonNullElse(request.set(), ""));
        IndexState state = index.state();
        OaiClient client = new OaiClient(request.url(), request.timeout(), messages);
        try (Scratch scratch = new Scratch("nomen-harvest")) {
            Path aside = scratch.folder().resolve("reply");
            Map<String, String> arguments = new LinkedHashMap<>(Map.of("verb", "ListRecords"));
            arguments.put("metadataPrefix", request.prefix() == null ? marcPrefix(client, aside) : request.prefix());
            Optional.ofNullable(request.set()).ifPresent(set -> arguments.put("set", set));
            String from = request.from() != null
                    ? request.from()
                    : state == null ? "" : state.properties().getOrDefault(key, "");
            if (!from.isEmpty()) {
                arguments.put(
                        "from",
                        from.length() > "YYYY-MM-DD".length() && !hasSeconds(client, aside)
                                ? from.substring(0, "YYYY-MM-DD".length())
                                : from);
            }
            List<Input> pages = new ArrayList<>();
            String started = fetchAll(client, arguments, scratch.folder(), pages, pagesFetched);
            if (pages.isEmpty() && options.update().replacedSource() != null) {
                throw new NomenException("the repository has no records, so the source was not replaced");
            }
            return new Loader(index, rules).load(pages, options, bytes -> {}, Map.of(key, started));
        }
    }

    /** Returns the repository's own time at the first page: whatever changes later is fetched next time. */
    private static String fetchAll(
            OaiClient client, Map<String, String> first, Path folder, List<Input> pages, LongConsumer progress) {
        Set<String> tokens = new HashSet<>();
        String started = "";
        for (Map<String, String> arguments = first; ; ) {
            Path file = folder.resolve("page" + pages.size());
            OaiReply reply = client.request(arguments, file);
            started = pages.isEmpty() ? moment(reply.value("responseDate")) : started;
            if (reply.error().equals("noRecordsMatch")) {
                return started;
            }
            if (!reply.error().isEmpty()) {
                throw new NomenException("the repository answered " + reply.error() + ": " + reply.value("error")
                        + "; nothing was changed");
            }
            if (reply.head().matches("(?s).*<(\\w+:)?metadata[\\s>].*")
                    && !reply.head().matches("(?s).*<(\\w+:)?(leader|controlfield|datafield)[\\s>].*")) {
                throw new NomenException("the repository's records are not MARC XML; choose another --prefix");
            }
            pages.add(new Input("page " + (pages.size() + 1), 0, true, () -> Files.newInputStream(file)));
            progress.accept(1);
            String token = reply.resumptionToken();
            if (token.isEmpty()) {
                return started;
            }
            if (!tokens.add(token
                    + Hashes.of(reply.tail()
                            .replaceAll("(?s)<responseDate>.*?</responseDate>|expirationDate=\"[^\"]*\"", "")))) {
                throw new NomenException("the repository repeats a page and its resumption token; nothing was changed");
            }
            arguments = new TreeMap<>(Map.of("verb", "ListRecords", "resumptionToken", token));
        }
    }

    /** In UTC and whole seconds, as the protocol requires; empty if the date is unreadable. */
    private static String moment(String responseDate) {
        try {
            return java.time.OffsetDateTime.parse(responseDate)
                    .toInstant()
                    .truncatedTo(java.time.temporal.ChronoUnit.SECONDS)
                    .toString();
        } catch (java.time.format.DateTimeParseException e) {
            return "";
        }
    }

    /** Every repository takes a day; only some take a time. */
    private static boolean hasSeconds(OaiClient client, Path file) {
        return client.request(Map.of("verb", "Identify"), file)
                .value("granularity")
                .contains("hh");
    }

    /** The older oai_marc is not MARC XML. */
    private static String marcPrefix(OaiClient client, Path file) {
        List<String> offered =
                client.request(Map.of("verb", "ListMetadataFormats"), file).values("metadataPrefix");
        if (offered.isEmpty()) {
            return "marcxml";
        }
        return offered.stream()
                .filter(prefix -> MARC_PREFIX.matcher(prefix).matches() && !prefix.equals("oai_marc"))
                .min(Comparator.comparing(
                        prefix -> !prefix.toLowerCase(Locale.ROOT).contains("xml")))
                .orElseThrow(() -> new NomenException("the repository offers no MARC XML, only "
                        + String.join(", ", offered) + "; choose with --prefix"));
    }
}
