package nomen.authority;

import java.util.List;
import nomen.marc.Field;
import nomen.text.NameText;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/**
 * One name in a record: its heading, or a variant, related, parallel or former name.
 *
 * @param language the name's own language, as the record codes it
 * @param impliedLanguage the same, or else the language that its script code implies
 * @param field where it was read; null for a former heading, which is only a string
 */
public record AccessPoint(
        Role role,
        EntityType type,
        NameText name,
        List<NamePart> parts,
        @Nullable String language,
        @Nullable String impliedLanguage,
        Tracing tracing,
        @Nullable Field field) {

    /**
     * What the control subfields say.
     *
     * @param relation what this name is to the record
     * @param phrase the record's own words for that
     * @param suppressed whether no reference is generated from this name
     * @param numbers numbers of the record that has this name as its heading
     */
    public record Tracing(
            @Nullable String relation, @Nullable String phrase, boolean suppressed, List<String> numbers) {
        static final Tracing NONE = new Tracing(null, null, false, List.of());
    }

    public String text() {
        return name.display();
    }

    public String script() {
        return Scripts.of(name.marked());
    }

    public Link link() {
        return new Link(tracing.numbers(), text(), name, type);
    }

    /** The first part of a kind, without marks. */
    public @Nullable String part(NamePart.Kind kind) {
        for (NamePart part : parts) {
            if (part.kind() == kind) {
                return new NameText(part.text()).display();
            }
        }
        return null;
    }
}
