package nomen.index.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import nomen.NomenException;
import nomen.index.IndexUnavailableException;

/**
 * Makes writers on any machine take turns. It is one document in a small collection of its own, taken by Solr's
 * optimistic concurrency and renewed while it is held. One that stops being renewed is taken over.
 */
final class Lease implements AutoCloseable {
    private static final String ID = "writer";
    private static final Duration RENEWAL = Duration.ofSeconds(3);
    private static final Duration ABANDONED = Duration.ofSeconds(20);
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final long MUST_NOT_EXIST = -1;

    private final SolrHttp http;
    private final String collection;
    private final String holder = UUID.randomUUID().toString();
    private final ScheduledExecutorService renewer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "nomen-lease");
        thread.setDaemon(true);
        return thread;
    });
    private long version;
    private boolean held;

    private Lease(SolrHttp http, String collection) {
        this.http = http;
        this.collection = collection;
    }

    static Lease take(SolrHttp http, SolrCollections collections, SolrOptions options) {
        Lease lease = new Lease(http, options.collection() + "_lock");
        if (!collections.all().contains(lease.collection)) {
            try {
                collections.create(lease.collection, 1, collections.usualReplicas());
            } catch (NomenException e) {
                // Another first writer may have been quicker.
                if (!collections.all().contains(lease.collection)) {
                    throw e;
                }
            }
        }
        if (!collections.isOurs(lease.collection)) {
            throw new NomenException("the collection " + lease.collection
                    + " was not made by Nomen, which needs that name; choose another --collection");
        }
        lease.await(options);
        Future<?> unused = lease.renewer.scheduleWithFixedDelay(
                lease::renew, RENEWAL.toMillis(), RENEWAL.toMillis(), TimeUnit.MILLISECONDS);
        return lease;
    }

    String collection() {
        return collection;
    }

    /** Watches the version, not a time in the document, so that no two clocks need agree. */
    private void await(SolrOptions options) {
        long start = System.nanoTime();
        long seen = 0;
        long seenSince = start;
        for (long expected = MUST_NOT_EXIST; !write(expected); ) {
            do {
                if (System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw new IndexUnavailableException(
                            "another process is writing to " + options + "; try again when it has finished", null);
                }
                SolrHttp.pause(50);
                long now = http.get(collection, ID).path("_version_").asLong(MUST_NOT_EXIST);
                seenSince = now == seen ? seenSince : System.nanoTime();
                seen = now;
            } while (seen != MUST_NOT_EXIST && System.nanoTime() - seenSince < ABANDONED.toNanos());
            expected = seen;
        }
    }

    private synchronized boolean write(long expected) {
        Map<String, Object> claim = SolrDocuments.note(ID, holder);
        claim.put("_version_", expected);
        long written = 0;
        try {
            written = http.update(collection, "versions=true", SolrHttp.json(List.of(claim)))
                    .at("/adds/1")
                    .asLong();
        } catch (SolrHttp.Conflict e) {
            // A repeated request conflicts with its own first attempt, so look who holds it.
        }
        // Only the leader tells the new version, and Solr takes a version of 0 for no condition at all.
        JsonNode document = written > 0 ? null : http.get(collection, ID);
        held = document == null || SolrDocuments.text(document).equals(holder);
        version = document == null ? written : document.path("_version_").asLong();
        return held;
    }

    private synchronized void renew() {
        try {
            if (held) {
                write(version);
            }
        } catch (NomenException e) {
            // The next renewal tries again, and every write checks.
        }
    }

    /** Renews the lease, or fails if another writer has taken over. */
    synchronized void check() {
        if (!held || !write(version)) {
            throw new IndexUnavailableException(
                    "this load was silent for too long, and another writer has taken over; run it again", null);
        }
    }

    @Override
    public synchronized void close() {
        renewer.shutdown();
        try {
            if (held) {
                held = false;
                http.update(collection, "", SolrHttp.json(Map.of("delete", Map.of("id", ID, "_version_", version))));
            }
        } catch (NomenException | SolrHttp.Conflict e) {
            // It will be taken over when it is seen to be abandoned.
        }
    }
}
