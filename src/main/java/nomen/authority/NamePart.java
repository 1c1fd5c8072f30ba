package nomen.authority;

import nomen.Internal;

/**
 * One subfield of an access point, cleaned, with its non-sorting words marked.
 *
 * @param code the subfield's own, or a blank
 */
public record NamePart(Kind kind, String text, @Internal char code) {
    public NamePart(Kind kind, String text) {
        this(kind, text, ' ');
    }
    /** What a part is, with the punctuation that goes before it. */
    public enum Kind {
        ENTRY(". "),
        REST(", "),
        NUMERAL(" "),
        SUBDIVISION(". "),
        TITLE(". "),
        /** A musical work's medium, key or number. */
        DETAIL(", "),
        SUBJECT(" -- "),
        ADDITION(", "),
        DATES(", "),
        QUALIFIER(" ; "),
        /** A meeting's number, year and place. */
        NUMBER(" ; "),
        YEAR(" ; "),
        PLACE(" ; ");

        private final String separator;

        Kind(String separator) {
            this.separator = separator;
        }

        @Internal
        public String separator() {
            return separator;
        }

        /** Whether a query may leave it out and still give the whole name. */
        public boolean isQualifier() {
            return compareTo(ADDITION) >= 0;
        }

        @Internal
        public boolean isInParentheses() {
            return compareTo(QUALIFIER) >= 0;
        }
    }
}
