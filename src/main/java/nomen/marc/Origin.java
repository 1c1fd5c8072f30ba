package nomen.marc;

import nomen.Codes;
import nomen.Internal;

/**
 * Where a record stands in its file: its ordinal, and the byte or line at which it starts.
 *
 * @param item the identifier in the OAI-PMH header before it; empty if there is none
 */
public record Origin(String file, long ordinal, Unit unit, long position, String item) {
    public enum Unit {
        BYTE,
        LINE
    }

    @Internal
    public Origin of(String identifier) {
        return new Origin(file, ordinal, unit, position, identifier);
    }

    @Override
    public String toString() {
        return file + ", record " + ordinal + " (" + (item.isEmpty() ? Codes.of(unit) + " " + position : item) + ")";
    }
}
