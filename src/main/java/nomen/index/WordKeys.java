package nomen.index;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nomen.text.Name;
import nomen.text.Word;

/** The keys made of a name's words, on the side of the index and on the side of a query. */
public final class WordKeys {
    /** Prefixes up to this length are keys of their own. Longer ones start few enough words to be expanded. */
    private static final int STORED_PREFIX = 4;

    private static final int MAX_COUNTED = 6;
    private static final char WORD = 'w';
    private static final char PREFIX = 'p';
    private static final char LEAD = 'l';
    private static final char COUNT = 'n';

    private final Set<String> keys = new LinkedHashSet<>();
    private final Set<String> prefixes = new LinkedHashSet<>();

    /** Everything under which a name is indexed. A key may be repeated. */
    public static List<String> of(Name name) {
        List<String> keys = new ArrayList<>(48);
        for (Word word : name.words()) {
            add(word, keys);
        }
        for (Name.Span span : name.spans()) {
            add(span.word(), keys);
        }
        if (name.size() > 0) {
            keys.add(lead(name.word(name.lead())));
            keys.add(count(name.essentialCount()));
        }
        return keys;
    }

    private static void add(Word word, List<String> keys) {
        String folded = word.folded();
        keys.add(WORD + folded);
        for (int length = 1; !word.isNumber() && length <= Math.min(STORED_PREFIX, folded.length()); length++) {
            keys.add(PREFIX + start(folded, length));
        }
        String accented = accented(word);
        if (!accented.equals(folded)) {
            keys.add(WORD + accented);
            for (int length = 1; length <= Math.min(STORED_PREFIX, accented.length()); length++) {
                if (!accented.regionMatches(0, folded, 0, length)) {
                    keys.add(PREFIX + start(accented, length));
                }
            }
        }
    }

    /** Never cuts a character in two. */
    private static String start(String word, int length) {
        return word.substring(
                0, Character.isHighSurrogate(word.charAt(length - 1)) ? Math.min(word.length(), length + 1) : length);
    }

    /** The word with its accents. */
    public static String accented(Word word) {
        return word.isNumber() ? word.folded() : word.text().replace("'", "");
    }

    /** The word under which a name is filed. */
    public static String lead(Word word) {
        return LEAD + word.folded();
    }

    /** How many words a name has, qualifiers aside. */
    public static String count(int words) {
        return COUNT + Integer.toString(Math.min(words, MAX_COUNTED));
    }

    static String year(int year) {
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

    /** The clause that any of the added forms meets. */
    public NameQuery.AnyOf clause() {
        return new NameQuery.AnyOf(keys, prefixes);
    }
}
