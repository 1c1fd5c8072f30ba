package nomen.duplicates;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import nomen.Internal;
import nomen.NomenException;
import nomen.authority.Authority;
import nomen.authority.Phrases;
import nomen.identity.PersonName;
import nomen.index.LongSet;
import nomen.index.StoredRecord;
import nomen.search.AuthorityFile;
import nomen.search.entity.Decisions;
import nomen.search.entity.PairDecision;

/** Finds every same or possible pair in an index: groups the records by {@link Blocking}, and judges each block. */
public final class Sweep implements AutoCloseable {
    private static final int ORDINAL_BITS = 26;
    private static final long ORDINAL = (1L << ORDINAL_BITS) - 1;

    private final AuthorityFile file;

    private final Selection selection;
    private final RecordSpool spool = new RecordSpool();
    private final Judge judge;

    /** Each is a key and then an ordinal. */
    private final Longs members = new Longs();

    /** Each is a score, best first, and then two ordinals. */
    private final Longs found = new Longs();

    /** The digests of the pairs that were decided different, by their keys. */
    private final Map<String, Long> different = new HashMap<>();

    /**
     * Which pairs are wanted.
     *
     * @param sources none for all; one for the pairs within it; two for the pairs between them
     */
    public record Selection(List<String> sources, JudgedPairs ignored) {
        boolean wants(Authority one, Authority other) {
            return (sources.size() < 2 || !one.source().equals(other.source()))
                    && !ignored.contains(one.id(), other.id());
        }
    }

    public record Pair(String a, String b, @JsonUnwrapped Assessment assessment, String headingA, String headingB) {}

    /** A pair with its records. The assessment has the notes for staff, and is not yet in words. */
    @Internal
    public record Found(AuthorityFile.Held a, AuthorityFile.Held b, Assessment assessment) {}

    public Sweep(AuthorityFile file, Selection selection) {
        this.file = file;

        this.selection = selection;
        this.judge = new Judge(file, this::commonness);
    }

    /** The first step. Returns the units of work in the second. */
    public long read(LongConsumer progress) {
        file.view().forEachRecord(stored -> {
            Authority authority =
                    selection.sources().isEmpty() || selection.sources().contains(stored.source())
                            ? stored.authority(file.rules())
                            : null;
            if (authority != null && Profile.isComparable(authority)) {
                int ordinal = spool.add(stored);
                if (ordinal > ORDINAL) {
                    throw new NomenException(
                            "one run compares at most " + ORDINAL + " records; choose fewer with --source");
                }
                Blocking.keys(Profile.of(authority, authority.dates(), file.headings()), file.headings())
                        .forEach(key -> members.add(key << ORDINAL_BITS | ordinal));
            }
            progress.accept(1);
        });
        members.sort();
        return members.size();
    }

    private int commonness(PersonName name) {
        if (name.leads().isEmpty()) {
            return 0;
        }
        long first = Blocking.bearers(name) << ORDINAL_BITS;
        return members.position(first | ORDINAL) - members.position(first);
    }

    /** The second step. Returns the number of pairs. Those that a cataloguer has decided are different are left out. */
    public long compare(LongConsumer progress) {
        Decisions.all(file.view()).stream()
                .filter(made -> made.decision() == PairDecision.Kind.DIFFERENT)
                .forEach(made -> different.put(PairDecision.key(made.a(), made.b()), made.digest()));
        return compareAll(progress);
    }

    /** The same whatever has been decided, for a queue in which a decision can be undone. */
    @Internal
    public long compareAll(LongConsumer progress) {
        LongSet judged = new LongSet();
        for (int start = 0, end; start < members.size(); start = end) {
            long key = members.get(start) >>> ORDINAL_BITS;
            end = start + 1;
            while (end < members.size() && members.get(end) >>> ORDINAL_BITS == key) {
                end++;
            }
            if (end - start > 1 && end - start <= Blocking.cap(key)) {
                compareBlock(start, end, judged);
            }
            progress.accept(end - start);
        }
        found.sort();
        return found.size();
    }

    private void compareBlock(int start, int end, LongSet judged) {
        Map<Integer, Profile> profiles = new HashMap<>();
        for (int i = start; i < end; i++) {
            for (int j = i + 1; j < end; j++) {
                long pair = (members.get(i) & ORDINAL) << ORDINAL_BITS | (members.get(j) & ORDINAL);
                if (judged.add(Long.rotateLeft(pair * 0x9E3779B97F4A7C15L, 40))) {
                    Profile one = profiles.computeIfAbsent((int) (pair >>> ORDINAL_BITS), this::profile);
                    Profile other = profiles.computeIfAbsent((int) (pair & ORDINAL), this::profile);
                    Assessment assessment = selection.wants(one.authority(), other.authority())
                            ? judge.assess(one, other, false)
                            : null;
                    if (assessment != null && !isDecidedDifferent(one.authority(), other.authority())) {
                        found.add((100 - Math.round(assessment.score() * 100)) << (2 * ORDINAL_BITS) | pair);
                    }
                }
            }
        }
    }

    private boolean isDecidedDifferent(Authority one, Authority other) {
        Long digest = different.get(PairDecision.key(one.id(), other.id()));
        return digest != null && digest == PairDecision.digest(one, other);
    }

    private AuthorityFile.Held held(int ordinal) {
        StoredRecord stored = spool.get(ordinal);
        return new AuthorityFile.Held(stored, stored.authority(file.rules()));
    }

    private Profile profile(int ordinal) {
        return profile(held(ordinal));
    }

    private Profile profile(AuthorityFile.Held held) {
        return Profile.of(held.authority(), held.authority().dates(), file.headings());
    }

    /** The last step: the pairs, best first. Their evidence is worked out again, because keeping it would fill the heap. */
    public void forEachPair(Consumer<Pair> visitor) {
        Phrases phrases = file.rules().relations().defaultPhrases();
        for (int i = 0; i < found.size(); i++) {
            Found pair = pair(i);
            visitor.accept(new Pair(
                    pair.a().id(),
                    pair.b().id(),
                    pair.assessment().in(phrases),
                    pair.a().authority().heading(null).text(),
                    pair.b().authority().heading(null).text()));
        }
    }

    /** The pair at a position in that order. */
    @Internal
    public Found pair(int position) {
        AuthorityFile.Held one = held((int) (found.get(position) >>> ORDINAL_BITS & ORDINAL));
        AuthorityFile.Held other = held((int) (found.get(position) & ORDINAL));
        Assessment assessment = requireNonNull(judge.assess(profile(one), profile(other), false))
                .withStaffNotes(one, file.rules())
                .withStaffNotes(other, file.rules());
        boolean swapped = selection.sources().size() == 2
                && !one.authority().source().equals(selection.sources().get(0));
        return swapped ? new Found(other, one, assessment) : new Found(one, other, assessment);
    }

    @Override
    public void close() {
        spool.close();
    }
}
