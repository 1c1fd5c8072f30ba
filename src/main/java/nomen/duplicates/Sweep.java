package nomen.duplicates;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import nomen.NomenException;
import nomen.authority.Authority;
import nomen.identity.PersonName;
import nomen.index.LongSet;
import nomen.search.AuthorityFile;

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

    /** The second step. Returns the number of pairs. */
    public long compare(LongConsumer progress) {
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
                    if (assessment != null) {
                        found.add((100 - Math.round(assessment.score() * 100)) << (2 * ORDINAL_BITS) | pair);
                    }
                }
            }
        }
    }

    private Profile profile(int ordinal) {
        Authority authority = spool.get(ordinal).authority(file.rules());
        return Profile.of(authority, authority.dates(), file.headings());
    }

    /** The last step: the pairs, best first. Their evidence is worked out again, because keeping it would fill the heap. */
    public void forEachPair(Consumer<Pair> visitor) {
        for (int i = 0; i < found.size(); i++) {
            Profile one = profile((int) (found.get(i) >>> ORDINAL_BITS & ORDINAL));
            Profile other = profile((int) (found.get(i) & ORDINAL));
            Assessment assessment = requireNonNull(judge.assess(one, other, false));
            boolean swapped = selection.sources().size() == 2
                    && !one.authority().source().equals(selection.sources().get(0));
            Authority a = (swapped ? other : one).authority();
            Authority b = (swapped ? one : other).authority();
            visitor.accept(new Pair(
                    a.id(),
                    b.id(),
                    assessment,
                    a.heading(null).text(),
                    b.heading(null).text()));
        }
    }

    @Override
    public void close() {
        spool.close();
    }
}
