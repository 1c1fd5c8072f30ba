package nomen.marc;

import java.util.regex.Pattern;
import nomen.marc.container.Iso2709Reader;
import nomen.marc.list.NameList;
import org.jspecify.annotations.Nullable;

/** The ways in which a file can hold records. */
public enum Container {
    ISO2709,
    MARCXML,
    /** MARC-in-JSON. */
    JSON,
    /** MarcEdit's. */
    MRK,
    /** YAZ's line format. */
    LINE,
    /** Aleph sequential. */
    ALEPH,
    /** A CSV or TSV list of names. */
    LIST;

    private static final Pattern JSON_START = Pattern.compile("\\[\\s*[{\\[\\]]|\\{\\s*[\"}]");
    private static final Pattern MRK_FIELD = Pattern.compile("(?m)^[ \\t]*=(LDR|\\d{3})([ \\t]|\\xC2?\\xA0)");
    private static final Pattern ALEPH_FIELD = Pattern.compile("(?m)^\\d{9} \\w{3}.. [A-Z] ");
    private static final Pattern LINE_FIELD = Pattern.compile("(?m)^\\d{3} .. ?\\$\\w");

    /** Tells the container from a file's first bytes; null if it is none of them. */
    static @Nullable Container detect(String head) {
        String start = head.stripLeading();
        if (start.startsWith("<")) {
            return MARCXML;
        }
        if (JSON_START.matcher(start).lookingAt()) {
            return JSON;
        }
        if (head.indexOf(Iso2709Reader.FIELD_END) >= 0
                && Iso2709Reader.START.matcher(head).find()) {
            return ISO2709;
        }
        if (NameList.header(head) != null) {
            return LIST;
        }
        return MRK_FIELD.matcher(head).find()
                ? MRK
                : ALEPH_FIELD.matcher(head).find()
                        ? ALEPH
                        : LINE_FIELD.matcher(head).find() ? LINE : null;
    }
}
