package nomen.ingest;

import nomen.authority.Authority;
import nomen.authority.Rules;
import nomen.authority.UnusableRecordException;
import nomen.index.IndexUpdate;
import nomen.marc.MarcRecord;
import nomen.marc.Origin;
import nomen.marc.RecordSink;

/** Takes each record that is read into an update, or notes why it cannot. */
final class Intake implements RecordSink {
    private final IndexUpdate update;
    private final Rules rules;
    private final LoadOptions options;
    private final Problems problems = new Problems();
    private long stored;
    private long deleted;

    Intake(IndexUpdate update, Rules rules, LoadOptions options) {
        this.update = update;
        this.rules = rules;
        this.options = options;
    }

    @Override
    public void record(MarcRecord record, Origin origin) {
        Authority authority;
        try {
            authority = rules.flavours().read(record, options.source(), options.flavour());
        } catch (UnusableRecordException e) {
            problems.add(LoadReport.Severity.REJECTED, String.valueOf(e.getMessage()), origin);
            return;
        }
        if (!update.put(record, authority)) {
            warning("an earlier record in this load has the same number, and is replaced", origin);
        }
        stored += authority.isLiving() ? 1 : 0;
        deleted += authority.isLiving() ? 0 : 1;
    }

    @Override
    public void damaged(byte[] content, String cause, Origin origin) {
        problems.add(LoadReport.Severity.REJECTED, cause, origin);
    }

    @Override
    public void warning(String text, Origin origin) {
        problems.add(LoadReport.Severity.WARNING, text, origin);
    }

    long accepted() {
        return stored + deleted;
    }

    LoadReport report() {
        long rejected = problems.count(LoadReport.Severity.REJECTED);
        return new LoadReport(
                accepted() + rejected,
                stored,
                deleted,
                rejected,
                problems.count(LoadReport.Severity.WARNING),
                problems.list());
    }
}
