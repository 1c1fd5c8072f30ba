package nomen.ingest.harvest;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import nomen.NomenException;
import nomen.Phases;
import nomen.index.Hashes;

/** Follows a repository's resumption tokens to the end of one list. */
public final class PageFetcher {
    private final OaiClient client;
    private final Map<String, String> first;
    private final HarvestProgress progress;
    private final boolean replaces;
    private final Consumer<String> messages;
    private final Set<String> pagesSeen = new HashSet<>();
    private final Set<String> restarts = new HashSet<>();

    public PageFetcher(
            OaiClient client,
            Map<String, String> first,
            HarvestProgress progress,
            boolean replaces,
            Consumer<String> messages) {
        this.client = client;
        this.first = first;
        this.progress = progress;
        this.replaces = replaces;
        this.messages = messages;
    }

    /** Returns the repository's own time at the first page: whatever changes later is fetched next time. */
    public String fetchAll(LongConsumer fetched, Phases phases) throws IOException {
        if (progress.pages() > 0) {
            messages.accept("going on after the " + (progress.pages() == 1 ? "page" : progress.pages() + " pages")
                    + " that an earlier run fetched");
        }
        LongConsumer records = null;
        try {
            for (Map<String, String> arguments = progress.pages() > 0 ? resuming() : first; ; ) {
                OaiReply reply = client.request(arguments, progress.page(progress.pages()));
                boolean resumed = arguments.containsKey("resumptionToken");
                if (reply.error().equals("noRecordsMatch") && !(resumed && replaces)) {
                    return progress.pages() > 0 ? progress.started() : moment(reply);
                }
                if (reply.error().equals("noRecordsMatch")) {
                    progress.forget();
                    throw new NomenException(
                            "the repository's list stops with noRecordsMatch, and may not be whole; use --full, which removes nothing");
                }
                if (resumed && reply.error().equals("badResumptionToken") && restarts.add(restartDate())) {
                    arguments = restart();
                    continue;
                }
                check(reply);
                if (records == null || !resumed) {
                    records = phases.begin("Fetching", reply.recordsToCome(resumed));
                }
                records.accept(OaiReply.countRecords(progress.page(progress.pages())));
                progress.add(moment(reply), reply.resumptionToken());
                fetched.accept(1);
                if (reply.resumptionToken().isEmpty()) {
                    return progress.started();
                }
                arguments = resuming();
            }
        } catch (NomenException e) {
            throw new NomenException(
                    e.getMessage() + "; nothing was changed"
                            + (progress.pages() > 0
                                    ? ", and the next run goes on from page " + (progress.pages() + 1)
                                    : ""),
                    e);
        }
    }

    private Map<String, String> resuming() {
        return new TreeMap<>(Map.of("verb", "ListRecords", "resumptionToken", progress.token()));
    }

    /** The protocol promises no order, so a source is never replaced on the strength of one. */
    private String restartDate() {
        return replaces ? "" : progress.reached();
    }

    /** After an expired token: from the last datestamp if the records come in that order, or else from the start. */
    private Map<String, String> restart() throws IOException {
        String date = restartDate();
        messages.accept("the resumption token has expired; going on from " + (date.isEmpty() ? "the start" : date));
        pagesSeen.clear();
        Map<String, String> arguments = new TreeMap<>(first);
        if (date.isEmpty()) {
            progress.forget();
        } else {
            arguments.put(
                    "from",
                    date.substring(
                            0,
                            Math.min(
                                    date.length(),
                                    first.getOrDefault("until", date).length())));
        }
        return arguments;
    }

    private void check(OaiReply reply) throws IOException {
        if (!reply.error().isEmpty()) {
            throw new NomenException("the repository answered " + reply.error() + ": " + reply.value("error"));
        }
        if (reply.head().matches("(?s).*<(\\w+:)?metadata[\\s>].*")
                && !reply.head().matches("(?s).*<(\\w+:)?(leader|controlfield|datafield)[\\s>].*")) {
            throw new NomenException("the repository's records are not MARC XML; choose another --prefix");
        }
        String content = reply.tail().replaceAll("(?s)<responseDate>.*?</responseDate>|expirationDate=\"[^\"]*\"", "");
        if (!reply.resumptionToken().isEmpty() && !pagesSeen.add(reply.resumptionToken() + Hashes.of(content))) {
            progress.forget();
            throw new NomenException("the repository repeats a page and its resumption token");
        }
    }

    /** In UTC and whole seconds, as the protocol requires; empty if the date is unreadable. */
    private static String moment(OaiReply reply) {
        try {
            return java.time.OffsetDateTime.parse(reply.value("responseDate"))
                    .toInstant()
                    .truncatedTo(java.time.temporal.ChronoUnit.SECONDS)
                    .toString();
        } catch (java.time.format.DateTimeParseException e) {
            return "";
        }
    }
}
