package nomen.identity;

import nomen.text.Cleaning;

/**
 * How two headings fit in one part.
 *
 * @param asked what the asker has there; empty for nothing
 * @param found what the record has there; empty for nothing
 */
public record Reason(Part part, Fit fit, String asked, String found) {
    /** Whether only one of the two has the part. */
    public boolean isOneSided() {
        return asked.isEmpty() != found.isEmpty();
    }

    /** A value as a message shows it: words in quotation marks, and figures bare. */
    public static String quoted(String value) {
        return Cleaning.any(value, Character::isLetter) ? "“" + value + "”" : value;
    }
}
