package nomen.upkeep;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.duplicates.Ground;
import nomen.duplicates.Sweep;
import nomen.duplicates.Verdict;
import nomen.index.update.RecordVersion;
import nomen.search.AuthorityFile;
import nomen.search.Scope;
import nomen.search.entity.PairDecision;

/**
 * What the queue needs of a pair to filter and count it, without its records.
 *
 * @param headings {@link PairDecision#digest} at the time of the scan
 */
record QueuedPair(
        String a,
        String b,
        Verdict verdict,
        double score,
        EntityType typeA,
        EntityType typeB,
        String sourceA,
        String sourceB,
        long headings) {
    /** Pairs are stored in pages, and their evidence in pages of the same numbers. */
    static final int PAGE = 200;

    /** A pair's evidence, which holds while its records have this digest. */
    record Evidence(long records, List<Ground> grounds) {
        static long digest(AuthorityFile.Held a, AuthorityFile.Held b) {
            return RecordVersion.digest(a.stored().marc())
                    + RecordVersion.digest(b.stored().marc());
        }
    }

    static QueuedPair of(Sweep.Found pair) {
        Authority a = pair.a().authority();
        Authority b = pair.b().authority();
        return new QueuedPair(
                a.id(),
                b.id(),
                pair.assessment().verdict(),
                pair.assessment().score(),
                a.type(),
                b.type(),
                a.source(),
                b.source(),
                PairDecision.digest(a, b));
    }

    static String pageOf(int position) {
        return Integer.toString(position / PAGE);
    }

    /** No id or source has a space. */
    String line() {
        return Stream.of(a, b, verdict, score, typeA, typeB, sourceA, sourceB, headings)
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }

    static QueuedPair parse(String line) {
        String[] parts = line.split(" ", -1);
        return new QueuedPair(
                parts[0],
                parts[1],
                Verdict.valueOf(parts[2]),
                Double.parseDouble(parts[3]),
                EntityType.valueOf(parts[4]),
                EntityType.valueOf(parts[5]),
                parts[6],
                parts[7],
                Long.parseLong(parts[8]));
    }

    /** Whether either record has the type, and either the source. */
    boolean isIn(Scope scope) {
        return (scope.type() == null || scope.type() == typeA || scope.type() == typeB)
                && (scope.source() == null
                        || scope.source().equals(sourceA)
                        || scope.source().equals(sourceB));
    }
}
