package nomen.marc;

import org.jspecify.annotations.Nullable;

/** The ways in which a file can hold records. */
public enum Container {
    ISO2709,
    MARCXML,
    MRK;

    /** Tells the container from a file's first bytes; null if it is none of them. */
    static @Nullable Container detect(String head) {
        String start = head.stripLeading();
        if (start.startsWith("<")) {
            return MARCXML;
        }
        if (start.startsWith("=")) {
            return MRK;
        }
        return Iso2709Reader.START.matcher(head).find() ? ISO2709 : null;
    }
}
