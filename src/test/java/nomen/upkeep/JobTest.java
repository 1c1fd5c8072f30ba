package nomen.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import nomen.NomenException;
import org.junit.jupiter.api.Test;

class JobTest {
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    private Job.State end(Job job) throws Exception {
        thread.submit(() -> {}).get();
        thread.shutdown();
        return job.state();
    }

    @Test
    void startingAJobThatRunsStartsNoOther() throws Exception {
        Semaphore go = new Semaphore(0);
        AtomicInteger runs = new AtomicInteger();
        Job job = new Job(thread, 1, phases -> {
            runs.incrementAndGet();
            go.acquireUninterruptibly();
        });
        job.start();
        job.start();
        go.release(2);
        assertThat(end(job).running()).isFalse();
        assertThat(runs).hasValue(1);
    }

    @Test
    void aFailureIsToldWithHowFarItsPhasesHadCome() throws Exception {
        Job job = new Job(thread, 2, phases -> {
            phases.begin("first", 100).accept(100);
            phases.begin("second", 4).accept(2);
            throw new NomenException("the disk is full");
        });
        job.start();
        assertThat(end(job)).isEqualTo(new Job.State(false, 75, 100, "the disk is full"));
    }
}
