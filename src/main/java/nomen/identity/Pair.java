package nomen.identity;

import java.util.List;
import nomen.authority.EntityType;
import nomen.identity.Spellings.Latitude;
import org.jspecify.annotations.Nullable;

/** Two headings under comparison, and what follows from their kinds. */
record Pair(Heading asked, Heading found, Spellings spellings) {
    /** The record's type, or else the asker's. */
    @Nullable
    EntityType type() {
        return found.type() == null ? asked.type() : found.type();
    }

    /** Whether the names have an entry element and forenames. */
    boolean isPersonal() {
        return isOf(EntityType.PERSON) || isOf(EntityType.FAMILY);
    }

    boolean isAgent() {
        EntityType type = type();
        return type != null && type.isAgent();
    }

    boolean isTopical() {
        return isOf(EntityType.TOPIC) || isOf(EntityType.GENRE);
    }

    boolean isOf(EntityType type) {
        return asked.type() == type || found.type() == type;
    }

    /** Whether someone typed either, and so need not have punctuated it. */
    boolean isTyped() {
        return asked.isTyped() || found.isTyped();
    }

    Vocabulary vocabulary() {
        return spellings.vocabulary();
    }

    /** Null unless the terms are one name. */
    @Nullable
    Alignment align(List<Term> own, List<Term> theirs) {
        if (isTopical()) {
            return alignTerms(own, theirs);
        }
        Alignment alignment = Alignment.of(spellings, own, theirs, Latitude.NAME, isPersonal());
        return alignment != null || !(looksRomanised(asked) || looksRomanised(found))
                ? alignment
                : Alignment.of(spellings, own, theirs, Latitude.ROMANISED, isPersonal());
    }

    /** Null unless the terms are the same words of a language. */
    @Nullable
    Alignment alignTerms(List<Term> own, List<Term> theirs) {
        return Alignment.of(spellings, own, theirs, Latitude.TERM, false);
    }

    private boolean looksRomanised(Heading heading) {
        return heading.plain().name().stream().anyMatch(term -> vocabulary().looksRomanised(term.word()));
    }

    /** A reason that quotes both headings. */
    Reason reason(Part part, Fit fit) {
        return new Reason(part, fit, asked.text(), found.text());
    }
}
