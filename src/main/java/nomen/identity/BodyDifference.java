package nomen.identity;

import java.util.List;
import java.util.stream.IntStream;
import nomen.text.Word;
import nomen.text.WordComparison;

/** Says how the names of two bodies, meetings, places, works or topics differ, when they do not have the same words. */
final class BodyDifference {
    private static final int RESPELLING = 20;
    private static final int SLIP = 50;
    private static final int LONG_WORD = 7;
    /** In a shorter name, one word is too much of the whole to be a slip. */
    private static final int WORDS_AROUND_SLIP = 3;

    private static final int WORDS_AROUND_SWAP = 6;

    private final Pair pair;

    private BodyDifference(Pair pair) {
        this.pair = pair;
    }

    static List<Reason> of(Pair pair, Form asked, Form found) {
        Reason reason = new BodyDifference(pair).reason(asked, found);
        return reason.fit() == Fit.DIFFERS || Alignment.signs(asked.name()).equals(Alignment.signs(found.name()))
                ? List.of(reason)
                : List.of(reason, pair.reason(Part.SIGN, Fit.DIFFERS));
    }

    private Reason reason(Form asked, Form found) {
        if (isParent(asked, found, true) || isParent(found, asked, false)) {
            return pair.reason(Part.UNIT, Fit.DIFFERS);
        }
        BodyName one = BodyName.of(asked, pair.vocabulary());
        BodyName other = BodyName.of(found, pair.vocabulary());
        // In a topic every word counts: "Women in art" is not "Women and art".
        List<Word> own =
                pair.isTopical() ? asked.name().stream().map(Term::word).toList() : core(one, other);
        List<Word> theirs =
                pair.isTopical() ? found.name().stream().map(Term::word).toList() : core(other, one);
        if (own.size() != theirs.size() || own.isEmpty()) {
            return pair.reason(Part.NAME, Fit.DIFFERS);
        }
        int[] unlike = IntStream.range(0, own.size())
                .filter(i -> !isAlike(own.get(i), theirs.get(i)))
                .toArray();
        if (unlike.length == 0) {
            boolean respelt = IntStream.range(0, own.size()).anyMatch(i -> !isSame(own.get(i), theirs.get(i)));
            return respelt ? pair.reason(Part.SPELLING, Fit.SLIP) : pair.reason(Part.WORDING, Fit.UNCONFIRMED);
        }
        if (unlike.length == 1
                && own.size() >= WORDS_AROUND_SLIP
                && isSlip(own.get(unlike[0]), theirs.get(unlike[0]))) {
            return pair.reason(Part.LETTER, Fit.SLIP);
        }
        boolean reordered = own.stream().allMatch(word -> isAmong(word, theirs))
                && theirs.stream().allMatch(word -> isAmong(word, own));
        boolean swapped =
                reordered && own.size() >= WORDS_AROUND_SWAP && unlike.length == 2 && unlike[0] + 1 == unlike[1];
        return pair.reason(reordered ? Part.ORDER : Part.NAME, swapped ? Fit.SLIP : Fit.DIFFERS);
    }

    /** Whether the second name is the first, and then a unit or title. */
    private boolean isParent(Form parent, Form child, boolean parentAsks) {
        int size = parent.name().size();
        if (child.name().size() <= size || !child.name().get(size).startsUnit() || child.kind() == Form.Kind.RUN_ON) {
            return false;
        }
        List<Term> start = child.name().subList(0, size);
        return (parentAsks ? pair.align(parent.name(), start) : pair.align(start, parent.name())) != null;
    }

    /** Without the words that the other has only as its qualifier. */
    private List<Word> core(BodyName name, BodyName other) {
        return other.places().isEmpty()
                ? name.words()
                : name.words().stream()
                        .filter(word -> !isAmong(word, other.places()) || isAmong(word, other.words()))
                        .toList();
    }

    private boolean isAmong(Word word, List<Word> words) {
        return words.stream().anyMatch(other -> isAlike(word, other));
    }

    private boolean isSame(Word one, Word other) {
        return one.folded().equals(other.folded())
                || pair.vocabulary().otherLengths(one).stream()
                        .anyMatch(word -> word.folded().equals(other.folded()))
                || (!pair.isTopical() && pair.spellings().cost(one, other) == 0);
    }

    private boolean isAlike(Word one, Word other) {
        if (isSame(one, other)) {
            return true;
        }
        boolean comparable = !pair.isTopical()
                || (one.script().equals(other.script())
                        && one.folded().length() >= LONG_WORD
                        && other.folded().length() >= LONG_WORD);
        int cost = comparable ? pair.spellings().cost(one, other) : WordComparison.UNLIKE;
        return cost >= 0 && cost <= RESPELLING;
    }

    private boolean isSlip(Word one, Word other) {
        return Math.min(one.folded().length(), other.folded().length()) >= LONG_WORD
                && one.folded().regionMatches(0, other.folded(), 0, LONG_WORD - 2)
                && (pair.spellings().cost(one, other) <= SLIP
                        || one.folded().regionMatches(0, other.folded(), 0, LONG_WORD + 2));
    }
}
