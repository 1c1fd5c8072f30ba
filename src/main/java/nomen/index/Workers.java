package nomen.index;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs tasks on all cores. Tasks with the same key run in the order given. Feed it from one thread. */
public final class Workers implements AutoCloseable {
    private static final int MAX_THREADS = 4;

    /** Bounds the memory of waiting tasks, in about the bytes of their records. */
    private static final int BATCH_WEIGHT = 1 << 16;

    private static final int WAITING_BATCHES = 16;

    private final List<Lane> lanes = new ArrayList<>();
    private final Semaphore room;
    private final int capacity;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean abandoned;

    private static final class Lane {
        final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "nomen-indexer");
            thread.setDaemon(true);
            return thread;
        });
        List<Runnable> batch = new ArrayList<>();
        int weight;
    }

    public Workers() {
        int count = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
        for (int i = 0; i < count; i++) {
            lanes.add(new Lane());
        }
        capacity = count * WAITING_BATCHES;
        room = new Semaphore(capacity);
    }

    /** Blocks while too much is waiting. Throws what an earlier task threw. */
    public void submit(long key, int weight, Runnable task) {
        Lane lane = lanes.get(Math.floorMod(key, lanes.size()));
        lane.batch.add(task);
        lane.weight += weight;
        if (lane.weight >= BATCH_WEIGHT) {
            dispatch(lane);
        }
    }

    private void dispatch(Lane lane) {
        List<Runnable> batch = lane.batch;
        int permits = Math.min(capacity, Math.max(1, lane.weight / BATCH_WEIGHT));
        lane.batch = new ArrayList<>();
        lane.weight = 0;
        room.acquireUninterruptibly(permits);
        lane.thread.execute(() -> {
            try {
                if (!abandoned) {
                    batch.forEach(Runnable::run);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                abandoned = true;
            } finally {
                room.release(permits);
            }
        });
        rethrow();
    }

    /** Waits until every task has run, and then {@code last} in every thread. */
    public void finish(Runnable last) {
        for (Lane lane : lanes) {
            lane.batch.add(last);
            dispatch(lane);
        }
        awaitIdle();
        rethrow();
    }

    private void awaitIdle() {
        room.acquireUninterruptibly(capacity);
        room.release(capacity);
    }

    private void rethrow() {
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException e) {
            throw e;
        }
        if (thrown instanceof Error e) {
            throw e;
        }
    }

    /** Drops the tasks that have not started. */
    @Override
    public void close() {
        abandoned = true;
        awaitIdle();
        lanes.forEach(lane -> lane.thread.shutdown());
    }
}
