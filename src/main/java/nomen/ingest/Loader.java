package nomen.ingest;

import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import nomen.BadInputException;
import nomen.Internal;
import nomen.Phases;
import nomen.authority.RecordStatus;
import nomen.authority.Rules;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.StoredRecord;
import org.jspecify.annotations.Nullable;

/** Changes an index: loads inputs, and deletes records. Each change is all or nothing. */
public final class Loader {
    private final NameIndex index;
    private final Rules rules;
    private final Phases phases;

    public Loader(NameIndex index, Rules rules) {
        this(index, rules, Phases.NONE);
    }

    /** One that tells of each phase of a load. */
    @Internal
    public Loader(NameIndex index, Rules rules, Phases phases) {
        this.phases = phases;
        this.index = index;
        this.rules = rules;
    }

    /** Fails with an {@link BadInputException} if a named input, or all of them, have no usable record. */
    public LoadReport load(List<Input> inputs, LoadOptions options, LongConsumer progress) {
        return load(inputs, options, progress, Map.of());
    }

    /** What {@link #load} would report. It changes nothing, and does not wait for a writer. */
    @Internal
    public LoadReport dryRun(List<Input> inputs, LoadOptions options, LongConsumer progress) {
        try (IndexUpdate update = IndexUpdate.dryRun(index, rules, options.update(), phases)) {
            return read(inputs, options, progress, update, new Deletions(rules, options.source()), false);
        }
    }

    /** With {@code state} to keep in the index, a load of no records at all succeeds. */
    LoadReport load(List<Input> inputs, LoadOptions options, LongConsumer progress, Map<String, String> state) {
        Deletions deletions = new Deletions(rules, options.source());
        LoadReport report;
        try (IndexUpdate update = IndexUpdate.begin(index, rules, options.update(), phases)) {
            report = read(inputs, options, progress, update, deletions, !state.isEmpty());
            if (deletions.isEmpty()) {
                state.forEach(update::set);
            }
            update.commit();
        }
        if (!deletions.isEmpty()) {
            // These records came and went within one load, and could not be read back before it was committed.
            try (IndexUpdate update = IndexUpdate.begin(index, rules)) {
                update.followsLoad();
                deletions.applyToTheRest(update);
                state.forEach(update::set);
                update.commit();
            }
        }
        Succession.settle(index, rules);
        return report;
    }

    private LoadReport read(
            List<Input> inputs,
            LoadOptions options,
            LongConsumer progress,
            IndexUpdate update,
            Deletions deletions,
            boolean mayBeEmpty) {
        if (options.rejects() != null) {
            Input.refuseToOverwrite(options.rejects(), inputs);
        }
        LoadReport report;
        try (Rejects rejects = new Rejects(options.rejects())) {
            Intake intake = new Intake(update, rules, options, rejects, deletions);
            LongConsumer bytes = progress.andThen(phases.reading(Input.totalSize(inputs)));
            inputs.forEach(input -> intake.read(input, bytes));
            report = intake.report();
        }
        if (report.stored() + report.deleted() == 0 && (!mayBeEmpty || report.rejected() > 0)) {
            throw Intake.noUsableRecord(inputs.size() == 1 ? inputs.get(0).name() : "the input", report.problems());
        }
        if (options.strict() && report.rejected() > 0) {
            String causes =
                    report.problems().stream().map(LoadReport.Problem::describe).collect(Collectors.joining("\n"));
            throw new BadInputException("nothing was changed, because the load is strict and " + report.rejected()
                    + " of " + report.read() + " records were rejected\n" + causes);
        }
        return report;
    }

    /** Marks a living record deleted, keeping its content. Returns its status before; null if there is no such record. */
    public @Nullable RecordStatus delete(String id) {
        RecordStatus status = markDeleted(id);
        if (status == RecordStatus.LIVING) {
            Succession.settle(index, rules);
        }
        return status;
    }

    private @Nullable RecordStatus markDeleted(String id) {
        try (IndexUpdate update = IndexUpdate.begin(index, rules)) {
            IndexView before = update.before();
            StoredRecord stored = before == null ? null : before.record(id);
            RecordStatus status =
                    stored == null ? null : stored.authority(rules).status();
            if (stored != null && status == RecordStatus.LIVING) {
                update.put(stored.deleted(rules));
                update.commit();
            }
            return status;
        }
    }
}
