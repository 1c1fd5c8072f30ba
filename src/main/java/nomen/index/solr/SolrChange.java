package nomen.index.solr;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import nomen.NomenException;
import nomen.Scratch;
import nomen.index.Entry;
import nomen.index.IndexChange;
import nomen.index.IndexState;
import nomen.index.IndexUnavailableException;
import nomen.index.IndexView;
import nomen.index.RecordDocuments;
import nomen.index.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Solr has no transactions, so documents wait in a local file until the commit, and a load that is refused sends
 * nothing. A whole reload fills a new collection, which becomes the index when the alias is switched.
 */
final class SolrChange implements IndexChange {
    /** How long a replaced generation is kept, for servers to leave it. */
    static final Duration GRACE = Duration.ofSeconds(4);

    private static final int BATCH_BYTES = 1 << 20;
    private static final int IDS_PER_REQUEST = 500;

    private final SolrHttp http;
    private final Generations generations;
    private final Lease lease;
    private final @Nullable IndexView before;
    private final Runnable committed;
    private final Scratch scratch = new Scratch("nomen-solr");
    private final Map<Thread, Outbox> outboxes = new ConcurrentHashMap<>();

    /** For a record that may be there already: how many names it has now. Any beyond those are left over. */
    private final Map<String, Integer> replaced = new ConcurrentHashMap<>();

    private final List<String> removedEntries = new ArrayList<>();
    private boolean whole;
    private boolean created;
    private boolean retired;

    /** One thread's documents, in order, as files that are each one request. */
    private final class Outbox {
        private final List<Path> files = new ArrayList<>();
        private final ByteArrayOutputStream batch = new ByteArrayOutputStream();

        void add(Map<String, Object> document) {
            batch.write(batch.size() == 0 ? '[' : ',');
            batch.writeBytes(SolrHttp.json(document));
            if (batch.size() > BATCH_BYTES) {
                save();
            }
        }

        void save() {
            if (batch.size() > 0) {
                batch.write(']');
                try {
                    files.add(
                            Files.write(Files.createTempFile(scratch.folder(), "batch", ".json"), batch.toByteArray()));
                } catch (IOException e) {
                    throw NomenException.cannot("write in " + scratch.folder(), e);
                }
                batch.reset();
            }
        }

        void send(String collection) {
            for (Path file : files) {
                try {
                    http.update(collection, "", Files.readAllBytes(file));
                } catch (IOException e) {
                    throw NomenException.cannot("read " + file, e);
                }
            }
        }
    }

    /** Every request through {@code http} first proves that the lease is held. */
    SolrChange(SolrHttp http, Generations generations, Lease lease, @Nullable IndexView before, Runnable committed) {
        this.http = http;
        this.generations = generations;
        this.lease = lease;
        this.before = before;
        this.committed = committed;
    }

    @Override
    public @Nullable IndexView before() {
        return before;
    }

    @Override
    public void clear() {
        whole = true;
    }

    /** Readers would see the source empty or half loaded. */
    @Override
    public boolean clear(String source) {
        return false;
    }

    @Override
    public void put(RecordDocuments record, boolean replaces) {
        SolrDocuments.of(record).forEach(outbox()::add);
        if (replaces) {
            replaced.put(record.id(), record.names().size());
        }
    }

    @Override
    public void put(Entry entry, boolean replaces) {
        outbox().add(SolrDocuments.of(entry));
    }

    @Override
    public void remove(Entry entry) {
        removedEntries.add(SolrDocuments.id(entry));
    }

    private Outbox outbox() {
        return outboxes.computeIfAbsent(Thread.currentThread(), thread -> new Outbox());
    }

    @Override
    public void flush() {
        Optional.ofNullable(outboxes.get(Thread.currentThread())).ifPresent(Outbox::save);
    }

    @Override
    public void commit(IndexState state) {
        String current = generations.current();
        created = current == null || (whole && !isEmpty(current));
        String target = created ? generations.create() : requireNonNull(current);
        sendAll(target);
        deleteLeftovers(target);
        delete(target, removedEntries);
        http.update(target, "commit=true", SolrHttp.json(List.of(SolrDocuments.of(state))));
        if (created) {
            merge(target);
            generations.switchTo(target);
            retired = current != null;
        }
        committed.run();
    }

    /** A query looks up its keys in every segment, so one is several times as fast as the twenty that a load leaves. */
    private void merge(String collection) {
        try {
            http.form(
                    "/" + collection + "/update",
                    Map.of("optimize", "true", "maxSegments", "1"),
                    SolrHttp.Patience.MERGE);
        } catch (IndexUnavailableException e) {
            // The collection is whole without it.
        }
    }

    private boolean isEmpty(String collection) {
        return http.select(
                        collection,
                        new SolrQuery().with("fl", "id").with("rows", 1).parameters())
                .at("/response/docs")
                .isEmpty();
    }

    private void sendAll(String collection) {
        try (Workers senders = new Workers()) {
            int lane = 0;
            for (Outbox outbox : outboxes.values()) {
                senders.submit(lane++, 0, () -> outbox.send(collection));
            }
            senders.finish(() -> {});
        }
    }

    private void delete(String collection, List<String> ids) {
        for (int from = 0; from < ids.size(); from += IDS_PER_REQUEST) {
            http.update(
                    collection,
                    "",
                    SolrHttp.json(Map.of("delete", ids.subList(from, Math.min(ids.size(), from + IDS_PER_REQUEST)))));
        }
    }

    /** A record that had more names before leaves documents that the new ones did not overwrite. */
    private void deleteLeftovers(String collection) {
        for (Map<String, Integer> names = replaced; !names.isEmpty(); ) {
            Map<String, String> records = new HashMap<>();
            names.forEach((record, count) -> records.put(SolrDocuments.id(record, count + 1), record));
            List<String> next = List.copyOf(records.keySet());
            List<String> found = new ArrayList<>();
            for (int from = 0; from < next.size(); from += IDS_PER_REQUEST) {
                found.addAll(
                        http.existing(collection, next.subList(from, Math.min(next.size(), from + IDS_PER_REQUEST))));
            }
            delete(collection, found);
            Map<String, Integer> longer = new HashMap<>();
            for (String id : found) {
                String record = requireNonNull(records.get(id));
                longer.put(record, requireNonNull(names.get(record)) + 1);
            }
            names = longer;
        }
    }

    @Override
    public void close() {
        try (lease;
                scratch) {
            if (retired) {
                SolrHttp.pause(GRACE.toMillis());
            }
            if (created) {
                generations.dropAbandoned();
            }
        }
    }
}
