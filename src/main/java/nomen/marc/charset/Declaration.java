package nomen.marc.charset;

import java.util.regex.Pattern;
import nomen.marc.Encoding;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selector;
import org.jspecify.annotations.Nullable;

/** What a record says its encoding is: in MARC 21's leader, or in UNIMARC's field 100. */
final class Declaration {
    private static final Pattern GENERAL_DATA = Pattern.compile("[\\d #|-]{8}.{13,}");
    private static final int AUTHORITY_SETS = 13;
    private static final int BIBLIOGRAPHIC_SETS = 26;
    private static final Encoding WINDOWS_1251 = Encoding.parse("windows-1251");

    private Declaration() {}

    /** Null if it says nothing. */
    static @Nullable Encoding of(MarcRecord record) {
        String data = generalData(record);
        if (data == null) {
            return !isMarc21(record) ? null : record.leaderAt(9) == 'a' ? Encoding.UTF8 : Encoding.MARC8;
        }
        String sets = data.substring(position(data), position(data) + 8);
        if (sets.startsWith("50") || sets.startsWith("50", 2)) {
            return Encoding.UTF8;
        }
        if (sets.startsWith("89") || sets.startsWith("89", 2)) {
            return WINDOWS_1251;
        }
        if (sets.startsWith("03") || sets.strip().equals("0103")) {
            return Encoding.ISO5426;
        }
        return sets.matches("(0[2-5]|01(?=0[2-5])).*")
                ? new Encoding("the character sets " + sets.strip(), GraphicSets.declared(sets)::decode)
                : null;
    }

    /** Whether the record says that its seven-bit letters are Cyrillic. */
    static boolean isSevenBitCyrillic(MarcRecord record) {
        String data = generalData(record);
        return data != null && data.startsWith("02", position(data));
    }

    /** A record that was converted must say so, or the next system would convert it again. */
    static MarcRecord asUnicode(MarcRecord record) {
        String data = generalData(record);
        if (data != null) {
            return new Selector("100", 'a', position(data), position(data) + 7).set(record, "50      ");
        }
        return isMarc21(record) ? Selector.parse("LDR/09").set(record, "a") : record;
    }

    private static boolean isMarc21(MarcRecord record) {
        Field general = record.first("100");
        return record.leader().length() > 9
                && (record.first("200") == null || record.first("245") != null)
                && (general == null || general.has('a'));
    }

    private static @Nullable String generalData(MarcRecord record) {
        Field field = record.first("100");
        String data = field == null ? null : field.first('a');
        return data != null && GENERAL_DATA.matcher(data).matches() ? data : null;
    }

    private static int position(String data) {
        return data.length() >= BIBLIOGRAPHIC_SETS + 8 ? BIBLIOGRAPHIC_SETS : AUTHORITY_SETS;
    }
}
