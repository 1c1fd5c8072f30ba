package nomen.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares one query with names. A match is always within one name. Not thread-safe. */
public final class NameMatcher {
    private static final int MAX_WORD_COST = 170;
    private static final int STRAY_WORD = 90;
    private static final int STRAY_SURNAME = 60;
    private static final int STRAY_SMALL_WORD = 25;
    private static final int ONLY_QUALIFIERS = 20;
    private static final int UNSAID_WORD = 14;
    private static final int UNSAID_LEAD = 28;
    private static final int RESPELT = 8;
    private static final int CROSSED = 15;

    /** The doubt that a misspelt name may raise for each letter that matched. */
    private static final int DOUBT_PER_LETTER = 12;

    private final Name query;
    private final boolean unfinished;
    private final boolean forgiving;
    private final WordMatcher words;

    /**
     * Prepares to compare.
     *
     * @param unfinished whether the query's last word may be the start of a word
     * @param forgiving whether to accept misspellings, and names that lack some of the query's words
     */
    public NameMatcher(Name query, boolean unfinished, boolean forgiving) {
        this.query = query;
        this.unfinished = unfinished;
        this.forgiving = forgiving;
        this.words = new WordMatcher(query.transliteration(), forgiving ? MAX_WORD_COST : 0);
    }

    /** Null if the name is no plausible answer. Its language, if known, rules out other languages' readings. */
    public @Nullable Likeness compare(Name name, @Nullable String language) {
        Pairing pairing = new Pairing(
                query,
                name,
                (typed, found) -> words.match(typed, found, unfinished && typed.to() == query.size() - 1, language));
        if (pairing.matches().isEmpty() || !pairing.keepsSyllablesInOrder()) {
            return null;
        }
        List<Word> numbers = new ArrayList<>(0);
        int stray = stray(name, pairing, numbers);
        int unsaid = unsaid(name, pairing);
        Quality quality = unsaid > 0 || stray > 0 ? Quality.PARTIAL : Quality.EXACT;
        int doubt = 0;
        boolean asTyped = true;
        boolean essential = false;
        int remoteness = unsaid + (pairing.inName(name.lead()) ? 0 : 4);
        for (WordMatch match : pairing.matches()) {
            boolean respelt = isOnlyRespelt(match, name);
            Quality own = respelt ? Quality.FUZZY : match.kind().quality();
            quality = own.compareTo(quality) > 0 ? own : quality;
            doubt += respelt ? RESPELT : match.doubt();
            doubt += match.kind() == WordMatch.Kind.ABBREVIATED
                            && query.isSurname(match.query().from())
                    ? STRAY_SURNAME
                    : 0;
            asTyped &= match.isAsTyped();
            essential |= !name.isQualifier(match.name().from());
            remoteness += match.kind() == WordMatch.Kind.PREFIX ? 3 : match.cost() - match.doubt();
        }
        boolean accounted = doubt == 0 && stray == 0;
        if (!accounted) {
            if (!(forgiving || doubt + stray <= STRAY_SMALL_WORD)
                    || !isPlausible(name, pairing, doubt, stray, unsaid)) {
                return null;
            }
            doubt += stray
                    + UNSAID_WORD * Math.min(unsaid, 4)
                    + (pairing.inName(name.lead()) ? 0 : UNSAID_LEAD)
                    + (isCrossed(name, pairing) ? CROSSED : 0);
        } else if (!unfinished && query.essentialCount() > 1 && name.hasSurname() && !hasSurname(name, pairing)) {
            // A whole name that is only someone's forenames is more likely another's, spelt differently.
            accounted = false;
            doubt = UNSAID_LEAD + UNSAID_WORD;
        }
        return new Likeness(
                quality,
                doubt + (essential ? 0 : ONLY_QUALIFIERS),
                accounted,
                asTyped,
                remoteness,
                pairing.matches(),
                numbers);
    }

    /** Two Latin spellings with one reading are romanisations only if either name looks like one. */
    private boolean isOnlyRespelt(WordMatch match, Name name) {
        if (match.kind() != WordMatch.Kind.TRANSLITERATED
                || !match.query().word().script().equals(Scripts.LATIN)
                || !match.name().word().script().equals(Scripts.LATIN)) {
            return false;
        }
        return Stream.concat(query.words().stream(), name.words().stream())
                .noneMatch(query.transliteration()::looksRomanised);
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
                doubt += STRAY_SMALL_WORD + (forgiving ? 0 : 1);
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

    private static boolean hasSurname(Name name, Pairing pairing) {
        return pairing.matches().stream()
                .anyMatch(match -> name.isSurname(match.name().from()));
    }

    /** Whether the query's surname was taken for a forename. */
    private boolean isCrossed(Name name, Pairing pairing) {
        return query.hasSurname()
                && name.hasSurname()
                && pairing.matches().stream()
                        .noneMatch(match -> query.isSurname(match.query().from())
                                && name.isSurname(match.name().from()));
    }

    /** The words that matched must outweigh the misspelling, and a query with more words must have most of the name. */
    private boolean isPlausible(Name name, Pairing pairing, int misspelling, int stray, int unsaid) {
        int letters = 0;
        int whole = 0;
        int covered = 0;
        for (WordMatch match : pairing.matches()) {
            Word typed = match.query().word();
            letters += match.kind() == WordMatch.Kind.ABBREVIATED ? 4 : letters(typed);
            whole += match.kind() == WordMatch.Kind.ABBREVIATED || typed.isParticle() || typed.isInitial() ? 0 : 1;
            covered += Long.bitCount(match.query().bits());
        }
        if (whole == 0 || misspelling > DOUBT_PER_LETTER * letters) {
            return false;
        }
        if (stray == 0) {
            return true;
        }
        boolean mostOfQuery =
                2 * covered >= query.essentialCount() && misspelling + stray / 2 <= DOUBT_PER_LETTER * letters;
        return mostOfQuery && (unsaid == 0 || (pairing.matches().size() > 1 && pairing.inName(name.lead())));
    }

    /** About as many as the word would have in Latin letters. */
    private static int letters(Word word) {
        int length = word.folded().length();
        return word.isSyllable() ? 3 * length : word.reading(false).consonantal ? length + 1 : length;
    }
}
