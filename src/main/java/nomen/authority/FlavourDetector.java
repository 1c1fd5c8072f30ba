package nomen.authority;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import java.util.regex.Pattern;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** Tells a record's flavour from its fields. Leaders and namespaces are too often wrong to decide alone. */
public final class FlavourDetector {
    private static final Set<String> MARC21_HEADINGS =
            Set.of("100", "110", "111", "130", "147", "148", "150", "151", "155", "162", "180", "181", "182", "185");
    private static final Pattern GENERAL_DATA = Pattern.compile("[\\d #|-]{8}.{5,}");

    private FlavourDetector() {}

    /** Fails for a bibliographic record and for other dialects of MARC. */
    public static Flavour detect(MarcRecord record) {
        if (isBibliographic(record)) {
            throw bibliographic();
        }
        if (isComarc(record)) {
            return Flavour.COMARC;
        }
        Field heading = null;
        for (Field field : record.fields()) {
            if (field.tag().charAt(0) == '2' && !field.tag().equals("260")) {
                return Flavour.UNIMARC;
            }
            if (heading == null && MARC21_HEADINGS.contains(field.tag())) {
                heading = field;
            }
        }
        if (heading != null && isGeneralData(heading)) {
            return Flavour.UNIMARC;
        }
        if (isIntermarc(record, heading)) {
            throw new UnusableRecordException(
                    "this is another MARC dialect (it looks like INTERMARC); export it as UNIMARC/A or MARC 21");
        }
        return heading == null && "xy".indexOf(record.leaderAt(6)) >= 0 ? Flavour.UNIMARC : Flavour.MARC21;
    }

    static UnusableRecordException bibliographic() {
        return new UnusableRecordException("this is a bibliographic record, not an authority record");
    }

    /** COMARC has data fields where the others have control fields, and subfields for its general data. */
    public static boolean isComarc(MarcRecord record) {
        for (Field field : record.fields()) {
            boolean identifies = field.tag().equals("000") || field.tag().equals("001");
            if (identifies && field.data() == null) {
                return true;
            }
            if (field.tag().equals("100") && !field.has('a') && (field.has('b') || field.has('c') || field.has('g'))) {
                return true;
            }
        }
        return false;
    }

    public static boolean isBibliographic(MarcRecord record) {
        Field label = record.first("001");
        String coded = label == null ? null : label.first('b');
        char type = coded == null ? record.leaderAt(6) : coded.charAt(0);
        if ("xyz".indexOf(type) >= 0) {
            return false;
        }
        Field title = record.first("200");
        boolean described = record.first("245") != null
                || (title != null
                        && (record.first("210") != null || record.first("214") != null || record.first("215") != null));
        boolean typed =
                "abcdefgijklmoprt".indexOf(type) >= 0 && (coded != null || "abcdims".indexOf(record.leaderAt(7)) >= 0);
        return described || (typed && title != null);
    }

    private static boolean isGeneralData(Field field) {
        return field.tag().equals("100")
                && GENERAL_DATA
                        .matcher(requireNonNullElse(field.first('a'), ""))
                        .matches();
    }

    /** INTERMARC codes every heading in $w, keeps forenames in $m, and has titles in 141 to 145. */
    private static boolean isIntermarc(MarcRecord record, @Nullable Field heading) {
        if (heading == null) {
            return record.fields().stream()
                    .anyMatch(field -> field.tag().charAt(0) == '1'
                            && requireNonNullElse(field.first('w'), "").length() >= 8);
        }
        return requireNonNullElse(heading.first('w'), "").length() >= 8
                || (heading.tag().equals("100") && heading.has('m') && !heading.has('t'));
    }
}
