package nomen.text;

import java.util.ArrayList;
import java.util.List;

/** Splits one name into words and notes what each is. Han and Hangul characters are a word each. */
final class Tokenizer {
    private static final String APOSTROPHES = "'`´‘’‚‛′″ʹʺʻʼʽʾʿˈˊˋ׳״";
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

    Tokenizer(NameAnalyzer analyzer, String text) {
        this.analyzer = analyzer;
        this.text = text;
    }

    /** A heading, whose marks say what its parts are. */
    Name heading() {
        split();
        return name();
    }

    /** Plain text, in which a comma ends the surname and numbers are dates. */
    Name query() {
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

    private void split() {
        int at = 0;
        while (at < text.length() && words.size() < Name.MAX_WORDS) {
            int c = text.codePointAt(at);
            int end = at + Character.charCount(c);
            if (!startsWord(c)) {
                separator(c);
            } else {
                while (!Scripts.isSyllabic(c) && end < text.length() && continuesWord(text, end)) {
                    end += Character.charCount(text.codePointAt(end));
                }
                add(text.substring(at, Math.min(end, at + MAX_WORD_LENGTH)));
            }
            at = end;
        }
    }

    static boolean startsWord(int c) {
        return c < 0x80
                ? Character.isLetterOrDigit(c)
                : (Character.isLetterOrDigit(c) || Character.getType(c) == Character.LETTER_NUMBER) && !isApostrophe(c);
    }

    static boolean continuesWord(String text, int at) {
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

    static boolean isApostrophe(int c) {
        return c == '"' || APOSTROPHES.indexOf(c) >= 0;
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
