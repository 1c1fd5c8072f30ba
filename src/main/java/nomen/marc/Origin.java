package nomen.marc;

import nomen.Codes;

/** Where a record stands in its file: its ordinal, and the byte or line at which it starts. */
public record Origin(String file, long ordinal, Unit unit, long position) {
    public enum Unit {
        BYTE,
        LINE
    }

    @Override
    public String toString() {
        return file + ", record " + ordinal + " (" + Codes.of(unit) + " " + position + ")";
    }
}
