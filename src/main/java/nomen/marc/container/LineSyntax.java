package nomen.marc.container;

import java.util.ArrayList;
import java.util.List;
import nomen.marc.DamagedRecordException;
import nomen.marc.MarcRecord;
import nomen.marc.Subfield;
import org.jspecify.annotations.Nullable;

/** One of the formats with a field to a line. Lines are undecoded: each character is a byte. */
interface LineSyntax {
    /** Whether this line begins another record than the one that began with {@code first}. */
    boolean startsRecord(String line, String first);

    default boolean endsAtBlankLine() {
        return true;
    }

    /** Null if the lines are only comments. */
    @Nullable
    MarcRecord parse(List<String> lines);

    /** Replaces the format's escapes in a decoded record. */
    default MarcRecord unescape(MarcRecord record) {
        return record;
    }

    String write(MarcRecord record, long ordinal);

    /** Splits text that starts with a delimiter into subfields. */
    static List<Subfield> subfields(String text, String delimiter) {
        List<Subfield> subfields = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            int code = at + delimiter.length();
            int next = text.indexOf(delimiter, code);
            at = next < 0 ? text.length() : next;
            if (code < at) {
                subfields.add(new Subfield(text.charAt(code), text.substring(code + 1, at)));
            }
        }
        return subfields;
    }

    static DamagedRecordException notAField(String line) {
        String start = line.substring(0, Math.min(30, line.length())).replaceAll("[^ -~]", "?");
        return new DamagedRecordException("this line is not a field: '" + start + "'");
    }
}
