package nomen.search;

import java.util.List;
import nomen.authority.Note;
import org.jspecify.annotations.Nullable;

/**
 * What stands around a heading in a catalogue.
 *
 * @param seeAlso the first {@value #MAX_SEE_ALSO} of {@code seeAlsoCount}
 */
public record Surroundings(
        List<OtherForm> otherForms, List<Target> see, List<Target> seeAlso, int seeAlsoCount, List<Note> notes) {
    public static final int MAX_SEE_ALSO = 50;

    /** Another 2XX, or a 7XX with the id of its own record. */
    public record OtherForm(
            String text,
            String script,
            @Nullable String language,
            @Nullable String id) {}
}
