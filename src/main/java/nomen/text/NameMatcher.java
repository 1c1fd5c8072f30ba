package nomen.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares one query with names. A match is always within one name. Not thread-safe. */
public final class NameMatcher {
    private static final int STRAY_WORD = 90;
    private static final int STRAY_SURNAME = 60;
    private static final int STRAY_SMALL_WORD = 25;
    private static final int ONLY_QUALIFIERS = 20;

    private final Name query;
    private final boolean unfinished;

    /** With {@code unfinished}, the query's last word may be the start of a word. */
    public NameMatcher(Name query, boolean unfinished) {
        this.query = query;
        this.unfinished = unfinished;
    }

    /** Null if the name is no plausible answer. */
    public @Nullable Likeness compare(Name name) {
        Pairing pairing = new Pairing(this, query, name);
        if (pairing.matches().isEmpty() || !pairing.keepsSyllablesInOrder()) {
            return null;
        }
        Quality quality = Quality.EXACT;
        int doubt = 0;
        boolean asTyped = true;
        boolean essential = false;
        int remoteness = pairing.inName(name.lead()) ? 0 : 4;
        for (WordMatch match : pairing.matches()) {
            quality = worse(quality, match.kind().quality());
            doubt += match.cost();
            asTyped &= match.isAsTyped();
            essential |= !name.isQualifier(match.name().from());
            remoteness += match.kind() == WordMatch.Kind.PREFIX ? 3 : 0;
        }
        int unsaid = unsaid(name, pairing);
        List<Word> numbers = new ArrayList<>(0);
        int stray = stray(name, pairing, numbers);
        if (stray > 0 && !excusesStrayWords(name, pairing, unsaid)) {
            return null;
        }
        boolean accounted = doubt == 0 && stray == 0;
        quality = worse(quality, unsaid > 0 || stray > 0 ? Quality.PARTIAL : Quality.EXACT);
        return new Likeness(
                quality,
                doubt + stray + (essential ? 0 : ONLY_QUALIFIERS),
                accounted,
                asTyped,
                remoteness + unsaid,
                pairing.matches(),
                numbers);
    }

    @Nullable
    WordMatch match(Name.Span typed, Name name, Name.Span found) {
        return WordMatcher.match(typed, found, unfinished && typed.to() == query.size() - 1);
    }

    /** The name's own words that the query lacks. An initial is not lacking where its fuller form was given. */
    private static int unsaid(Name name, Pairing pairing) {
        int unsaid = 0;
        for (int j = 0; j < name.size(); j++) {
            if (name.isEssential(j)
                    && !pairing.inName(j)
                    && !(name.word(j).isInitial() && isSpeltOut(name, pairing, name.word(j)))) {
                unsaid++;
            }
        }
        return unsaid;
    }

    private static boolean isSpeltOut(Name name, Pairing pairing, Word initial) {
        for (int j = 0; j < name.size(); j++) {
            if (name.isQualifier(j)
                    && pairing.inName(j)
                    && name.word(j).folded().startsWith(initial.folded())) {
                return true;
            }
        }
        return false;
    }

    /** The doubt raised by words of the query that the name lacks. Numbers are set aside for the dates to judge. */
    private int stray(Name name, Pairing pairing, List<Word> numbers) {
        int doubt = 0;
        for (int i = 0; i < query.size(); i++) {
            Word word = query.word(i);
            if (pairing.inQuery(i)) {
                continue;
            }
            if (word.isNumber() && query.isQualifier(i)) {
                numbers.add(word);
            } else if (query.isQualifier(i)) {
                doubt += hasOtherQualifier(name, pairing) ? STRAY_SMALL_WORD : 0;
            } else if (word.isParticle() || word.isInitial()) {
                doubt += STRAY_SMALL_WORD;
            } else {
                doubt += STRAY_WORD + (query.isSurname(i) ? STRAY_SURNAME : 0);
            }
        }
        return doubt;
    }

    private static boolean hasOtherQualifier(Name name, Pairing pairing) {
        for (int j = 0; j < name.size(); j++) {
            if (name.isQualifier(j) && !pairing.inName(j) && !name.word(j).isNumber()) {
                return true;
            }
        }
        return false;
    }

    /** A query may have more words than the name, if it has the whole name or its surname and a forename. */
    private boolean excusesStrayWords(Name name, Pairing pairing, int unsaid) {
        return unsaid == 0 || (pairing.matches().size() > 1 && pairing.inName(name.lead()));
    }

    private static Quality worse(Quality one, Quality other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
