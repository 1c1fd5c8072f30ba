package nomen.identity;

import java.util.List;
import java.util.stream.Collectors;
import nomen.authority.EntityType;
import nomen.text.NameText;
import org.jspecify.annotations.Nullable;

/** A heading, or text that someone typed, divided into the parts by which identity is judged. Immutable. */
public final class Heading {
    private final NameText text;
    private final @Nullable EntityType type;
    private final boolean typed;
    private final List<Form> forms;
    private final Particulars particulars;
    private final @Nullable String language;

    Heading(
            NameText text,
            @Nullable EntityType type,
            boolean typed,
            List<Form> forms,
            Particulars particulars,
            @Nullable String language) {
        this.language = language;
        this.text = text;
        this.type = type;
        this.typed = typed;
        this.forms = forms;
        this.particulars = particulars;
    }

    public Heading with(Particulars other) {
        return new Heading(text, type, typed, forms, other, language);
    }

    /** With the language that its record codes for it, which rules out other languages' romanisations. */
    public Heading inLanguage(@Nullable String code) {
        return new Heading(text, type, typed, forms, particulars, code);
    }

    @Nullable
    String language() {
        return language;
    }

    public String text() {
        return text.display();
    }

    /** Null where whoever typed it did not say. */
    public @Nullable EntityType type() {
        return type;
    }

    public Particulars particulars() {
        return particulars;
    }

    /** Whether it has no words, and so agrees with nothing. */
    public boolean isEmpty() {
        return plain().name().isEmpty();
    }

    /** The folded words of its subdivisions; empty for none. */
    public String subdivisions() {
        return plain().subdivisions().stream()
                .flatMap(List::stream)
                .map(Term::folded)
                .collect(Collectors.joining());
    }

    /** Whether dates or a qualifier stand beside the name, on some reading of it. */
    public boolean isQualified() {
        return forms.stream().anyMatch(form -> !form.qualifiers().isEmpty());
    }

    /** The dates as the heading writes them; null if it has none. */
    public @Nullable String dates() {
        return forms.stream()
                .flatMap(form -> form.qualifiers().stream())
                .filter(qualifier -> qualifier.kind() == Qualifier.Kind.DATES)
                .map(Qualifier::text)
                .findFirst()
                .orElse(null);
    }

    /** Whether it is one word, initials, or a surname with initials, and has nothing beside that. */
    public boolean isSlight() {
        List<Term> name = plain().name();
        if (!plain().qualifiers().isEmpty() || !plain().subdivisions().isEmpty()) {
            return false;
        }
        int words = (int) name.stream().filter(term -> !term.isInitial()).count();
        if (type != null && type.isTopical()) {
            // A term is often one word, but an acronym stands for many things.
            return words == 0 || (name.size() == 1 && name.get(0).capitals());
        }
        return words < 2
                || (type == EntityType.PERSON
                        && plain().entry() > 0
                        && name.stream().skip(plain().entry()).allMatch(Term::isInitial));
    }

    boolean isTyped() {
        return typed;
    }

    /** The ways to read it, the plain one first. */
    List<Form> forms() {
        return forms;
    }

    Form plain() {
        return forms.get(0);
    }

    @Override
    public String toString() {
        return text();
    }
}
