package nomen.index;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nomen.Internal;
import nomen.text.Typos;
import nomen.text.Word;

/** The keys made of a name's words, on the side of the index and on the side of a query. */
public final class WordKeys {
    /** Prefixes up to this length are keys of their own. Longer ones start few enough words to be expanded. */
    private static final int STORED_PREFIX = 4;

    private static final int STORED_SOUND_KEYS = 4;
    private static final int MIN_SOUND_PREFIX = 3;
    /** Solr allows 1,024 clauses in a query. Only the typos of a very long unfinished word come near this. */
    private static final int MAX_PREFIXES = 800;

    private static final int MAX_COUNTED = 6;

    /** On a name in a script whose readings are less certain than an alphabet's, and which few sound keys find. */
    @Internal
    public static final String UNCERTAIN = "u";

    private static final char WORD = 'w';
    private static final char PREFIX = 'p';
    private static final char SPELLING = 'k';
    private static final char SPELLING_PREFIX = 'q';
    private static final char SOUND = 's';
    private static final char LEAD = 'l';
    private static final char LEAD_PREFIX = 'm';
    private static final char ALLITERATION = 'd';
    private static final char COUNT = 'n';
    private static final char SOLE = 'o';

    private final Set<String> keys = new LinkedHashSet<>();
    private final Set<String> prefixes = new LinkedHashSet<>();

    /** Everything under which a word is indexed. A key may be repeated. */
    public static List<String> of(Word word) {
        List<String> keys = new ArrayList<>(24);
        String folded = word.folded();
        keys.add(WORD + folded);
        for (int length = 1; !word.isNumber() && length <= Math.min(STORED_PREFIX, folded.length()); length++) {
            keys.add(PREFIX + start(folded, length));
        }
        addTransliterated(word, keys);
        String accented = accented(word);
        if (!accented.equals(folded)) {
            keys.add(WORD + accented);
            for (int length = 1; length <= Math.min(STORED_PREFIX, accented.length()); length++) {
                if (!accented.regionMatches(0, folded, 0, length)) {
                    keys.add(PREFIX + start(accented, length));
                }
            }
        }
        return keys;
    }

    /** A spelling key is stored only where the folded word cannot stand in for it. */
    private static void addTransliterated(Word word, List<String> keys) {
        String folded = word.folded();
        for (String key : word.spellingKeys(false)) {
            if (!key.equals(folded)) {
                keys.add(SPELLING + key);
                for (int length = 1; length <= Math.min(STORED_PREFIX, key.length()); length++) {
                    if (!key.regionMatches(0, folded, 0, length)) {
                        keys.add(SPELLING_PREFIX + key.substring(0, length));
                    }
                }
            }
        }
        for (String key : word.likelySoundKeys(STORED_SOUND_KEYS)) {
            keys.add(SOUND + key);
        }
    }

    /** Never cuts a character in two. */
    private static String start(String word, int length) {
        return word.substring(
                0, Character.isHighSurrogate(word.charAt(length - 1)) ? Math.min(word.length(), length + 1) : length);
    }

    /** Whether a key is that of the folded word, as a year's is where the name itself has the year. */
    @Internal
    public static boolean isWhole(Word word, String key) {
        return key.length() == word.folded().length() + 1 && key.charAt(0) == WORD && key.endsWith(word.folded());
    }

    /** The word with its accents. */
    public static String accented(Word word) {
        return word.isNumber() ? word.folded() : word.text().replace("'", "");
    }

    /** The word under which a name is filed. */
    public static String lead(Word word) {
        return LEAD + word.folded();
    }

    /** The same, and its first letters. */
    @Internal
    public static List<String> leads(Word word) {
        List<String> keys = new ArrayList<>(List.of(lead(word)));
        for (int length = 1; length <= Math.min(STORED_PREFIX, word.folded().length()); length++) {
            keys.add(LEAD_PREFIX + start(word.folded(), length));
        }
        return keys;
    }

    /** Adds the word as the one under which a name is filed. */
    @Internal
    public void leading(Word word, boolean asPrefix) {
        if (asPrefix && word.folded().length() > STORED_PREFIX) {
            prefixes.add(lead(word));
        } else {
            keys.add((asPrefix ? LEAD_PREFIX : LEAD) + word.folded());
        }
    }

    /** For a name in which another word has this word's first letter. */
    public static List<String> alliteration(Word word) {
        List<String> keys = new ArrayList<>(List.of(ALLITERATION + start(word.folded(), 1)));
        word.spellingKeys(false).stream()
                .filter(key -> !key.isEmpty())
                .forEach(key -> keys.add(ALLITERATION + key.substring(0, 1)));
        return keys;
    }

    /** How many words a name has, qualifiers aside. */
    public static String count(int words) {
        return COUNT + Integer.toString(Math.min(words, MAX_COUNTED));
    }

    /** For a word of a name that has only one, qualifiers aside. Such names are few among all that have a common word. */
    @Internal
    public static List<String> sole(Word word) {
        return of(word).stream()
                .filter(key -> key.charAt(0) == WORD || key.charAt(0) == SPELLING)
                .map(key -> SOLE + key)
                .toList();
    }

    /** Narrows a clause of whole words to the names of one word. */
    @Internal
    public static NameQuery.AnyOf sole(NameQuery.AnyOf words) {
        return new NameQuery.AnyOf(words.keys().stream().map(key -> SOLE + key).toList(), List.of());
    }

    /** A year in a heading, or of the record's birth or death. */
    public static String year(int year) {
        return WORD + Integer.toString(year);
    }

    /** Adds a folded or accented spelling, whole or as the start of a word. */
    public void spelling(String spelling, boolean asPrefix) {
        if (!asPrefix) {
            keys.add(WORD + spelling);
        } else if (spelling.length() <= STORED_PREFIX && !Character.isDigit(spelling.charAt(0))) {
            keys.add(PREFIX + spelling);
        } else if (spelling.length() < 3) {
            // One or two digits start too many numbers to expand.
            keys.add(WORD + spelling);
            keys.add(PREFIX + spelling);
        } else {
            prefixes.add(WORD + spelling);
        }
    }

    /** Adds the word in its own script. */
    public void folded(Word word, boolean asPrefix) {
        spelling(word.folded(), asPrefix);
    }

    /** Adds the word in any script or romanisation. */
    public void romanised(Word word, boolean asPrefix) {
        folded(word, asPrefix);
        for (String key : word.spellingKeys(asPrefix)) {
            spellingKey(key, asPrefix);
        }
    }

    /** The same, but a long prefix is cut to one that is stored: more names are found, at far less cost. */
    public void roughly(Word word, boolean asPrefix) {
        if (!asPrefix || word.isNumber()) {
            romanised(word, asPrefix);
            return;
        }
        spelling(start(word.folded(), Math.min(STORED_PREFIX, word.folded().length())), true);
        for (String key : word.spellingKeys(true)) {
            spellingKey(key.substring(0, Math.min(STORED_PREFIX, key.length())), true);
        }
    }

    private void spellingKey(String key, boolean asPrefix) {
        if (key.isEmpty()) {
            return;
        }
        spelling(key, asPrefix);
        if (asPrefix && key.length() > STORED_PREFIX) {
            prefixes.add(SPELLING + key);
        } else {
            keys.add((asPrefix ? SPELLING_PREFIX : SPELLING) + key);
        }
    }

    /** Adds the words that are one slip away. */
    public void misspelt(Word word, boolean asPrefix) {
        for (String edit : Typos.of(word)) {
            // Whatever starts with the word, or with all but its last letter, is covered by that shorter prefix.
            boolean covered = asPrefix
                    && edit.length() >= word.folded().length()
                    && edit.regionMatches(0, word.folded(), 0, word.folded().length() - 1);
            if (!covered && !edit.isEmpty()) {
                spelling(edit, asPrefix);
            }
        }
    }

    /** Adds the words with much the same consonants. */
    public void sounding(Word word, boolean asPrefix) {
        sounding(word, asPrefix, Integer.MAX_VALUE);
    }

    /** The same for only the likeliest readings. */
    public void sounding(Word word, boolean asPrefix, int readings) {
        romanised(word, asPrefix);
        for (String key : word.likelySoundKeys(
                word.isInitial() ? 0 : Math.min(readings, word.soundKeys().size()))) {
            if (asPrefix && key.length() >= MIN_SOUND_PREFIX) {
                prefixes.add(SOUND + key);
            } else {
                sound(key);
            }
        }
    }

    public void sound(String soundKey) {
        keys.add(SOUND + soundKey);
    }

    /** Adds the word's first letter as a word of its own. */
    public void initial(Word word) {
        spelling(start(word.folded(), 1), false);
        word.spellingKeys(false).stream()
                .filter(key -> !key.isEmpty())
                .forEach(key -> spellingKey(key.substring(0, 1), false));
    }

    /** The clause that any of the added forms meets. */
    public NameQuery.AnyOf clause() {
        return new NameQuery.AnyOf(
                keys,
                prefixes.size() > MAX_PREFIXES
                        ? prefixes.stream().limit(MAX_PREFIXES).toList()
                        : prefixes);
    }
}
