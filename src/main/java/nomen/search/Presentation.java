package nomen.search;

import nomen.authority.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * How a reader wants records shown.
 *
 * @param script which of a record's headings to show, in ISO 15924; null for the default
 */
public record Presentation(@Nullable String script, Phrases phrases) {
    /** This, with a script to use if none was asked for. */
    Presentation orScript(String other) {
        return script == null ? new Presentation(other, phrases) : this;
    }
}
