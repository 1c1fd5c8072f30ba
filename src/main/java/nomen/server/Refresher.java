package nomen.server;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import nomen.Internal;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.index.IndexState;
import nomen.index.NameIndex;
import org.slf4j.LoggerFactory;

/** Shows the server what other processes commit. Whatever goes wrong, it keeps answering from what it has. */
@Internal
public final class Refresher implements AutoCloseable {
    private static final long PERIOD_MILLIS = 200;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "nomen-refresh"));
    private final NameIndex index;
    private final String fingerprint;
    private boolean refused;
    private volatile String complaint = "";

    Refresher(NameIndex index, Rules rules) {
        this.index = index;
        this.fingerprint = IndexState.fingerprint(rules);
        Future<?> unused =
                timer.scheduleWithFixedDelay(this::refresh, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void refresh() {
        try {

            index.refresh(state -> {
                refused = !state.isCurrent(fingerprint);
                return !refused;
            });
            complain(
                    refused
                            ? "the index was rebuilt with another configuration or version; restart the server to see its changes"
                            : "");
        } catch (RuntimeException | Error e) {
            // A scheduled task that throws is never run again.
            complain("the server cannot show the index's changes: "
                    + (e instanceof NomenException ? e.getMessage() : e));
        }
    }

    /** Why the server shows old data; empty if it does not. */
    public String complaint() {
        return complaint;
    }

    private void complain(String text) {
        boolean fresh = !text.isEmpty() && !text.equals(complaint);
        complaint = text;
        if (fresh) {
            LoggerFactory.getLogger("nomen").warn(text);
        }
    }

    /** Never interrupts: that would close Lucene's files under it. */
    @Override
    public void close() {
        timer.shutdown();
        try {
            timer.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
