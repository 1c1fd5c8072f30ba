package nomen.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nomen.authority.Note;
import nomen.authority.Phrases;
import org.jspecify.annotations.Nullable;

/** A record as text, with the symbols of IFLA's guidelines for authority and reference entries. */
final class AuthorityEntry {
    private AuthorityEntry() {}

    static String text(Brief record, Surroundings around, List<WholeRecord.Variant> variants, Phrases phrases) {
        Set<String> lines = new LinkedHashSet<>(List.of(record.heading()));
        around.otherForms().forEach(form -> lines.add("= " + form.text()));
        around.notes().stream()
                .filter(note -> note.kind() != Note.Kind.BIOGRAPHY)
                .forEach(note -> lines.add(note.text()));
        around.see().forEach(target -> lines.add(target.phrase() + " > " + target.heading()));
        variants.forEach(variant -> lines.add("< " + labelled(variant.text(), variant.relation(), phrases)));
        around.seeAlso().forEach(target -> lines.add("<< " + labelled(target.heading(), target.relation(), phrases)));
        return String.join("\n", lines);
    }

    private static String labelled(String name, @Nullable String relation, Phrases phrases) {
        return relation == null ? name : name + " (" + phrases.label(relation) + ")";
    }
}
