package nomen.text;

import java.util.ArrayList;
import java.util.List;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/** A name or query as words, with what is known of each. Words beyond the first 64 are left out. Not thread-safe. */
public final class Name {
    public static final int MAX_WORDS = Long.SIZE;

    private static final int MAX_NAME_SYLLABLES = 7;
    private static final int MAX_RUN = 11;

    private final List<Word> words;
    private final Marks marks;
    private final NameAnalyzer analyzer;
    private @Nullable List<Span> spans;

    /**
     * Sets of words, one bit each.
     *
     * @param qualifiers dates, additions, words in parentheses
     * @param nonSorting words that filing ignores
     * @param surname the surname of an inverted name
     * @param joined words with no space before them: after a hyphen or full stop, or syllables in a row
     * @param stopped words of a query that a full stop follows
     */
    @Internal
    public record Marks(long qualifiers, long nonSorting, long surname, long joined, long stopped) {}

    /** Another way to write the words {@code from} to {@code to}, both included, as one word. */
    public record Span(int from, int to, Word word) {
        public long bits() {
            return (-1L >>> (Long.SIZE - 1 - to)) & (-1L << from);
        }
    }

    @Internal
    public Name(List<Word> words, Marks marks, NameAnalyzer analyzer) {
        this.words = words;
        this.marks = marks;
        this.analyzer = analyzer;
    }

    public List<Word> words() {
        return words;
    }

    public Transliteration transliteration() {
        return analyzer.transliteration();
    }

    public int size() {
        return words.size();
    }

    public Word word(int position) {
        return words.get(position);
    }

    public boolean isQualifier(int position) {
        return has(marks.qualifiers(), position);
    }

    public boolean isNonSorting(int position) {
        return has(marks.nonSorting(), position);
    }

    public boolean isSurname(int position) {
        return has(marks.surname(), position);
    }

    public boolean isJoined(int position) {
        return position < size() && has(marks.joined(), position);
    }

    /** Whether a word of a query was typed as an abbreviation, and so is the start of a word. */
    @Internal
    public boolean isAbbreviated(int position) {
        return word(position).isInitial()
                || (has(marks.stopped(), position) && !word(position).isNumber());
    }

    /** Whether a name may well lack this word of a query: a small word, or a title before the name. */
    @Internal
    public boolean isDispensable(int position) {
        Word word = word(position);
        if (size() < 2 || (isSurname(position) && Long.bitCount(marks.surname()) == 1)) {
            return false;
        }
        return (word.isSmall() && !has(marks.stopped(), position))
                || (word.isTitle()
                        && position < size() - 1
                        && (position == 0 || word(position - 1).isTitle()));
    }

    public boolean hasSurname() {
        return marks.surname() != 0;
    }

    /** Whether the word belongs to the name proper: a query that leaves it out is not the whole name. */
    public boolean isEssential(int position) {
        return !isQualifier(position) && !isNonSorting(position);
    }

    public int essentialCount() {
        return size() - Long.bitCount(marks.qualifiers() | marks.nonSorting());
    }

    /** The position of the word under which the name is filed. */
    public int lead() {
        int lead = Long.numberOfTrailingZeros(~(marks.qualifiers() | marks.nonSorting()));
        return lead < size() ? lead : 0;
    }

    /** Whether an earlier word has the same first letter as this one. */
    public boolean alliterates(int position) {
        for (int i = 0; i < position; i++) {
            if (word(i).folded().charAt(0) == word(position).folded().charAt(0) && !word(i).isNumber()) {
                return true;
            }
        }
        return false;
    }

    /** The folded words in order, qualifiers included: equal for two ways of punctuating one heading. */
    public String normalised() {
        StringBuilder text = new StringBuilder();
        for (Word word : words) {
            text.append(text.isEmpty() ? "" : " ").append(word.folded());
        }
        return text.toString();
    }

    /**
     * The other ways in which people divide this name into words: "Yong-sam", "I.Z.U.M.", "De la Cruz" and 泽东 as
     * one word, and "d'Alembert" without its article.
     */
    public List<Span> spans() {
        if (spans == null) {
            List<Span> found = new ArrayList<>(0);
            for (int from = 0; from < size(); from++) {
                Word bare = analyzer.withoutArticle(word(from));
                if (bare != null) {
                    found.add(new Span(from, from, bare));
                }
                int to = from;
                while (to + 1 < size() && bindsToNext(to)) {
                    to++;
                }
                if (to > from
                        && (from == 0 || !bindsToNext(from - 1) || !word(from).isInitial())) {
                    addJoined(from, to, found);
                }
            }
            spans = found;
        }
        return spans;
    }

    /** Of the words that may be joined from a position on: names in Han characters and Hangul have two or three syllables. */
    private void addJoined(int from, int to, List<Span> found) {
        String script = word(from).script();
        if (!Scripts.isUnspaced(script)) {
            found.add(join(from, to));
            return;
        }
        int run = endOfRun(from);
        boolean starts = from == 0 || endOfRun(from - 1) < from;
        boolean ofName = to < MAX_NAME_SYLLABLES && script.equals(Scripts.HAN);
        for (int end = from + 1; end <= Math.min(to, from + MAX_RUN); end++) {
            if (end == from + 1
                    || (end == from + 2 && ofName)
                    || (end == run && starts && !script.equals(Scripts.HAN))) {
                found.add(join(from, end));
            }
        }
    }

    /** The last of the words that are written on from this one, with no space, in an unspaced script. */
    private int endOfRun(int from) {
        int end = from;
        while (isJoined(end + 1)
                && Scripts.isUnspaced(word(from).script())
                && word(end + 1).script().equals(word(from).script())) {
            end++;
        }
        return end;
    }

    /** With each run of Hangul or Thai as one word, which is how a foreign name in them is meant. Itself if it has none. */
    @Internal
    public Name withWholeRuns() {
        List<Word> joined = new ArrayList<>();
        long qualifiers = 0;
        long surname = 0;
        for (int from = 0, to; from < size(); from = to + 1) {
            to = word(from).script().equals(Scripts.HAN) ? from : Math.min(endOfRun(from), from + MAX_RUN);
            qualifiers |= isQualifier(from) ? 1L << joined.size() : 0;
            surname |= isSurname(from) ? 1L << joined.size() : 0;
            joined.add(from == to ? word(from) : join(from, to).word());
        }
        return joined.size() == size() ? this : new Name(joined, new Marks(qualifiers, 0, surname, 0, 0), analyzer);
    }

    private boolean bindsToNext(int position) {
        Word word = word(position);
        Word next = word(position + 1);
        if (word.isNumber() || !word.script().equals(next.script()) || isSurname(position) != isSurname(position + 1)) {
            return Scripts.isUnspaced(word.script()) && word.script().equals(next.script());
        }
        if (word.isInitial() && next.isInitial()) {
            return true;
        }
        return word.isParticle()
                || Scripts.isUnspaced(word.script())
                || (isJoined(position + 1) && !word.isInitial() && !next.isInitial());
    }

    /** The words {@code from} to {@code to} written as one. */
    public Span join(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i <= to; i++) {
            text.append(word(i).text());
        }
        return new Span(from, to, analyzer.word(text.toString()));
    }

    private static boolean has(long set, int position) {
        return (set >>> position & 1) != 0;
    }
}
