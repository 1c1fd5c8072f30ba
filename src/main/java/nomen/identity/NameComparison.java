package nomen.identity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import nomen.identity.Term.Break;
import org.jspecify.annotations.Nullable;

/** Compares two names that have the same words: are they divided and ordered alike? */
final class NameComparison {
    private final Pair pair;
    private final Form asked;
    private final Form found;

    private NameComparison(Pair pair, Form asked, Form found) {
        this.pair = pair;
        this.asked = asked;
        this.found = found;
    }

    /** How they fit; null if their words are not the same in any order that the two allow. */
    static @Nullable List<Reason> compare(Pair pair, Form asked, Form found) {
        NameComparison comparison = new NameComparison(pair, asked, found);
        Alignment alignment = pair.align(asked.name(), found.name());
        List<Reason> inOrder = alignment == null ? null : comparison.divisions(alignment);
        if (!pair.isPersonal() || (inOrder != null && new Comparison(inOrder).agrees())) {
            return inOrder;
        }
        List<Reason> inverted = comparison.inDirectOrder();
        boolean closer = inverted != null
                && (inOrder == null
                        || Comparison.CLOSEST.compare(new Comparison(inverted), new Comparison(inOrder)) <= 0);
        return closer ? inverted : inOrder;
    }

    private List<Reason> divisions(Alignment alignment) {
        List<Reason> reasons = alignment.reasons();
        if (!keepsUnits(asked, found, alignment::foundAt) || !keepsUnits(found, asked, alignment::askedAt)) {
            reasons.add(pair.reason(Part.UNIT, Fit.UNCONFIRMED));
        }
        if (!pair.isPersonal() || asked.entry() + found.entry() == 0) {
            return reasons;
        }
        int partner = asked.entry() > 0 ? alignment.foundAt(asked.entry()) : alignment.askedAt(found.entry());
        if ((asked.entry() > 0 && found.entry() > 0) ? partner != found.entry() : partner < 0) {
            reasons.add(pair.reason(Part.ENTRY, partner < 0 ? Fit.DIFFERS : Fit.SLIP));
        } else if ((asked.entry() == 0 || found.entry() == 0)
                && !pair.isTyped()
                && !isSyllabic(asked)
                && !isSyllabic(found)) {
            reasons.add(pair.reason(Part.ENTRY, Fit.UNCONFIRMED));
        }
        return reasons;
    }

    private static boolean isSyllabic(Form form) {
        return form.name().get(0).word().isSyllable();
    }

    /**
     * Whether the other name is punctuated wherever this one starts a unit. Typed text need not be, unless that hides
     * something: "Washington University" is not "Washington (State). University", nor "Baker" a forename.
     */
    private boolean keepsUnits(Form form, Form other, IntUnaryOperator partners) {
        boolean hides = pair.isPersonal()
                ? form.entry() > 0
                : form.qualifiers().stream()
                                .anyMatch(qualifier -> qualifier.inner() && qualifier.kind() == Qualifier.Kind.WORDS)
                        && other.qualifiers().stream().noneMatch(Qualifier::inner);
        Break needed = pair.isTyped() && !hides ? Break.JOINED : pair.isPersonal() ? Break.BRACKET : Break.STOP;
        for (int i = 1; i < form.name().size(); i++) {
            if (form.name().get(i).startsUnit()) {
                int at = partners.applyAsInt(i);
                if (at < 0
                        || !(other.name().get(at).startsUnit()
                                || other.name().get(at).before().atLeast(needed))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Compares with forenames before surnames. A name with no comma may be in that order already. */
    private @Nullable List<Reason> inDirectOrder() {
        if (asked.kind() == Form.Kind.RUN_ON || found.kind() == Form.Kind.RUN_ON) {
            return null;
        }
        if (asked.entry() + found.entry() == 0) {
            List<Reason> reasons = pair.isTyped() && !isSyllabic(asked) ? turned(1, 0) : null;
            return reasons == null && pair.isTyped() && !isSyllabic(found) ? turned(0, 1) : reasons;
        }
        List<Reason> reasons = turned(asked.entry(), found.entry());
        if (reasons != null && asked.entry() > 0 && found.entry() > 0) {
            if (!pair.isTyped() || !movesOnlyParticles()) {
                reasons.add(pair.reason(Part.ENTRY, Fit.SLIP));
            }
        } else if (reasons != null && !pair.isTyped()) {
            reasons.add(pair.reason(Part.ENTRY, Fit.UNCONFIRMED));
        }
        return reasons;
    }

    /** Compares with so many first terms of each name moved to its end. */
    private @Nullable List<Reason> turned(int askedCount, int foundCount) {
        List<Term> one = turned(asked.name(), askedCount);
        List<Term> other = turned(found.name(), foundCount);
        Alignment alignment = pair.align(one, other);
        if (alignment == null || askedCount == one.size() || foundCount == other.size()) {
            return null;
        }
        // The surname must be a word of its own in the other name too.
        int at = askedCount > 0
                ? alignment.foundAt(one.size() - askedCount)
                : alignment.askedAt(other.size() - foundCount);
        boolean apart = at > 0 && (askedCount > 0 ? other : one).get(at).before() != Break.JOINED;
        return apart ? alignment.reasons() : null;
    }

    private static List<Term> turned(List<Term> name, int count) {
        List<Term> turned = new ArrayList<>(name);
        turned.set(0, name.get(0).after(Break.SPACE, false));
        Collections.rotate(turned, -count);
        return turned;
    }

    /** As between "van Gogh, Vincent" and "Gogh, Vincent van". */
    private boolean movesOnlyParticles() {
        Form longer = asked.entry() > found.entry() ? asked : found;
        return longer.name().stream()
                .limit(Math.abs(asked.entry() - found.entry()))
                .allMatch(term -> term.word().isParticle());
    }
}
