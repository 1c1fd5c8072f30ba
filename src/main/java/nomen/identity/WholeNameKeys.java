package nomen.identity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import nomen.text.Word;

/**
 * Keys that any two agreeing headings share, so that one seek finds every bearer of a name. Each is a sum of hashes,
 * and so ignores order. One kind sums letters, and also ignores spacing; the other sums the words' consonants, and
 * also ignores script. Abbreviations and numerals are varied by the asker, so that an index stores each name once.
 */
final class WholeNameKeys {
    /** A name with more readings than this is found across scripts only by its likeliest. */
    private static final int MAX_STORED = 24;

    private static final int MAX_ASKED = 96;
    /** A word with fewer consonants keeps its vowels, or Li, Lu and Liao would be one. */
    private static final int TELLING_CONSONANTS = 3;

    private static final int MAX_JOINED_SYLLABLES = 4;
    private static final long NUMBERED = 0x5851F42D4C957F2DL;

    private final Vocabulary vocabulary;
    private final boolean asking;
    private final Set<Long> keys = new LinkedHashSet<>();

    private WholeNameKeys(Vocabulary vocabulary, boolean asking) {
        this.vocabulary = vocabulary;
        this.asking = asking;
    }

    /** The keys under which a heading is stored. */
    static Set<Long> stored(Heading heading, Vocabulary vocabulary) {
        WholeNameKeys made = new WholeNameKeys(vocabulary, false);
        for (Form form : heading.forms()) {
            if (form.kind() != Form.Kind.GUESSED) {
                made.add(form, form.kind() == Form.Kind.PLAIN && !isTopical(heading));
            }
        }
        Form unnumbered = heading.plain().withNumeralsApart();
        if (unnumbered.name().size() < heading.plain().name().size()) {
            made.keys.add(letters(unnumbered) + NUMBERED);
        }
        return made.keys;
    }

    /** The keys under which the headings that agree with this one are stored. */
    static Set<Long> asked(Heading heading, Vocabulary vocabulary) {
        WholeNameKeys made = new WholeNameKeys(vocabulary, true);
        heading.forms().forEach(form -> made.add(form, !isTopical(heading)));
        return made.keys;
    }

    /** The keys of the headings that differ from this one in a numeral. */
    static Set<Long> otherwiseNumbered(Heading heading) {
        long key = letters(heading.plain().withNumeralsApart());
        return Set.of(key, key + NUMBERED);
    }

    private static boolean isTopical(Heading heading) {
        return heading.type() != null && heading.type().isTopical();
    }

    private void add(Form form, boolean inAnyScript) {
        if (form.name().isEmpty()) {
            return;
        }
        Collection<Long> subdivisions = List.of(0L);
        for (List<Term> subdivision : form.subdivisions()) {
            subdivisions = sums(subdivisions, subdivision, false);
        }
        keys.addAll(sums(subdivisions, form.name(), false));
        if (inAnyScript) {
            keys.addAll(sums(subdivisions, form.name(), true));
            List<Term> joined = joined(form);
            if (joined.size() < form.name().size()) {
                keys.addAll(sums(subdivisions, joined, true));
            }
        }
    }

    /** Each start plus one hash of each term, the likeliest first. */
    private Collection<Long> sums(Collection<Long> starts, List<Term> terms, boolean byConsonants) {
        Collection<Long> sums = starts;
        int most = asking ? MAX_ASKED : MAX_STORED;
        for (Term term : terms) {
            List<Long> next = new ArrayList<>(sums.size());
            for (long hash : hashes(term, byConsonants)) {
                for (long sum : sums) {
                    if (next.size() < most) {
                        next.add(sum + hash);
                    }
                }
            }
            sums = next;
        }
        return sums;
    }

    private Set<Long> hashes(Term term, boolean byConsonants) {
        Set<Long> hashes = new LinkedHashSet<>(4);
        addHashes(term.word(), byConsonants, hashes);
        // An initial such as "A." is no conjunction.
        if (asking && !(term.isInitial() && term.stopped())) {
            vocabulary.otherLengths(term.word()).forEach(word -> addHashes(word, byConsonants, hashes));
        }
        if (asking && (term.numeral() || !term.stopped())) {
            Numerals.spellings(term.number())
                    .forEach(text -> addHashes(vocabulary.word(text, null), byConsonants, hashes));
        }
        return hashes;
    }

    private static void addHashes(Word word, boolean byConsonants, Set<Long> hashes) {
        List<String> spellings =
                byConsonants && word.folded().length() <= Spellings.MAX_READ ? word.spellingKeys(false) : List.of();
        if (spellings.isEmpty()) {
            hashes.add(letters(word));
        }
        for (String spelling : spellings) {
            hashes.add(consonants(spelling));
        }
    }

    /** Romanisations differ most in the glide i, so a short word keeps every vowel but that. */
    private static long consonants(String spelling) {
        long consonants = 0;
        long withVowels = 1;
        int count = 0;
        for (int i = 0; i < spelling.length(); i++) {
            char c = spelling.charAt(i);
            boolean vowel = "aeiou".indexOf(c) >= 0;
            consonants = vowel ? consonants : 31 * consonants + c;
            withVowels = c == 'i' ? withVowels : 31 * withVowels + c;
            count += vowel ? 0 : 1;
        }
        return mixed(~(count >= TELLING_CONSONANTS ? consonants : withVowels));
    }

    private static long letters(Form form) {
        return Stream.concat(form.name().stream(), form.subdivisions().stream().flatMap(List::stream))
                .mapToLong(term -> letters(term.word()))
                .sum();
    }

    /** A number is hashed whole, or 1945 would be 1954. */
    private static long letters(Word word) {
        String text = word.folded();
        long sum = word.isNumber() ? mixed((long) text.hashCode() << Character.SIZE) : 0;
        for (int i = 0; i < text.length() && !word.isNumber(); i++) {
            sum += mixed(text.charAt(i));
        }
        return sum;
    }

    /** SplitMix64's finaliser. Its values are stored in indexes, so a change is a new format. */
    private static long mixed(long value) {
        long hash = value + 0x9E3779B97F4A7C15L;
        hash = (hash ^ hash >>> 30) * 0xBF58476D1CE4E5B9L;
        hash = (hash ^ hash >>> 27) * 0x94D049BB133111EBL;
        return hash ^ hash >>> 31;
    }

    /** The name with hyphenated words, particles, and the syllables of a forename written as one word. */
    private List<Term> joined(Form form) {
        List<Term> name = form.name();
        boolean syllabic = name.get(0).word().isSyllable();
        if (syllabic && name.size() > MAX_JOINED_SYLLABLES) {
            return name;
        }
        List<Term> joined = new ArrayList<>(name.size());
        for (int start = 0, end; start < name.size(); start = end) {
            end = start + 1;
            // In an undivided name, the first syllable is the surname.
            boolean surname = syllabic && start == 0 && form.entry() == 0;
            while (!surname && end < name.size() && Alignment.binds(name.get(end - 1), name.get(end))) {
                end++;
            }
            Term first = name.get(start);
            joined.add(
                    end == start + 1
                            ? first
                            : new Term(
                                    vocabulary.word(Alignment.joined(name.subList(start, end)), null),
                                    first.before(),
                                    false,
                                    "",
                                    false,
                                    false,
                                    Term.NO_NUMBER,
                                    false));
        }
        return joined;
    }
}
