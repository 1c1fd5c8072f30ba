package nomen.identity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import nomen.identity.Spellings.Latitude;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/** Two runs of terms that are one text, apart from spacing, abbreviations, accents, signs and script. */
final class Alignment {
    private static final int MAX_JOINED = 3;

    private final Spellings spellings;
    private final List<Term> asked;
    private final List<Term> found;
    private final Latitude latitude;
    private final boolean personal;
    private final List<Reason> reasons = new ArrayList<>(0);
    /** For each asked term, the found term that starts at the same place; -1 for none. */
    private final int[] partners;

    private int i;
    private int j;

    private Alignment(Spellings spellings, List<Term> asked, List<Term> found, Latitude latitude, boolean personal) {
        this.spellings = spellings;
        this.asked = asked;
        this.found = found;
        this.latitude = latitude;
        this.personal = personal;
        partners = new int[asked.size()];
        Arrays.fill(partners, -1);
    }

    /** Null if they are two texts. */
    static @Nullable Alignment of(
            Spellings spellings, List<Term> asked, List<Term> found, Latitude latitude, boolean personal) {
        Alignment alignment = new Alignment(spellings, asked, found, latitude, personal);
        while (alignment.i < asked.size() && alignment.j < found.size()) {
            if (!alignment.sameLetters() && !alignment.sameWord()) {
                return null;
            }
        }
        return alignment.i == asked.size() && alignment.j == found.size() ? alignment : null;
    }

    List<Reason> reasons() {
        return reasons;
    }

    /** The found term that starts where an asked one does; -1 if that is inside a word. */
    int foundAt(int askedPosition) {
        return partners[askedPosition];
    }

    int askedAt(int foundPosition) {
        for (int at = 0; at < partners.length; at++) {
            if (partners[at] == foundPosition) {
                return at;
            }
        }
        return -1;
    }

    /** Takes the fewest terms of each side that have the same letters. */
    private boolean sameLetters() {
        String one = asked.get(i).folded();
        String other = found.get(j).folded();
        int askedEnd = i + 1;
        int foundEnd = j + 1;
        while (!one.equals(other)) {
            if (other.startsWith(one) && askedEnd < asked.size()) {
                one += asked.get(askedEnd++).folded();
            } else if (one.startsWith(other) && foundEnd < found.size()) {
                other += found.get(foundEnd++).folded();
            } else {
                return false;
            }
        }
        List<Term> own = asked.subList(i, askedEnd);
        List<Term> theirs = found.subList(j, foundEnd);
        if (!mayJoin(own, theirs) || !mayJoin(theirs, own)) {
            return false;
        }
        spellings.compareAccents(joined(own), joined(theirs), reasons);
        return take(own, theirs);
    }

    /** Numbers never run together. Nor do a person's initials make a name: "Maria N." is not "Marian", nor "E. D." "Ed". */
    private boolean mayJoin(List<Term> terms, List<Term> others) {
        for (int at = 0; terms.size() > 1 && at < terms.size(); at++) {
            Term term = terms.get(at);
            boolean prefix = at == 0 && !term.stopped() && !terms.get(1).isInitial();
            if (term.isDigits()
                    || (term.numeral() && at > 0)
                    || (personal && term.isInitial() && !prefix && !areInitials(terms, others))) {
                return false;
            }
        }
        return true;
    }

    private static boolean areInitials(List<Term> terms, List<Term> others) {
        return terms.stream().allMatch(Term::isInitial)
                && others.stream()
                        .allMatch(term -> term.capitals() || term.folded().matches("[b-df-hj-np-tv-xz]+"));
    }

    /** Takes one word of each side, or one for a few, that is the same though its letters are not. */
    private boolean sameWord() {
        Term one = asked.get(i);
        Term other = found.get(j);
        if (spellings.isEquivalent(one, other) && !(personal && one.isInitial() && other.isInitial())) {
            return take(List.of(one), List.of(other));
        }
        for (int count = 1; count <= MAX_JOINED; count++) {
            if (isTransliteration(count, 1) || (count > 1 && isTransliteration(1, count))) {
                return true;
            }
        }
        return false;
    }

    private boolean isTransliteration(int askedCount, int foundCount) {
        if (i + askedCount > asked.size() || j + foundCount > found.size()) {
            return false;
        }
        List<Term> own = asked.subList(i, i + askedCount);
        List<Term> theirs = found.subList(j, j + foundCount);
        return isOneWord(own)
                && isOneWord(theirs)
                && spellings.isTransliteration(word(own), word(theirs), latitude, reasons)
                && take(own, theirs);
    }

    private static boolean isOneWord(List<Term> terms) {
        for (int at = 1; at < terms.size(); at++) {
            if (!binds(terms.get(at - 1), terms.get(at))) {
                return false;
            }
        }
        return !terms.get(0).numeral();
    }

    /** Whether another script may write two terms as one word. */
    static boolean binds(Term term, Term next) {
        return !next.numeral()
                && !term.numeral()
                && !next.isInitial()
                && (next.before() == Term.Break.JOINED
                        || (next.before() == Term.Break.SPACE && term.word().isParticle()));
    }

    private Word word(List<Term> terms) {
        return terms.size() == 1 ? terms.get(0).word() : spellings.vocabulary().word(joined(terms), null);
    }

    static String joined(List<Term> terms) {
        return terms.size() == 1
                ? terms.get(0).word().text()
                : terms.stream().map(term -> term.word().text()).collect(Collectors.joining());
    }

    private boolean take(List<Term> own, List<Term> theirs) {
        if (!signs(own).equals(signs(theirs))) {
            reasons.add(new Reason(Part.SIGN, Fit.DIFFERS, Term.text(own), Term.text(theirs)));
        }
        partners[i] = j;
        i += own.size();
        j += theirs.size();
        return true;
    }

    static String signs(List<Term> terms) {
        String signs = "";
        for (Term term : terms) {
            signs = signs.concat(term.signs());
        }
        return signs;
    }
}
