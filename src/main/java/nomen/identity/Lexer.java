package nomen.identity;

import java.util.ArrayList;
import java.util.List;
import nomen.identity.Term.Break;
import nomen.text.Cleaning;
import nomen.text.NameAnalyzer;
import nomen.text.NameText;
import nomen.text.Scripts;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/** Splits a heading into terms, and notes where each stands. */
final class Lexer {
    private static final String SIGNS = "+#♯♭";
    private static final String KERAIA = "΄ʹ'’´";

    /**
     * A term in its place.
     *
     * @param marked whether the record's subfields call it a qualifier
     */
    record Token(Term term, boolean bracketed, boolean marked, boolean nonSorting, int start, int end) {}

    private final Vocabulary vocabulary;
    private final String text;
    private final List<Token> tokens = new ArrayList<>(6);
    private Break pending = Break.JOINED;
    private String leadingSigns = "";
    private boolean unit;
    private boolean marked;
    private boolean nonSorting;
    private boolean inverted;
    private int brackets;

    private Lexer(Vocabulary vocabulary, String text) {
        this.vocabulary = vocabulary;
        this.text = text;
    }

    static List<Token> tokens(String marked, Vocabulary vocabulary) {
        Lexer lexer = new Lexer(vocabulary, marked);
        for (int at = 0; at < marked.length(); ) {
            int c = marked.codePointAt(at);
            at = c == '&' || NameAnalyzer.startsWord(c) ? lexer.term(at) : lexer.separator(at);
        }
        return lexer.tokens;
    }

    private int term(int start) {
        int end = endOfWord(start);
        String spelling = text.substring(start, end);
        boolean digits = Character.isDigit(text.codePointAt(start));
        if (digits && end < text.length() && Character.isLetter(text.charAt(end))) {
            int suffix = endOfWord(end);
            end = vocabulary.isOrdinal(text.substring(end, suffix)) ? suffix : end;
        }
        Word word = spelling.equals("&") ? vocabulary.ampersand() : vocabulary.word(spelling, firstWord());
        if (word.folded().isEmpty()) {
            return end;
        }
        int signsEnd = end;
        while (signsEnd < text.length() && SIGNS.indexOf(text.charAt(signsEnd)) >= 0) {
            signsEnd++;
        }
        boolean capitals =
                !digits && !Cleaning.any(spelling, Character::isLowerCase) && Character.isUpperCase(spelling.charAt(0));
        boolean stopped = next(signsEnd) == '.';
        boolean keraia = KERAIA.indexOf(next(end)) >= 0 || KERAIA.indexOf(spelling.charAt(spelling.length() - 1)) >= 0;
        int number = Numerals.value(word, keraia);
        boolean roman = capitals
                && !tokens.isEmpty()
                && (spelling.length() > 1 || !(stopped || inverted || pending == Break.STOP));
        Term term = new Term(
                word,
                pending,
                unit,
                (leadingSigns + text.substring(end, signsEnd)).replace('♯', '#'),
                capitals,
                stopped,
                number,
                number != Term.NO_NUMBER && (digits || keraia || roman));
        tokens.add(new Token(term, brackets > 0, marked, nonSorting, start, signsEnd));
        pending = Break.JOINED;
        leadingSigns = "";
        unit = false;
        return signsEnd;
    }

    private @Nullable Word firstWord() {
        return tokens.isEmpty() ? null : tokens.get(0).term().word();
    }

    /** Digits and letters are terms of their own, so that "BWV7" is "BWV 7". */
    private int endOfWord(int start) {
        int first = text.codePointAt(start);
        int end = start + Character.charCount(first);
        while (first != '&' && !Scripts.isSyllabic(first) && end < text.length()) {
            int c = text.codePointAt(end);
            if (Character.isDigit(first)
                    ? !Character.isDigit(c)
                    : Character.isDigit(c) || !NameAnalyzer.continuesWord(text, end)) {
                break;
            }
            end += Character.charCount(c);
        }
        return end;
    }

    /** The first visible character from a position; a space at the end. */
    private char next(int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) < ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : ' ';
    }

    private int separator(int at) {
        char c = text.charAt(at);
        switch (c) {
            case NameText.QUALIFIER_START, NameText.QUALIFIER_END -> marked = c == NameText.QUALIFIER_START;
            case NameText.NON_SORTING_START, NameText.NON_SORTING_END -> nonSorting = c == NameText.NON_SORTING_START;
            case NameText.SURNAME_END -> inverted = true;
            case NameText.UNIT_START -> {
                unit = true;
                inverted = false;
                brackets = 0;
            }
            case '(', '（', ')', '）' -> {
                brackets = Math.max(0, brackets + (c == '(' || c == '（' ? 1 : -1));
                pending = pending.or(Break.BRACKET);
            }
            case ',', '،', '，', '、' -> pending = pending.or(Break.COMMA);
            case ';', ':', '；', '：' -> pending = pending.or(Break.COLON);
            case '.', '。', '?', '!' -> pending = pending.or(Break.STOP);
            case '–', '—' -> pending = pending.or(Break.DASH);
            case '-', '‐', '‑' -> {
                return hyphens(at);
            }
            case '+', '#', '♯', '♭' -> leadingSigns += c;
            default -> pending = pending.or(Break.SPACE);
        }
        return at + Character.charCount(text.codePointAt(at));
    }

    /** Two hyphens start a subdivision, except in "19--" and "1940--1949". */
    private int hyphens(int start) {
        int end = start + 1;
        while (end < text.length() && text.charAt(end) == '-') {
            end++;
        }
        int digits = 0;
        while (digits < start && Character.isDigit(text.charAt(start - 1 - digits))) {
            digits++;
        }
        boolean inDate = digits > 0 && (Character.isDigit(next(end)) || (digits < 4 && !Character.isLetter(next(end))));
        if (end - start > 1 && !inDate && !tokens.isEmpty()) {
            pending = Break.SUBDIVISION;
            brackets = 0;
        } else if (pending != Break.JOINED || next(end) == ' ') {
            pending = pending.or(Break.DASH);
        }
        return end;
    }
}
