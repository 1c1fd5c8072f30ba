package nomen.upkeep;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import nomen.authority.Phrases;
import nomen.duplicates.Assessment;
import nomen.duplicates.Duplicates;
import nomen.duplicates.Ground;
import nomen.duplicates.Verdict;
import nomen.index.Entry;
import nomen.index.Hashes;
import nomen.index.LongSet;
import nomen.search.AuthorityFile;
import nomen.search.Scope;
import nomen.search.entity.Decisions;
import nomen.search.entity.PairDecision;
import org.jspecify.annotations.Nullable;

/** The undecided pairs of the last scan, as they are now. For staff: its evidence has their notes. */
public final class DuplicateQueue {

    private final AuthorityFile file;
    private final Phrases phrases;
    private final Map<String, List<String>> evidencePages = new HashMap<>();

    /** The grounds are the evidence again, each line with what it speaks for. */
    public record Pair(
            String a,
            String b,
            @JsonUnwrapped Assessment assessment,
            List<Ground.Worded> grounds,
            String headingA,
            String headingB) {}

    public record Page(List<Pair> pairs, int total) {}

    /** A pair, its position among all those of the scan, and whether a heading has changed since. */
    private record Open(QueuedPair pair, int position, boolean changed) {}

    public DuplicateQueue(AuthorityFile file, Phrases phrases) {
        this.file = file;
        this.phrases = phrases;
    }

    /** Best first. A pair that an edit has told apart is noticed, and no longer counted, when its turn comes. */
    public Page page(@Nullable Verdict verdict, Scope scope, int offset, int limit) {
        List<Open> open = undecided(pair -> (verdict == null || pair.verdict() == verdict) && pair.isIn(scope));
        List<Pair> pairs = new ArrayList<>();
        int total = open.size();
        int at = 0;
        // The offset counts the pairs that earlier pages showed.
        for (int passed = 0; at < open.size() && passed < offset; at++) {
            if (open.get(at).changed() && now(open.get(at)) == null) {
                total--;
            } else {
                passed++;
            }
        }
        for (; at < open.size() && pairs.size() < limit; at++) {
            Pair pair = now(open.get(at));
            if (pair == null) {
                total--;
            } else {
                pairs.add(pair);
            }
        }
        return new Page(pairs, total);
    }

    private List<Open> undecided(Predicate<QueuedPair> wanted) {
        Map<String, Long> decided = new HashMap<>();
        Decisions.all(file.view()).forEach(made -> decided.put(PairDecision.key(made.a(), made.b()), made.digest()));
        LongSet changed = DuplicateScan.changedSince(file.view());
        List<Open> open = new ArrayList<>();
        List<Open> doubtful = new ArrayList<>();
        file.view().forEachEntry(Entry.Kind.PAIRS, 0, page -> {
            int position = Integer.parseInt(page.key()) * QueuedPair.PAGE;
            for (String line : page.values()) {
                QueuedPair pair = QueuedPair.parse(line);
                Open next = new Open(
                        pair,
                        position++,
                        changed.contains(Hashes.of(pair.a())) || changed.contains(Hashes.of(pair.b())));
                if (!wanted.test(pair)) {
                    continue;
                }
                if (next.changed()) {
                    doubtful.add(next);
                } else if (!isDecided(pair, pair.headings(), decided)) {
                    open.add(next);
                }
            }
            return true;
        });
        open.addAll(file.select(doubtful, next -> isOpenNow(next.pair(), decided)));
        open.sort(Comparator.comparingInt(Open::position));
        return open;
    }

    private static boolean isDecided(QueuedPair pair, long headings, Map<String, Long> decided) {
        Long digest = decided.get(PairDecision.key(pair.a(), pair.b()));
        return digest != null && digest == headings;
    }

    private boolean isOpenNow(QueuedPair pair, Map<String, Long> decided) {
        AuthorityFile.Held a = file.living(pair.a());
        AuthorityFile.Held b = file.living(pair.b());
        return a != null && b != null && !isDecided(pair, PairDecision.digest(a.authority(), b.authority()), decided);
    }

    /** Judged again if a record has changed; null if they are no longer duplicates. */
    private @Nullable Pair now(Open open) {
        QueuedPair pair = open.pair();
        AuthorityFile.Held a = file.living(pair.a());
        AuthorityFile.Held b = file.living(pair.b());
        if (a == null || b == null) {
            return null;
        }
        List<String> page = evidencePages.computeIfAbsent(
                QueuedPair.pageOf(open.position()), key -> Kept.values(file.view(), Entry.Kind.EVIDENCE, key));
        int at = open.position() % QueuedPair.PAGE;
        QueuedPair.Evidence kept = at < page.size() ? Kept.value(page.get(at), QueuedPair.Evidence.class) : null;
        Assessment assessment = kept != null && kept.records() == QueuedPair.Evidence.digest(a, b)
                ? Assessment.of(pair.verdict(), pair.score(), kept.grounds())
                : judged(a, b);
        return assessment == null
                ? null
                : new Pair(
                        a.id(),
                        b.id(),
                        assessment.in(phrases),
                        assessment.worded(phrases),
                        a.authority().heading(null).text(),
                        b.authority().heading(null).text());
    }

    private @Nullable Assessment judged(AuthorityFile.Held a, AuthorityFile.Held b) {
        Assessment assessment = new Duplicates(file.rules()).between(file, a.authority(), b.authority());
        return assessment == null || assessment.verdict() == Verdict.NAMESAKE
                ? null
                : assessment.withStaffNotes(a, file.rules()).withStaffNotes(b, file.rules());
    }
}
