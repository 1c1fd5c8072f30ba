package nomen.identity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What two headings have in common and what sets them apart. A name that simply agrees gives no reason. */
public record Comparison(List<Reason> reasons) {
    /** The closer first: by the name's worst part, then by the worst part of all, then by how many do not fit. */
    public static final Comparator<Comparison> CLOSEST = Comparator.<Comparison, Boolean>comparing(
                    comparison -> comparison.ofName().fit() == Fit.DIFFERS)
            .thenComparing(Comparison::fit)
            .thenComparingInt(Comparison::misfits);

    public Agreement agreement() {
        return fit().agreement();
    }

    public boolean agrees() {
        return agreement() == Agreement.AGREES;
    }

    /** Whether it agrees, and the asker left out nothing but accents. */
    public boolean agreesInFull() {
        return agrees() && omitted().isEmpty();
    }

    /** The dates, qualifiers and Han characters that only the record has. */
    public List<Reason> omitted() {
        return only(reason -> reason.fit() == Fit.OMITTED && reason.part() != Part.ACCENTS).reasons;
    }

    /** The worst fit of any part. */
    public Fit fit() {
        Fit worst = Fit.SAME;
        for (Reason reason : reasons) {
            worst = reason.fit().compareTo(worst) > 0 ? reason.fit() : worst;
        }
        return worst;
    }

    /** The first reason that fits worst; null if every part is the same. */
    public @Nullable Reason decisive() {
        Fit worst = fit();
        return worst == Fit.SAME
                ? null
                : only(reason -> reason.fit() == worst).reasons.get(0);
    }

    public boolean has(Part part) {
        return !only(reason -> reason.part() == part).reasons.isEmpty();
    }

    public boolean has(Part part, Fit fit) {
        return !only(reason -> reason.part() == part && reason.fit() == fit)
                .reasons
                .isEmpty();
    }

    /** The comparison of the names proper. */
    public Comparison ofName() {
        return only(reason -> reason.part().isOfName());
    }

    public Comparison only(Predicate<Reason> wanted) {
        List<Reason> kept = new ArrayList<>(0);
        for (Reason reason : reasons) {
            if (wanted.test(reason)) {
                kept.add(reason);
            }
        }
        return new Comparison(kept);
    }

    private int misfits() {
        int sum = 0;
        for (Reason reason : reasons) {
            sum += reason.fit() == Fit.SAME ? 0 : reason.fit().agreement() == Agreement.AGREES ? 1 : 3;
        }
        return sum;
    }
}
