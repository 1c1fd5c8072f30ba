package nomen.ingest;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import nomen.BadInputException;
import nomen.authority.Authority;
import nomen.authority.Flavour;
import nomen.authority.Rules;
import nomen.authority.UnusableRecordException;
import nomen.index.IndexUpdate;
import nomen.marc.Container;
import nomen.marc.Envelope;
import nomen.marc.MarcRecord;
import nomen.marc.NoRecordsException;
import nomen.marc.Origin;
import nomen.marc.RecordSink;
import org.jspecify.annotations.Nullable;

/** Takes each record that is read into an update, or notes why it cannot. */
final class Intake implements RecordSink {
    private final IndexUpdate update;
    private final Rules rules;
    private final LoadOptions options;
    private final Rejects rejects;
    private final Deletions deletions;
    private final Problems problems = new Problems();
    private Problems ofInput = new Problems();
    private @Nullable Envelope envelope;
    private @Nullable String unended;
    private @Nullable NoRecordsException unreadable;
    private long stored;
    private long deleted;

    Intake(IndexUpdate update, Rules rules, LoadOptions options, Rejects rejects, Deletions deletions) {
        this.update = update;
        this.rules = rules;
        this.options = options;
        this.rejects = rejects;
        this.deletions = deletions;
    }

    void read(Input input, LongConsumer progress) {
        long before = stored + deleted;
        ofInput = new Problems();
        input.read(this, options.encoding(), progress);
        if (!input.optional() && stored + deleted == before) {
            throw noUsableRecord(input.name(), ofInput.list());
        }
    }

    /** One message, with the commonest cause. */
    static BadInputException noUsableRecord(String name, List<LoadReport.Problem> problems) {
        String cause = problems.stream()
                .min(Comparator.comparing(LoadReport.Problem::severity).thenComparing(problem -> -problem.count()))
                .map(problem ->
                        problem.cause() + " (" + (problem.count() > 1 ? problem.count() + " times, first at " : "")
                                + problem.places().get(0) + ")")
                .orElse("there are no MARC records in it");
        return new BadInputException(name + " has no usable record: " + cause);
    }

    @Override
    public void begin(Envelope next) {
        envelope = next;
    }

    @Override
    public void record(MarcRecord record, byte[] content, Origin origin) {
        Authority authority;
        boolean first;
        try {
            authority = rules.flavours()
                    .read(
                            record,
                            options.source(),
                            envelope != null && envelope.container() == Container.LIST
                                    ? Flavour.UNIMARC
                                    : options.flavour());
            first = update.put(record, authority, origin.item());
        } catch (UnusableRecordException e) {
            damaged(content, String.valueOf(e.getMessage()), origin);
            return;
        }
        // A feed sends a record again whenever it changes.
        if (!first && origin.item().isEmpty()) {
            warning("an earlier record in this load has the same number, and is replaced", origin);
        }
        deletions.loaded(origin.item(), authority.id());
        stored += authority.isLiving() ? 1 : 0;
        deleted += authority.isLiving() ? 0 : 1;
    }

    @Override
    public void deletion(Origin origin) {
        deletions.add(origin.item(), update);
        deleted++;
    }

    @Override
    public void damaged(byte[] content, String cause, Origin origin) {
        problems.add(LoadReport.Severity.REJECTED, cause, origin);
        ofInput.add(LoadReport.Severity.REJECTED, cause, origin);
        rejects.save(content, requireNonNull(envelope));
    }

    @Override
    public void warning(String text, Object place) {
        problems.add(LoadReport.Severity.WARNING, text, place);
    }

    /** An empty part of a source's whole content would silently delete the records that it should have had. */
    @Override
    public void skipped(NoRecordsException cause) {
        if (cause.isEmpty() && options.update().replacedSource() != null) {
            throw cause;
        }
        if (cause.isNamedAsRecords() && options.update().replacedSource() != null) {
            unreadable = cause;
        }
        RecordSink.super.skipped(cause);
    }

    @Override
    public void endsEarly(String file, boolean certain) {
        boolean replaces = options.update().replacedSource() != null;
        if (certain && (replaces || options.strict())) {
            throw new BadInputException(file + " ends early, and may have been cut short; nothing was changed");
        }
        unended = file;
        RecordSink.super.endsEarly(file, certain);
    }

    /** Fails if records would be removed on the word of a file that may be cut short. */
    LoadReport report() {
        if (unreadable != null && update.removed() > 0) {
            throw new BadInputException(
                    unreadable.getMessage() + ". It may have been cut short, so nothing was changed");
        }
        if (unended != null && update.removed() > 0) {
            throw new BadInputException(
                    unended
                            + " ends in the middle of a line, and may have been cut short; nothing was changed. If it is whole, end it with a line break");
        }
        long rejected = problems.count(LoadReport.Severity.REJECTED);
        return new LoadReport(
                stored + deleted + rejected,
                stored,
                deleted,
                rejected,
                problems.count(LoadReport.Severity.WARNING),
                problems.list(),
                update.removed(),
                update.effect(),
                update.isDryRun());
    }
}
