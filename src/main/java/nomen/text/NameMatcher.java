package nomen.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares one query with names. A match is always within one name. Not thread-safe. */
public final class NameMatcher {
    private static final int MAX_WORD_COST = 170;
    private static final int STRAY_WORD = 90;
    private static final int STRAY_SURNAME = 60;
    private static final int STRAY_SMALL_WORD = 25;
    private static final int ONLY_QUALIFIERS = 20;
    private static final int DISPENSABLE_WORD = 6;

    /** Less than one slip of the fingers. */
    private static final int NEARLY_WHOLE = 40;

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
    private final Map<List<Name.Span>, Optional<WordMatch>> known = new HashMap<>();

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
        Pairing pairing = new Pairing(query, name, (typed, found) -> match(typed, found, language));
        if (pairing.matches().isEmpty() || !pairing.keepsSyllablesInOrder()) {
            return null;
        }
        List<Word> numbers = new ArrayList<>(0);
        int stray = stray(name, pairing, numbers);
        int unsaid = unsaid(name, pairing, false);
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
        boolean nearlyWhole = false;
        if (!accounted) {
            int dispensed = dispensed(pairing);
            int telling = unsaid(name, pairing, true);
            if (!(forgiving || (dispensed == 0 && doubt + stray <= STRAY_SMALL_WORD))
                    || !isPlausible(name, pairing, doubt, stray - dispensed, unsaid)) {
                return null;
            }
            nearlyWhole = telling == 0 && stray == dispensed && doubt + stray <= NEARLY_WHOLE && essential;
            doubt += stray
                    + UNSAID_WORD * Math.min(telling, 4)
                    + (unsaid - telling)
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
                numbers,
                nearlyWhole);
    }

    /** The names that one query finds share most of their words. */
    private @Nullable WordMatch match(Name.Span typed, Name.Span found, @Nullable String language) {
        boolean open = (unfinished && typed.to() == query.size() - 1)
                || (typed.from() == typed.to()
                        && query.isAbbreviated(typed.to())
                        && !typed.word().isInitial());
        if (!forgiving || language != null) {
            return words.match(typed, found, open, language);
        }
        return known.computeIfAbsent(
                        List.of(typed, found), pair -> Optional.ofNullable(words.match(typed, found, open, null)))
                .orElse(null);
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
    private static int unsaid(Name name, Pairing pairing, boolean tellingOnly) {
        int unsaid = 0;
        for (int j = 0; j < name.size(); j++) {
            if (name.isEssential(j)
                    && !(tellingOnly && !name.hasSurname() && name.word(j).isSmall())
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
            } else if (query.isDispensable(i)) {
                doubt += DISPENSABLE_WORD;
            } else if (word.isParticle() || word.isInitial()) {
                doubt += STRAY_SMALL_WORD + (forgiving ? 0 : 1);
            } else {
                doubt += STRAY_WORD + (query.isSurname(i) ? STRAY_SURNAME : 0);
            }
        }
        return doubt;
    }

    /** The part of the stray words' doubt that small words and titles raise. */
    private int dispensed(Pairing pairing) {
        int doubt = 0;
        for (int i = 0; i < query.size(); i++) {
            doubt += !pairing.inQuery(i) && !query.isQualifier(i) && query.isDispensable(i) ? DISPENSABLE_WORD : 0;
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

    private static boolean lacksWholeWord(Name name, Pairing pairing) {
        return IntStream.range(0, name.size())
                .anyMatch(j -> name.isEssential(j)
                        && !pairing.inName(j)
                        && !name.word(j).isInitial());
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
            // A generic word is in too many names to vouch for the rest.
            letters += match.kind() == WordMatch.Kind.ABBREVIATED
                    ? 4
                    : typed.translations().isEmpty() || match.doubt() > 0 ? letters(typed) : 1;
            whole += match.kind() == WordMatch.Kind.ABBREVIATED
                            || typed.isParticle()
                            || typed.isInitial()
                            || query.isDispensable(match.query().from())
                    ? 0
                    : 1;
            covered += Long.bitCount(match.query().bits());
        }
        // Nearly any lone word sounds a little like some word of an uncertain script.
        letters = pairing.matches().size() == 1
                        && pairing.matches().get(0).query().word().isReadUncertainly()
                ? letters / 2
                : letters;
        if (whole == 0 || misspelling > DOUBT_PER_LETTER * letters) {
            return false;
        }
        if (stray == 0) {
            // A misspelt forename alone is no reason to show someone.
            return misspelling < Likeness.ONE_SLIP || !name.hasSurname() || hasSurname(name, pairing) || whole > 1;
        }
        // The surname is never dropped, unless a whole name follows it and the comma is in the wrong place.
        if (query.hasSurname()
                && pairing.matches().stream()
                        .noneMatch(match -> query.isSurname(match.query().from()))
                && (whole < 2 || lacksWholeWord(name, pairing))) {
            return false;
        }
        boolean mostOfQuery =
                2 * covered >= query.essentialCount() && misspelling + stray / 2 <= DOUBT_PER_LETTER * letters;
        return mostOfQuery && (unsaid == 0 || (pairing.matches().size() > 1 && pairing.inName(name.lead())));
    }

    /** About as many as the word would have in Latin letters. */
    private static int letters(Word word) {
        int length = 0;
        for (int i = 0; i < word.folded().length(); i++) {
            // A letter that is held down says no more than two of it.
            length += i > 1
                            && word.folded().charAt(i) == word.folded().charAt(i - 1)
                            && word.folded().charAt(i) == word.folded().charAt(i - 2)
                    ? -1
                    : 1;
        }
        return word.isSyllable()
                ? (word.script().equals(Scripts.HAN) ? 3 * length : length + 1)
                : word.reading(false).consonantal ? length + 1 : length;
    }
}
