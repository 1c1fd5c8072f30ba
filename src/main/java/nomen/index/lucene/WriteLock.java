package nomen.index.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import nomen.index.IndexUnavailableException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.store.LockObtainFailedException;

/** Makes writers take turns, within a process and between processes. The system frees it if its holder is killed. */
final class WriteLock {

    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("nomen.writerWaitSeconds", 60));
    private static final long RETRY_MILLIS = 25;

    private WriteLock() {}

    static Lock obtain(Directory directory, Path folder, Consumer<String> messages) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (int tries = 0; ; tries++) {
            try {
                return directory.obtainLock(LuceneIndex.LOCK_FILE);
            } catch (LockObtainFailedException e) {
                if (System.nanoTime() > deadline) {
                    throw new IndexUnavailableException(
                            "another process is writing to the index in " + folder + "; try again when it has finished",
                            e);
                }
                if (tries == 1000 / RETRY_MILLIS) {
                    messages.accept("waiting for another process to finish writing to " + folder);
                }
                try {
                    Thread.sleep(RETRY_MILLIS);
                } catch (InterruptedException interrupted) {
                    Thread.currentThread().interrupt();
                    throw new IndexUnavailableException("stopped while waiting to write to " + folder, interrupted);
                }
            }
        }
    }
}
