package nomen.search.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nomen.authority.EntityType;
import nomen.index.IndexedName;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import nomen.index.WordKeys;
import nomen.search.AuthorityFile;
import nomen.search.DateFit;
import nomen.search.Match;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.NameMatcher;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/** Compares names with one reading of a query, each name once. */
public final class Comparer {
    private final Name query;
    private final boolean unfinished;
    private final boolean forgiving;
    private final int penalty;
    private final Map<Long, List<Candidate>> known = new HashMap<>();
    private final Map<Word, Integer> frequencies = new HashMap<>();
    private @Nullable NameMatcher matcher;

    /** A match, with its {@link Tier}. */
    public record Candidate(Match match, int tier) {}

    /** Retyping makes many strings of letters, some of which are bound to look a little like a name. */
    private static final int RETYPED_DOUBT = 20;

    /** A word that this many names have is common, however many more there are. */
    private static final int COMMON = 200;

    /** A penalty is for a query that had to be changed, which must then match closely. */
    Comparer(Name query, boolean unfinished, boolean forgiving, int penalty) {
        this.query = query;
        this.unfinished = unfinished;
        this.forgiving = forgiving;
        this.penalty = penalty;
    }

    @Nullable
    public Likeness likeness(Name name, @Nullable String language) {
        matcher = matcher == null ? new NameMatcher(query, unfinished, forgiving) : matcher;
        Likeness likeness = matcher.compare(name, language);
        return likeness == null || penalty == 0
                ? likeness
                : likeness.doubt() > RETYPED_DOUBT ? null : likeness.doubted(penalty);
    }

    /** One for each living record to which the name leads; none if it is no plausible answer. */
    public List<Candidate> compare(IndexedName found, AuthorityFile file) {
        return known.computeIfAbsent(found.rank(), rank -> {
            Name name = file.rules().analyzer().analyse(found.name());
            Likeness likeness = likeness(name, found.language());
            if (likeness == null || (found.type() != EntityType.PERSON && dropsRarestWord(likeness, file))) {
                return List.of();
            }
            List<Candidate> candidates = new ArrayList<>(1);
            for (RecordSummary record : file.living(found.record())) {
                Match match = new Match(found, record, likeness, DateFit.of(query, name, likeness, record, unfinished));
                candidates.add(new Candidate(match, Tier.of(query, unfinished, name, match)));
            }
            return candidates;
        });
    }

    /** The University of Toronto is no answer to "University of Greifswald". */
    private boolean dropsRarestWord(Likeness likeness, AuthorityFile file) {
        if (likeness.accounted()) {
            return false;
        }
        long paired =
                likeness.words().stream().mapToLong(pair -> pair.query().bits()).reduce(0, (a, b) -> a | b);
        int[] telling = IntStream.range(0, query.size())
                .filter(i -> query.isEssential(i)
                        && !query.isDispensable(i)
                        && !query.word(i).isParticle()
                        && !query.word(i).isInitial())
                .toArray();
        int dropped = Arrays.stream(telling)
                .filter(i -> (paired >>> i & 1) == 0)
                .map(i -> frequency(query.word(i), file))
                .min()
                .orElse(Integer.MAX_VALUE);
        return dropped <= COMMON
                && Arrays.stream(telling)
                        .filter(i -> (paired >>> i & 1) != 0)
                        .allMatch(i -> isCommoner(query.word(i), dropped, file));
    }

    /** In a small index every word is rare, so a word must be well ahead. */
    private boolean isCommoner(Word kept, int dropped, AuthorityFile file) {
        return frequency(kept, file) >= Math.min(COMMON + 1, 2 * dropped + 2);
    }

    private int frequency(Word word, AuthorityFile file) {
        return !word.translations().isEmpty()
                ? COMMON + 1
                : frequencies.computeIfAbsent(word, key -> {
                    WordKeys keys = new WordKeys();
                    keys.romanised(word, false);
                    return file.view()
                            .names(new NameQuery(List.of(keys.clause())), COMMON + 1)
                            .size();
                });
    }
}
