package nomen.authority;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.NomenException;
import nomen.marc.Field;
import org.jspecify.annotations.Nullable;

/** Reads dates in the spellings of headings and coded fields. What cannot be read is unknown, never an error. */
public final class DateParser {
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS;
    private static final Pattern PLAIN = Pattern.compile("(\\d{4})-(\\d{4})?");
    private static final Pattern BEFORE_CHRIST = Pattern.compile(
            "\\bB\\.? ?C|\\bav\\.? ?J|\\bv\\.? ?Chr|\\bpr\\.? ?(n\\.|Kr)|\\bp\\.? ?n\\.? ?e|\\ba\\. ?C\\b|(до|пр\\.?|п\\.) ?н\\.? ?[эе]|пр\\.? ?Хр|\\bv\\d",
            FLAGS);
    private static final Pattern AFTER_CHRIST =
            Pattern.compile("\\bA\\.? ?D\\b|\\bap(r)?\\.? ?J|\\bn\\.? ?Chr|\\bpo Kr|сл\\.? ?Хр", FLAGS);
    private static final Pattern ACTIVE = Pattern.compile("\\b(fl|active|flourished|actif|tätig|wirkte)\\b", FLAGS);
    private static final Pattern DIED = Pattern.compile("^\\W*(\\b(d|died|gest|m|mort|u|umrl|ум)\\b|†|\\+)", FLAGS);
    private static final Pattern UNCERTAIN = Pattern.compile(
            "[?~%\\[]|\\b(ca?|circa|approximately|approx|um|env|vers|ok|or|ou|oder|ali|ок|или)\\b|\\d/\\d", FLAGS);
    private static final Pattern CENTURY =
            Pattern.compile("cent|siècle|\\bJh|\\bst(ol)?\\b|\\bв\\b|век|\\d(st|nd|rd|th|e)\\b", FLAGS);
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d{1,2})\\. ?(\\d{1,2})\\. ?(\\d{3,4})");
    private static final Pattern YEAR =
            Pattern.compile("(?<![\\d.])(\\d{1,4})(?![\\dXxu]|\\.\\.|\\?\\?|--)|(?<=\\p{L}\\.)(\\d{3,4})");
    private static final Pattern MONTH_AFTER =
            Pattern.compile("\\d{3,4},? \\(?([A-Z][a-z]{2})[a-z]*\\.?(?: (\\d{1,2})\\b)?");
    private static final Pattern RANGE_DASH = Pattern.compile("(?<!J\\.|J)(?<!\\d\\d-)[-‐–—]");
    private static final Pattern ISO =
            Pattern.compile("\\[?(?:\\.\\.)?(-?)(\\d{4})(?:-?(\\d\\d)(?:-?(\\d\\d))?)?(?![\\dXu]).*");
    private static final Pattern CODED = Pattern.compile("([ +-]?)(\\d{4})(\\d\\d)?(\\d\\d)?.*");
    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
    private static final int CODED_WIDTH = 10;

    private DateParser() {}

    /** Reads "1881- 1936", "0839?-0923", "11.9.1955-", "85?-42 B.C.", "d. 1497", "fl. 1226-1240" and the like. */
    public static LifeDates heading(String text) {
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            return new LifeDates(year(plain.group(1)), year(plain.group(2)), null);
        }
        if (CENTURY.matcher(text).find()) {
            return LifeDates.UNKNOWN;
        }
        String[] sides = RANGE_DASH.split(text.replaceAll("\\b(\\d\\d)--", "$1.."), 2);
        String last = sides.length > 1 ? sides[1] : "";
        PartialDate first = side(sides[0]);
        PartialDate second = side(last);
        boolean endsBeforeChrist = BEFORE_CHRIST.matcher(last).find()
                && !AFTER_CHRIST.matcher(last).find();
        if (first != null
                && (endsBeforeChrist || BEFORE_CHRIST.matcher(sides[0]).find())) {
            first = first.beforeChrist();
        }
        if (second != null && endsBeforeChrist) {
            second = second.beforeChrist();
        }
        if (ACTIVE.matcher(text).find()) {
            return new LifeDates(null, null, first == null ? second : first);
        }
        if (sides.length == 1 && DIED.matcher(text).find()) {
            return new LifeDates(null, first, null);
        }
        if (first != null && second != null && second.year() < first.year()) {
            second = null;
        }
        return new LifeDates(first, second, null);
    }

    private static @Nullable PartialDate year(@Nullable String digits) {
        return digits == null || digits.equals("0000") ? null : PartialDate.of(Integer.parseInt(digits), 0, 0, false);
    }

    private static @Nullable PartialDate side(String text) {
        // The C of "B.C." is no "circa".
        boolean uncertain = UNCERTAIN
                .matcher(text.replaceAll("(?i)\\b[BJa]\\.[ -]?C\\b", ""))
                .find();
        Matcher full = DAY_FIRST.matcher(text);
        if (full.find()) {
            return PartialDate.of(number(full, 3), number(full, 2), number(full, 1), uncertain);
        }
        // "198." is a decade, but "1980." ends a sentence.
        Matcher year = YEAR.matcher(text.replaceAll("\\b([12]\\d\\d)\\.(?!\\d)", "$1X")
                .replaceAll("\\b\\d\\d\\.(\\d\\d\\.)?(?=\\d{4})", ""));
        if (!year.find() || number(year, 1) + number(year, 2) == 0) {
            return null;
        }
        Matcher month = MONTH_AFTER.matcher(text);
        int position = month.find() ? MONTHS.indexOf(month.group(1)) : -1;
        return PartialDate.of(
                number(year, 1) + number(year, 2),
                position < 0 ? 0 : position / 3 + 1,
                position < 0 ? 0 : number(month, 2),
                uncertain);
    }

    /** Reads one date that a user gave, in ISO 8601 or as a heading would have it. Fails if it is neither. */
    public static PartialDate single(String text) {
        PartialDate date = text.strip().matches("-?\\d{4}(-\\d\\d(-\\d\\d|T.*)*)?")
                ? iso(text)
                : heading(text).birth();
        if (date == null) {
            throw new NomenException("'" + text + "' is not a date, such as 1914 or 1914-12-14");
        }
        return date;
    }

    /** Reads ISO 8601 and EDTF, as in MARC 21 046. */
    public static @Nullable PartialDate iso(String text) {
        Matcher date = ISO.matcher(text.strip());
        if (!date.matches()) {
            return null;
        }
        int year = number(date, 2) * (date.group(1).isEmpty() ? 1 : -1);
        return PartialDate.of(
                year, number(date, 3), number(date, 4), UNCERTAIN.matcher(text).find());
    }

    /** Reads UNIMARC 103: an era sign, YYYYMMDD and a doubt mark. The BnF packs both dates into the first. */
    static LifeDates coded(String first, String last) {
        boolean packed = last.isBlank() && first.length() > CODED_WIDTH;
        return new LifeDates(
                coded(packed ? first.substring(0, CODED_WIDTH) : first),
                coded(packed ? first.substring(CODED_WIDTH) : last),
                null);
    }

    private static @Nullable PartialDate coded(String text) {
        Matcher date = CODED.matcher(text.stripTrailing());
        if (!date.matches() || number(date, 2) == 0) {
            return null;
        }
        PartialDate read = PartialDate.of(number(date, 2), number(date, 3), number(date, 4), text.contains("?"));
        return date.group(1).equals("-") ? read.beforeChrist() : read;
    }

    /** Reads COMARC 190 or 191, whose indicators are 0 for an uncertain date and for one before Christ. */
    static @Nullable PartialDate parts(@Nullable Field field) {
        if (field == null || digits(field.first('a')) == 0) {
            return null;
        }
        PartialDate read = PartialDate.of(
                digits(field.first('a')), digits(field.first('b')), digits(field.first('c')), field.ind1() == '0');
        return field.ind2() == '0' ? read.beforeChrist() : read;
    }

    private static int digits(@Nullable String text) {
        return text != null && text.strip().matches("[0-9]{1,4}") ? Integer.parseInt(text.strip()) : 0;
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
