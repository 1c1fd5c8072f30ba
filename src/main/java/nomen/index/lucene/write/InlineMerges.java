package nomen.index.lucene.write;

import java.io.IOException;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.MergeScheduler;
import org.apache.lucene.index.MergeTrigger;

/** Runs each merge in the thread that caused it, so that its failure is that thread's. Threads do not wait for each other. */
public final class InlineMerges extends MergeScheduler {
    @Override
    public void merge(MergeSource source, MergeTrigger trigger) throws IOException {
        for (MergePolicy.OneMerge merge = source.getNextMerge(); merge != null; merge = source.getNextMerge()) {
            source.merge(merge);
        }
    }

    @Override
    public void close() {}
}
