package nomen.ingest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Locale;
import nomen.Internal;
import nomen.index.update.Effect;

/**
 * What a load did. Always {@code read = stored + deleted + rejected}.
 *
 * @param deleted records whose status is deleted, split or replaced
 * @param problems the rejections and warnings, summed up by cause
 * @param removed records that the replacement of a source took away
 * @param effect what the records did to those that were there
 * @param dryRun whether nothing was changed, and this is only what a load would do
 */
public record LoadReport(
        long read,
        long stored,
        long deleted,
        long rejected,
        long warnings,
        List<Problem> problems,
        long removed,
        @Internal @JsonUnwrapped Effect effect,
        @Internal boolean dryRun) {
    /** Of a load whose effect is not known. */
    public LoadReport(
            long read, long stored, long deleted, long rejected, long warnings, List<Problem> problems, long removed) {
        this(read, stored, deleted, rejected, warnings, problems, removed, Effect.NONE, false);
    }
    /** Of a load that removed nothing. */
    public LoadReport(long read, long stored, long deleted, long rejected, long warnings, List<Problem> problems) {
        this(read, stored, deleted, rejected, warnings, problems, 0);
    }
    /** One cause, with the places of the first few records concerned. */
    public record Problem(Severity severity, String cause, long count, List<String> places) {
        public String describe() {
            String what = severity == Severity.REJECTED ? "rejected " : "warning for ";
            if (count == 1) {
                return what + places.get(0) + ": " + cause;
            }
            String more = count > places.size() ? "\n  and " + (count - places.size()) + " more" : "";
            return what + count + " records: " + cause + "\n  " + String.join("\n  ", places) + more;
        }
    }

    public enum Severity {
        REJECTED,
        WARNING
    }

    public String describe() {
        return String.format(
                        Locale.ROOT,
                        "%,d read: %,d stored, %,d deleted, %,d rejected; %,d %s",
                        read,
                        stored,
                        deleted,
                        rejected,
                        warnings,
                        warnings == 1 ? "warning" : "warnings")
                + (effect.changed() + effect.unchanged() == 0 && !dryRun
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "; %,d added, %,d changed, %,d unchanged",
                                effect.added(),
                                effect.changed(),
                                effect.unchanged()))
                + (removed == 0 ? "" : String.format(Locale.ROOT, "; %,d removed", removed));
    }
}
