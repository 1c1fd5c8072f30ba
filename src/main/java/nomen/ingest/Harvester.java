package nomen.ingest;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nomen.Internal;
import nomen.NomenException;
import nomen.Phases;
import nomen.Scratch;
import nomen.authority.Rules;
import nomen.index.Hashes;
import nomen.index.IndexState;
import nomen.index.NameIndex;
import nomen.ingest.harvest.HarvestProgress;
import nomen.ingest.harvest.OaiClient;
import nomen.ingest.harvest.OaiReply;
import nomen.ingest.harvest.PageFetcher;
import org.jspecify.annotations.Nullable;

/**
 * Brings a source up to date from an OAI-PMH repository. Every page is fetched before the index is touched, so a
 * harvest that fails changes nothing and keeps no other writer waiting. The next run goes on from the page that failed.
 */
public final class Harvester {
    private static final Pattern MARC_PREFIX = Pattern.compile("(?i).*marc.*");

    private static final int DAY = "YYYY-MM-DD".length();

    private final NameIndex index;
    private final Rules rules;
    private final Consumer<String> messages;
    private final @Nullable Path unfinished;

    /**
     * What to harvest.
     *
     * @param prefix the metadata prefix; null for the repository's MARC XML
     * @param from null for the date of the last harvest; empty for everything
     * @param until null for now
     */
    public record Request(
            String url,
            @Nullable String prefix,
            @Nullable String set,
            @Nullable String from,
            Duration timeout,
            @Nullable String until) {
        public Request(
                String url, @Nullable String prefix, @Nullable String set, @Nullable String from, Duration timeout) {
            this(url, prefix, set, from, timeout, null);
        }
    }

    /** A harvest that fails starts again from its first page. */
    public Harvester(NameIndex index, Rules rules, Consumer<String> messages) {
        this(index, rules, messages, null);
    }

    /** With a folder in which the pages of a harvest that fails are kept for the next run. */
    @Internal
    public Harvester(NameIndex index, Rules rules, Consumer<String> messages, @Nullable Path unfinished) {
        this.index = index;
        this.rules = rules;
        this.messages = messages;
        this.unfinished = unfinished;
    }

    public LoadReport harvest(Request request, LoadOptions options, LongConsumer pagesFetched) {
        return harvest(request, options, pagesFetched, Phases.NONE);
    }

    /** The same, telling of each phase. */
    @Internal
    public LoadReport harvest(Request request, LoadOptions options, Phases phases) {
        return harvest(request, options, pages -> {}, phases);
    }

    private LoadReport harvest(Request request, LoadOptions options, LongConsumer pagesFetched, Phases phases) {
        phases.begin("Asking the repository");
        String key = IndexState.ofSource(
                options.source(), "harvested " + request.url() + " " + requireNonNullElse(request.set(), ""));
        IndexState state = index.state();
        String last = state == null ? "" : state.properties().getOrDefault(key, "");
        boolean replaces = options.update().replacedSource() != null;
        OaiClient client = new OaiClient(request.url(), request.timeout(), messages);
        try (Scratch scratch = new Scratch("nomen-harvest")) {
            Map<String, String> arguments =
                    arguments(request, last, client, scratch.folder().resolve("reply"));
            Path folder = requireNonNullElse(unfinished, scratch.folder()).resolve(Long.toHexString(Hashes.of(key)));
            try (HarvestProgress progress = new HarvestProgress(folder, arguments + " " + replaces)) {
                String started =
                        new PageFetcher(client, arguments, progress, replaces, messages).fetchAll(pagesFetched, phases);
                List<Input> pages = IntStream.range(0, progress.pages())
                        .mapToObj(page -> new Input(
                                "page " + (page + 1),
                                progress.page(page).toFile().length(),
                                true,
                                () -> Files.newInputStream(progress.page(page))))
                        .toList();
                if (pages.isEmpty() && replaces) {
                    throw new NomenException("the repository has no records, so the source was not replaced");
                }
                String reached =
                        request.until() != null && request.until().compareTo(started) < 0 ? request.until() : started;
                LoadReport report =
                        new Loader(index, rules, phases).load(pages, options, bytes -> {}, Map.of(key, reached));
                progress.forget();
                return report;
            } catch (IOException e) {
                throw NomenException.cannot("keep the harvest's pages in " + folder, e);
            }
        }
    }

    private Map<String, String> arguments(Request request, String last, OaiClient client, Path aside) {
        OaiReply identity = client.identify(aside);
        String deletions = identity.value("deletedRecord");
        if (deletions.equals("no") || deletions.equals("transient")) {
            messages.accept("the repository " + (deletions.equals("no") ? "does not report" : "may forget")
                    + " deletions; harvest with --replace now and then, or deleted records will stay");
        }
        Map<String, String> arguments = new TreeMap<>(Map.of("verb", "ListRecords"));
        arguments.put("metadataPrefix", request.prefix() == null ? marcPrefix(client, aside) : request.prefix());
        Optional.ofNullable(request.set()).ifPresent(set -> arguments.put("set", set));
        Map<String, String> bounds = new HashMap<>(Map.of(
                "from", requireNonNullElse(request.from(), last), "until", requireNonNullElse(request.until(), "")));
        bounds.values().removeIf(String::isEmpty);
        // Every repository takes a day, only some take a time, and both bounds must be alike.
        boolean seconds = identity.value("granularity").contains("hh")
                && bounds.values().stream().allMatch(date -> date.length() > DAY);
        bounds.forEach((name, date) ->
                arguments.put(name, seconds ? date : date.substring(0, Math.min(date.length(), DAY))));
        return arguments;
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
