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

    public String describe() {
        if (isOneSided()) {
            return "only one has the " + part.singular() + " " + quoted(asked + found);
        }
        if (fit == Fit.SAME) {
            boolean year = part.isOfLife() && asked.matches("-?\\d+");
            return "the same " + (year ? part.singular().replace("date ", "year ") : part.singular()) + ", " + asked;
        }
        String both = quoted(asked) + " and " + quoted(found);
        return fit.agreement() == Agreement.DIFFERS
                ? "different " + part.plural() + ", " + both
                : "unconfirmed " + part.plural() + ", " + both;
    }

    private static String quoted(String text) {
        return Cleaning.any(text, Character::isLetter) ? "“" + text + "”" : text;
    }
}
