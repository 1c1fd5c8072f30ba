package nomen.authority;

import java.util.Set;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The thesaurus to which a heading belongs, and what it may be used for.
 *
 * @param subdivision the heading's tag, if it is only a subdivision of other headings; else null
 */
@Internal
public record HeadingUse(
        @Nullable String thesaurus,
        Set<Purpose> barred,
        @Nullable String subdivision) {
    public static final HeadingUse ANY = new HeadingUse(null, Set.of(), null);

    /** What a heading is to a bibliographic record. */
    public enum Purpose {
        /** A main or added entry. */
        NAME,
        SUBJECT,
        SERIES
    }

    public boolean allows(Purpose purpose) {
        return subdivision == null && !barred.contains(purpose);
    }
}
