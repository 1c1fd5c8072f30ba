package nomen.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A control field, which has {@code data}, or a data field, which has indicators and subfields. The tag does not
 * decide which: COMARC's 000 and 001 are data fields.
 */
public record Field(String tag, @Nullable String data, char ind1, char ind2, List<Subfield> subfields) {
    public static Field control(String tag, String data) {
        return new Field(tag, data, ' ', ' ', List.of());
    }

    public static Field of(String tag, char ind1, char ind2, List<Subfield> subfields) {
        return new Field(tag, null, ind1, ind2, subfields);
    }

    /** The first subfield with this code that is not blank. */
    public @Nullable String first(char code) {
        for (Subfield subfield : subfields) {
            if (subfield.code() == code && !subfield.value().isBlank()) {
                return subfield.value();
            }
        }
        return null;
    }

    public boolean has(char code) {
        return first(code) != null;
    }

    public List<String> all(char code) {
        return subfields.stream()
                .filter(s -> s.code() == code && !s.value().isBlank())
                .map(Subfield::value)
                .toList();
    }

    public Field with(List<Subfield> others) {
        return new Field(tag, data, ind1, ind2, others);
    }

    /** As cataloguers write it: {@code 200 #1 $aBor$bMatej}. */
    public String line() {
        StringBuilder line = new StringBuilder(tag).append(' ');
        if (data != null) {
            return line.append(data).toString();
        }
        line.append(ind1 == ' ' ? '#' : ind1).append(ind2 == ' ' ? '#' : ind2).append(' ');
        subfields.forEach(subfield -> line.append('$').append(subfield.code()).append(subfield.value()));
        return line.toString();
    }

    /** Whether the tag fits a pattern in which X stands for any character, such as {@code 9XX}. */
    public static boolean fits(String tag, String pattern) {
        for (int i = 0; i < 3; i++) {
            if (pattern.charAt(i) != 'X' && pattern.charAt(i) != tag.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    @Internal
    public Field mapText(UnaryOperator<String> change) {
        if (data != null) {
            return control(tag, change.apply(data));
        }
        List<Subfield> changed = new ArrayList<>(subfields.size());
        for (Subfield subfield : subfields) {
            changed.add(new Subfield(subfield.code(), change.apply(subfield.value())));
        }
        return with(changed);
    }
}
