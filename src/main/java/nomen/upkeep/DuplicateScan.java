package nomen.upkeep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import nomen.Phases;
import nomen.authority.Rules;
import nomen.duplicates.JudgedPairs;
import nomen.duplicates.Sweep;
import nomen.index.Entry;
import nomen.index.Hashes;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.LongSet;
import nomen.index.NameIndex;
import nomen.index.update.HeadingChange;
import nomen.search.AuthorityFile;
import nomen.search.Status;
import org.jspecify.annotations.Nullable;

/** Sweeps an index for duplicates, and stores the pairs as its queue. Writers wait only while they are stored. */
public final class DuplicateScan {
    public static final int PHASES = 3;

    /** More than cataloguers can decide before the next scan. */
    private static final int MAX_PAIRS = 100_000;

    private static final String REPORT = "scan";

    /**
     * The last scan that finished.
     *
     * @param queued the best of the pairs that were found
     */
    public record Summary(String finished, long records, long found, long queued) {}

    /** The last place among entries when the scan began tells which changes it has not seen. */
    record Stored(long records, long found, long lastPlace) {}

    private DuplicateScan() {}

    public static void run(NameIndex index, Rules rules, Phases phases) {
        Map<String, List<String>> pairs = new LinkedHashMap<>();
        Map<String, List<String>> evidence = new LinkedHashMap<>();
        Stored stored;
        LongConsumer progress;
        try (AuthorityFile file = new AuthorityFile(index.view(), rules);
                Sweep sweep = new Sweep(file, new Sweep.Selection(List.of(), JudgedPairs.NONE))) {
            long records = Status.of(file.view()).all();
            long work = sweep.read(phases.begin("Reading", records));
            stored = new Stored(
                    records,
                    sweep.compareAll(phases.begin("Comparing", work)),
                    file.view().state().lastPlace());
            long queued = Math.min(stored.found(), MAX_PAIRS);
            progress = phases.begin("Queueing", queued);
            for (int i = 0; i < queued; i++) {
                Sweep.Found pair = sweep.pair(i);
                pairs.computeIfAbsent(QueuedPair.pageOf(i), page -> new ArrayList<>())
                        .add(QueuedPair.of(pair).line());
                evidence.computeIfAbsent(QueuedPair.pageOf(i), page -> new ArrayList<>())
                        .add(Kept.text(new QueuedPair.Evidence(
                                QueuedPair.Evidence.digest(pair.a(), pair.b()),
                                pair.assessment().grounds())));
                progress.accept(1);
            }
        }
        try (IndexUpdate update = Kept.update(index, rules, progress)) {
            update.entries().replace(Entry.Kind.PAIRS, pairs);
            update.entries().replace(Entry.Kind.EVIDENCE, evidence);
            Kept.putReport(update.entries(), REPORT, stored);
            update.commit();
        }
    }

    /** Null if there has been none. */
    public static @Nullable Summary last(IndexView view) {
        Kept.Report<Stored> report = Kept.report(view, REPORT, Stored.class);
        return report == null
                ? null
                : new Summary(
                        report.finished(),
                        report.value().records(),
                        report.value().found(),
                        Math.min(report.value().found(), MAX_PAIRS));
    }

    /** The ids whose headings have changed, or that were retired, since the last scan began; as hashes. */
    static LongSet changedSince(IndexView view) {
        Kept.Report<Stored> report = Kept.report(view, REPORT, Stored.class);
        LongSet ids = new LongSet();
        if (report != null) {
            view.forEachEntry(Entry.Kind.CHANGE, report.value().lastPlace() + 1, entry -> {
                ids.add(Hashes.of(HeadingChange.of(entry).id()));
                return true;
            });
        }
        return ids;
    }
}
