package nomen.text.analysis;

import java.util.ArrayList;
import java.util.List;
import nomen.text.Cleaning;
import nomen.text.Name;
import nomen.text.NameAnalyzer;
import nomen.text.NameText;
import nomen.text.Scripts;
import nomen.text.Word;

/** Splits one name into words and notes what each is. Han and Hangul characters are a word each. */
public final class Tokenizer {

    private static final int MAX_WORD_LENGTH = 48;

    private final NameAnalyzer analyzer;
    private final String text;
    private final List<Word> words = new ArrayList<>(6);
    private long qualifiers;
    private long nonSorting;
    private long surname;
    private long joined;
    private long stopped;
    private boolean inQualifier;
    private boolean inNonSorting;
    private int parentheses;
    private boolean spaced = true;
    private int beforeComma;
    private int read;

    public Tokenizer(NameAnalyzer analyzer, String text) {
        this.analyzer = analyzer;
        this.text = text;
    }

    /** A heading, whose marks say what its parts are. */
    public Name heading() {
        split();
        return name();
    }

    /** Plain text, in which a comma ends the surname and numbers are dates. */
    public Name query() {
        split();
        long numbers = 0;
        for (int i = 0; i < words.size(); i++) {
            numbers |= words.get(i).isNumber() ? 1L << i : 0;
        }
        for (int i = 0; numbers != 0 && i < words.size(); i++) {
            qualifiers |=
                    analyzer.isDateWord(words.get(i)) && ((numbers >>> i & 6) != 0 || (numbers & ((1L << i) - 1)) != 0)
                            ? 1L << i
                            : 0;
        }
        qualifiers |= numbers;
        if (beforeComma > 0 && beforeComma < words.size() && (qualifiers >>> beforeComma & 1) == 0) {
            surname = (1L << beforeComma) - 1;
        }
        return name();
    }

    private Name name() {
        if (Long.bitCount(qualifiers | nonSorting) == words.size()) {
            qualifiers = 0;
            nonSorting = 0;
        }
        return new Name(words, new Name.Marks(qualifiers, nonSorting, surname, joined, stopped), analyzer);
    }

    /** Loaded only when a name needs it. */
    private static final class Chain {
        static final WordAnalyzer ANALYZER = new WordAnalyzer();
    }

    private void split() {
        if (Cleaning.any(text, c -> !isPlain(c))) {
            splitByAnalyzer(text, this::add);
        } else {
            splitPlain(text, this::add);
        }
        separate(text.length());
    }

    /** Latin, Greek and Cyrillic, with their accents and punctuation. */
    static boolean isPlain(int c) {
        return c < 0x530 || (c >= 0x1E00 && c < 0x2060);
    }

    static void splitByAnalyzer(String text, WordAnalyzer.Listener listener) {
        Chain.ANALYZER.split(text, listener);
    }

    /** Gives the analyser's words for plain text, at a small part of its cost, but leaves their normalisation to the caller. */
    static void splitPlain(String text, WordAnalyzer.Listener listener) {
        for (int at = 0, end; at < text.length(); at = end) {
            end = at + 1;
            if (startsWord(text.charAt(at))) {
                while (end < text.length() && continuesWord(text, end)) {
                    end++;
                }
                listener.word(text.substring(at, end), at, end);
            }
        }
    }

    private void add(String spelling, int start, int end) {
        separate(start);
        read = end;
        if (words.size() < Name.MAX_WORDS) {
            add(spelling.length() > MAX_WORD_LENGTH ? spelling.substring(0, MAX_WORD_LENGTH) : spelling);
        }
    }

    private void separate(int end) {
        while (read < end && words.size() < Name.MAX_WORDS) {
            separator(text.charAt(read++));
        }
    }

    public static boolean startsWord(int c) {
        return c < 0x80
                ? Character.isLetterOrDigit(c)
                : (Character.isLetterOrDigit(c) || Character.getType(c) == Character.LETTER_NUMBER) && !isApostrophe(c);
    }

    public static boolean continuesWord(String text, int at) {
        int c = text.codePointAt(at);
        if (c < 0x80) {
            // A double quote inside a word is a hard sign or a Hebrew abbreviation mark.
            return Character.isLetterOrDigit(c)
                    || c == '\''
                    || c == '`'
                    || (c == '"' && at + 1 < text.length() && Character.isLetter(text.charAt(at + 1)));
        }
        if ((c >= 0x400 && c < 0x482) || (c >= 0xF8 && c < 0x250)) {
            return true;
        }
        int type = Character.getType(c);
        return (Character.isLetterOrDigit(c) && !Scripts.isSyllabic(c))
                || isApostrophe(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.FORMAT;
    }

    public static boolean isApostrophe(int c) {
        return c == '"' || WordAnalyzer.APOSTROPHES.indexOf(c) >= 0;
    }

    private void separator(int c) {
        switch (c) {
            case NameText.QUALIFIER_START, NameText.QUALIFIER_END -> inQualifier = c == NameText.QUALIFIER_START;
            case NameText.NON_SORTING_START, NameText.NON_SORTING_END -> inNonSorting = c == NameText.NON_SORTING_START;
            case NameText.SURNAME_END -> surname = (1L << words.size()) - 1;
            case '.' -> stopped |= spaced || words.isEmpty() ? 0 : 1L << (words.size() - 1);
            case '(', '（' -> parentheses++;
            case ')', '）' -> parentheses = Math.max(0, parentheses - 1);
            case ',', '،', '，' -> beforeComma = beforeComma == 0 ? words.size() : beforeComma;
            default -> {}
        }
        spaced |= c >= ' '
                && c != '.'
                && c != '·'
                && c != '/'
                && !isApostrophe(c)
                && Character.getType(c) != Character.DASH_PUNCTUATION;
    }

    private void add(String spelling) {
        Word word = analyzer.word(spelling);
        if (word.folded().isEmpty()) {
            return;
        }
        long bit = 1L << words.size();
        qualifiers |= inQualifier || parentheses > 0 ? bit : 0;
        nonSorting |= inNonSorting ? bit : 0;
        joined |= spaced ? 0 : bit;
        spaced = false;
        words.add(words.isEmpty() ? word : analyzer.beside(words.get(0), word, spelling));
    }
}
