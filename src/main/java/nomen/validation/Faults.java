package nomen.validation;

import org.jspecify.annotations.Nullable;

/** Receives what is wrong with one record. */
interface Faults {
    void add(Rule rule, @Nullable String field, String message);

    /** A value as a message shows it. */
    static String quote(String value) {
        int most = 200;
        return "'"
                + (value.codePointCount(0, value.length()) > most
                        ? value.substring(0, value.offsetByCodePoints(0, most)) + "..."
                        : value)
                + "'";
    }
}
