package nomen.identity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.authority.EntityType;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/** Compares what stands beside two names: their numbers, dates, qualifiers and subdivisions. */
final class QualifierComparison {
    /** Catalogues name a place in their own language, so two names of one place may be this far apart. */
    private static final int PLACE_SPELLING = 70;

    private static final int SHARED_START = 4;

    private final Pair pair;
    private final Form asked;
    private final Form found;
    private final List<Reason> reasons;

    private QualifierComparison(Pair pair, Form asked, Form found, List<Reason> reasons) {
        this.pair = pair;
        this.asked = asked;
        this.found = found;
        this.reasons = reasons;
    }

    static void compare(Pair pair, Form asked, Form found, List<Reason> reasons) {
        QualifierComparison comparison = new QualifierComparison(pair, asked, found, reasons);
        comparison.subdivisions();
        if (pair.isOf(EntityType.PERSON)) {
            DateComparison.compare(pair, dates(asked, true), dates(found, true), reasons);
        }
        if (!asked.qualifiers().isEmpty() || !found.qualifiers().isEmpty()) {
            comparison.qualifiers();
        }
    }

    private void qualifiers() {
        if (!pair.isAgent() && haveOtherNumbers()) {
            reasons.add(pair.reason(Part.NUMBER, Fit.DIFFERS));
        }
        numbers(Part.NUMBER, qualifier -> qualifier.kind() == Qualifier.Kind.NUMBER);
        Predicate<Qualifier> words = qualifier -> qualifier.kind() == Qualifier.Kind.WORDS;
        if (pair.isOf(EntityType.PERSON)) {
            Predicate<Qualifier> generation = qualifier -> generation(qualifier) != null;
            generations(select(asked, generation), select(found, generation));
            words(words.and(generation.negate()));
            return;
        }
        boolean authored = pair.isOf(EntityType.WORK);
        if (authored) {
            DateComparison.compare(pair, dates(asked, false), dates(found, false), reasons);
        }
        numbers(Part.YEAR, qualifier -> qualifier.kind() == Qualifier.Kind.DATES && !(authored && qualifier.inner()));
        words(words.and(Qualifier::inner));
        words(words.and(qualifier -> !qualifier.inner()));
    }

    /** In a title, a number that looks like a year may be none: "BWV 1007" is not "BWV 7". */
    private boolean haveOtherNumbers() {
        Predicate<Qualifier> ofName = qualifier -> qualifier.kind() != Qualifier.Kind.WORDS && !qualifier.optional();
        List<Integer> one = numbers(select(asked, ofName));
        List<Integer> other = numbers(select(found, ofName));
        return !one.isEmpty() && !other.isEmpty() && Collections.disjoint(one, other);
    }

    /** A person's dates, or those of a work's author. */
    private static List<Qualifier> dates(Form form, boolean anywhere) {
        return select(form, qualifier -> qualifier.kind() == Qualifier.Kind.DATES && (anywhere || qualifier.inner()));
    }

    private static List<Qualifier> select(Form form, Predicate<Qualifier> wanted) {
        return form.qualifiers().isEmpty()
                ? List.of()
                : form.qualifiers().stream().filter(wanted).toList();
    }

    private void subdivisions() {
        List<List<Term>> own = asked.subdivisions();
        List<List<Term>> theirs = found.subdivisions();
        for (int i = 0; i < Math.max(own.size(), theirs.size()); i++) {
            Alignment alignment =
                    i < own.size() && i < theirs.size() ? pair.alignTerms(own.get(i), theirs.get(i)) : null;
            if (alignment == null) {
                reasons.add(new Reason(
                        Part.SUBDIVISION,
                        Fit.DIFFERS,
                        i < own.size() ? Term.text(own.get(i)) : "",
                        i < theirs.size() ? Term.text(theirs.get(i)) : ""));
                return;
            }
            reasons.addAll(alignment.reasons());
        }
    }

    private void numbers(Part part, Predicate<Qualifier> wanted) {
        List<Qualifier> own = select(asked, wanted);
        List<Qualifier> theirs = select(found, wanted);
        List<Integer> one = numbers(own);
        List<Integer> other = numbers(theirs);
        if (one.equals(other)) {
            // A number or year that is part of both names confirms nothing.
            if (Stream.concat(own.stream(), theirs.stream()).anyMatch(Qualifier::optional)) {
                reasons.add(new Reason(part, Fit.SAME, text(own), text(theirs)));
            }
            return;
        }
        boolean omitted = startsWith(other, one);
        Fit fit = omitted && part == Part.YEAR && theirs.stream().allMatch(Qualifier::optional)
                ? Fit.OMITTED
                : omitted || startsWith(one, other) ? Fit.UNCONFIRMED : Fit.DIFFERS;
        reasons.add(new Reason(part, fit, text(own), text(theirs)));
    }

    static List<Integer> numbers(List<Qualifier> qualifiers) {
        return qualifiers.stream()
                .flatMap(qualifier -> qualifier.numbers().stream())
                .toList();
    }

    private static boolean startsWith(List<Integer> numbers, List<Integer> start) {
        return numbers.size() >= start.size()
                && numbers.subList(0, start.size()).equals(start);
    }

    private @Nullable String generation(Qualifier qualifier) {
        // On its own, "st." is no ordinal.
        List<Word> words = qualifier.terms().size() == 1
                ? List.of(qualifier.terms().get(0).word())
                : qualifier.kind() == Qualifier.Kind.WORDS
                        ? BodyName.telling(qualifier.terms(), pair.vocabulary())
                        : List.of();
        return words.size() == 1 ? pair.vocabulary().generation(words.get(0)) : null;
    }

    private void generations(List<Qualifier> own, List<Qualifier> theirs) {
        if (!own.isEmpty() || !theirs.isEmpty()) {
            Fit fit = own.isEmpty()
                    ? Fit.OMITTED
                    : theirs.isEmpty()
                            ? Fit.UNCONFIRMED
                            : Objects.equals(generation(own.get(0)), generation(theirs.get(0)))
                                    ? Fit.SAME
                                    : Fit.DIFFERS;
            reasons.add(new Reason(Part.GENERATION, fit, text(own), text(theirs)));
        }
    }

    private void words(Predicate<Qualifier> wanted) {
        List<Qualifier> own = new ArrayList<>(select(asked, wanted));
        List<Qualifier> theirs = new ArrayList<>(select(found, wanted));
        String given = text(own);
        Alignment whole = own.isEmpty() ? null : pair.align(terms(own), terms(theirs));
        if (whole != null) {
            reasons.addAll(whole.reasons());
            reasons.add(new Reason(Part.QUALIFIER, Fit.SAME, given, text(theirs)));
            return;
        }
        boolean shared = own.removeIf(qualifier -> removePartner(qualifier, theirs));
        if (own.isEmpty() && theirs.isEmpty()) {
            if (shared) {
                reasons.add(new Reason(Part.QUALIFIER, Fit.SAME, given, given));
            }
            return;
        }
        Fit fit = own.isEmpty() && theirs.stream().allMatch(Qualifier::optional)
                ? Fit.OMITTED
                : own.isEmpty() || theirs.isEmpty() || mayBeOne(own, theirs, shared) ? Fit.UNCONFIRMED : Fit.DIFFERS;
        reasons.add(new Reason(Part.QUALIFIER, fit, text(own), text(theirs)));
    }

    private boolean removePartner(Qualifier qualifier, List<Qualifier> others) {
        for (Qualifier other : others) {
            Alignment alignment = pair.align(qualifier.terms(), other.terms());
            if (alignment != null) {
                reasons.addAll(alignment.reasons());
                return others.remove(other);
            }
        }
        return false;
    }

    /** Whether two unlike qualifiers may say one thing in another language or form. */
    private boolean mayBeOne(List<Qualifier> own, List<Qualifier> theirs, boolean othersAgree) {
        List<Word> one = BodyName.telling(terms(own), pair.vocabulary());
        List<Word> other = BodyName.telling(terms(theirs), pair.vocabulary());
        if (one.isEmpty() || other.isEmpty()) {
            return true;
        }
        if (pair.isOf(EntityType.PERSON)) {
            // An occupation or rank has many names. A fuller form of the forenames has one.
            return !isFullerForm(asked, one)
                    || !isFullerForm(found, other)
                    || IntStream.range(0, Math.min(one.size(), other.size()))
                            .allMatch(i -> isAlike(one.get(i), other.get(i)));
        }
        if (!one.get(0).script().equals(other.get(0).script())) {
            return true;
        }
        // The first place is the narrowest. After it, "Italy" may be "Italie", and a county may stand for a country.
        boolean sameStart = othersAgree && !own.contains(firstWords(asked)) && !theirs.contains(firstWords(found));
        return (sameStart && pair.type() != EntityType.PLACE)
                || other.stream().anyMatch(word -> isAlike(one.get(0), word))
                || one.stream().anyMatch(word -> isAlike(other.get(0), word));
    }

    private static Qualifier firstWords(Form form) {
        return select(form, qualifier -> qualifier.kind() == Qualifier.Kind.WORDS)
                .get(0);
    }

    private static boolean isFullerForm(Form form, List<Word> words) {
        return form.entry() > 0
                && words.get(0)
                        .folded()
                        .startsWith(form.name().get(form.entry()).folded());
    }

    private boolean isAlike(Word one, Word other) {
        int cost = pair.spellings().cost(one, other);
        String first = one.folded();
        String second = other.folded();
        return cost <= 0
                || first.startsWith(second)
                || second.startsWith(first)
                || first.regionMatches(0, second, 0, cost <= PLACE_SPELLING ? SHARED_START - 1 : SHARED_START);
    }

    private static List<Term> terms(List<Qualifier> qualifiers) {
        return qualifiers.stream()
                .flatMap(qualifier -> qualifier.terms().stream())
                .toList();
    }

    static String text(List<Qualifier> qualifiers) {
        return qualifiers.stream().map(Qualifier::text).collect(Collectors.joining(", "));
    }
}
