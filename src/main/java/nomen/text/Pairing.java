package nomen.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pairs the words of a query with those of one name, in any order: equal words first, then the closest. */
final class Pairing {
    /** What it is worth to explain one more word, in the units of doubt. */
    private static final int WORD_GAIN = 60;

    interface Judge {
        @Nullable
        WordMatch match(Name.Span typed, Name.Span found);
    }

    private final Judge judge;
    private final Name query;
    private final Name name;
    private final List<WordMatch> matches = new ArrayList<>(4);
    private long queryUsed;
    private long nameUsed;

    Pairing(Name query, Name name, Judge judge) {
        this.judge = judge;
        this.query = query;
        this.name = name;
        pairEqualWords();
        if (Long.bitCount(queryUsed) < query.size() && !pairsLastAsPrefix()) {
            pairClosest();
        }
    }

    List<WordMatch> matches() {
        return matches;
    }

    boolean inQuery(int position) {
        return (queryUsed >>> position & 1) != 0;
    }

    boolean inName(int position) {
        return (nameUsed >>> position & 1) != 0;
    }

    private void pairEqualWords() {
        int next = 0;
        for (int i = 0; i < query.size(); i++) {
            String folded = query.word(i).folded();
            int found = -1;
            // Searching on from the last match keeps repeated words and syllables in their order.
            for (int step = 0; step < name.size(); step++) {
                int j = (next + step) % name.size();
                if (!inName(j)
                        && name.word(j).folded().equals(folded)
                        && (found < 0 || (!name.isEssential(found) && name.isEssential(j) && query.isEssential(i)))) {
                    found = j;
                }
            }
            if (found >= 0) {
                take(new WordMatch(single(query, i), single(name, found), WordMatch.Kind.SAME, 0));
                next = found + 1;
            }
        }
    }

    /** The usual case while typing: only the last word is left, and a word of the name plainly starts with it. */
    private boolean pairsLastAsPrefix() {
        int last = query.size() - 1;
        if (queryUsed != (1L << last) - 1 || !name.spans().isEmpty()) {
            return false;
        }
        for (int j = 0; j < name.size(); j++) {
            if (!inName(j)
                    && name.isEssential(j)
                    && name.word(j).folded().startsWith(query.word(last).folded())) {
                WordMatch match = judge.match(single(query, last), single(name, j));
                if (match != null && match.kind() == WordMatch.Kind.PREFIX) {
                    take(match);
                    return true;
                }
            }
        }
        return false;
    }

    private void pairClosest() {
        List<WordMatch> options = new ArrayList<>();
        List<Name.Span> free = free(name, nameUsed);
        for (Name.Span typed : free(query, queryUsed)) {
            for (Name.Span found : free) {
                WordMatch match = judge.match(typed, found);
                if (match != null) {
                    options.add(match);
                }
            }
        }
        options.sort(Comparator.comparingInt(this::loss));
        for (WordMatch option : options) {
            if ((option.query().bits() & queryUsed) == 0 && (option.name().bits() & nameUsed) == 0) {
                take(option);
            }
        }
    }

    /** An initial fits almost anything, so whole words choose first. A prefix gains nothing from more of the name. */
    private int loss(WordMatch match) {
        int typed = Long.bitCount(match.query().bits());
        int found = Long.bitCount(match.name().bits());
        boolean abridged = match.kind() == WordMatch.Kind.PREFIX || match.kind() == WordMatch.Kind.ABBREVIATED;
        int gain = WORD_GAIN * (typed + (abridged ? 1 : found)) - (abridged ? found : 0);
        return match.cost()
                - gain
                + (match.query().word().isInitial() ? 2 * WORD_GAIN : 0)
                + (name.isEssential(match.name().from()) ? 0 : WORD_GAIN / 2);
    }

    private static List<Name.Span> free(Name name, long used) {
        List<Name.Span> free = new ArrayList<>();
        for (int i = 0; i < name.size(); i++) {
            if ((used >>> i & 1) == 0) {
                free.add(single(name, i));
            }
        }
        for (Name.Span span : name.spans()) {
            if ((span.bits() & used) == 0) {
                free.add(span);
            }
        }
        return free;
    }

    private static Name.Span single(Name name, int position) {
        return new Name.Span(position, position, name.word(position));
    }

    private void take(WordMatch match) {
        matches.add(match);
        queryUsed |= match.query().bits();
        nameUsed |= match.name().bits();
    }

    /** Syllables typed in a row must stand in a row, though surname and forename may change places. */
    boolean keepsSyllablesInOrder() {
        for (int i = 1; i < matches.size(); i++) {
            WordMatch before = matches.get(i - 1);
            WordMatch match = matches.get(i);
            boolean inRow = match.query().word().isSyllable()
                    && before.query().word().isSyllable()
                    && query.isJoined(match.query().from())
                    && match.query().from() == before.query().to() + 1;
            boolean wraps = !name.isJoined(match.name().from())
                    && !name.isJoined(before.name().to() + 1);
            if (inRow && match.name().from() != before.name().to() + 1 && !wraps) {
                return false;
            }
        }
        return true;
    }
}
