package nomen.ingest;

import java.util.List;
import java.util.Locale;

/**
 * What a load did. Always {@code read = stored + deleted + rejected}.
 *
 * @param deleted records whose status is deleted, split or replaced
 * @param problems the rejections and warnings, summed up by cause
 * @param removed records that the replacement of a source took away
 */
public record LoadReport(
        long read, long stored, long deleted, long rejected, long warnings, List<Problem> problems, long removed) {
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
                + (removed == 0 ? "" : String.format(Locale.ROOT, "; %,d removed", removed));
    }
}
