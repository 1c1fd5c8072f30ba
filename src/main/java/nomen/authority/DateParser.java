package nomen.authority;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.Internal;
import nomen.NomenException;
import nomen.authority.date.DateWords;
import nomen.authority.date.WrittenDate;
import nomen.marc.Field;
import org.jspecify.annotations.Nullable;

/** Reads dates in the spellings of headings and coded fields. What cannot be read is unknown, never an error. */
public final class DateParser {
    private static final Pattern PLAIN = Pattern.compile("([12]\\d{3})-([12]\\d{3})?");
    private static final String AFTER_NUMBER = "(?<=[\\d?;.)\\]г] ?)";
    private static final Pattern BEFORE_CHRIST = Pattern.compile(AFTER_NUMBER
            + "(?:b\\.? ?c(?:\\.? ?e)?|av(?:ant)?\\.? ?j\\.?[- ]?c|v\\.? ?chr|v\\.? ?u\\.? ?z|pr?\\.? ?(?:n\\.? ?(?:st|e|l)|kr)|a\\.? ?(?:de )?c"
            + "|(?:до|пр|п)\\.? ?(?:н\\.? ?[эе]|хр)|π\\.? ?[χx])(?!\\p{L})");
    private static final Pattern AFTER_CHRIST = Pattern.compile(AFTER_NUMBER
            + "(?:a\\.? ?d|c\\.? ?e|ap(?:r|res)?\\.? ?j\\.?[- ]?c|n\\.? ?chr|po kr|n\\.? ?(?:st|e|l)|d\\.? ?(?:de )?c"
            + "|сл\\.? ?хр|н\\.? ?[эе]|μ\\.? ?[χx])(?!\\p{L})");
    /** The GND's "v384". */
    private static final Pattern ERA_FIRST = Pattern.compile("\\bv(\\d+)");

    private static final Pattern DAY_FIRST = Pattern.compile(
            "(?<![\\d/.]|\\d-\\d\\d-|\\d{4}-(?=\\d\\d-\\d\\d-\\d{4}-\\d\\d))(\\d\\d?)-(\\d\\d?)-(\\d{4})(?!-\\d\\d-\\d\\d(?![\\d-]))");
    private static final Pattern NAMED_MONTH =
            Pattern.compile("(?<!\\d)(\\d\\d?)-(\\p{L}{3,9})\\.?-(\\d{4}|\\d\\d)(?!\\d)");

    /** A day and month with two digits of a year, which may be in any century. */
    private static final Pattern SHORT_YEAR = Pattern.compile("(?<![\\d./-])\\d\\d?([./-])\\d\\d?\\1\\d\\d(?![\\d./])");

    /** "199?" is a decade, unless the other end shows that the years are that early. */
    private static final Pattern DECADE = Pattern.compile(
            "(?<![\\d-])(1[5-9]\\d|20\\d)\\?(?!\\s*-\\D{0,6}\\d{2,3}(?![\\d?])| ?bc)|(?<=\\d{4}-)(?:1[5-9]\\d|20\\d)\\?");

    private static final Pattern ISO_DAY = Pattern.compile("(?<!\\d)(\\d{4})-(\\d\\d)-(\\d\\d)(?!\\d)");
    /** Hyphens that stand for digits: "15--", "160-?", and "198-" with nothing after it. */
    private static final Pattern HYPHENED = Pattern.compile(
            "(?<!\\d)(\\d\\d(?=--)|(?:1\\d|20)\\d(?=-(?:[-?\\])]|\\s*$|\\s+to\\b)))(?:(?<=\\D\\d\\d|^\\d\\d)--|-)");

    private static final Pattern CENTURY =
            Pattern.compile("^\\D*([1-9]\\d?)(?:(\\.\\.|--|[Xxu?]{2}|\\d[.Xxu?](?!\\d))|(?=\\.? ?\\p{L}))");
    private static final Pattern RANGE = Pattern.compile("[-‐‑–—]|\\b(?:to|bis)\\b");
    private static final Pattern UNCERTAIN = Pattern.compile("[?~%\\[]|\\d/\\d");
    private static final int LONGEST_LIFE = 115;
    private static final Pattern ISO = Pattern.compile("\\[?(-?)(\\d{4})(?:-?(\\d\\d)(?:-?(\\d\\d))?)?(?![\\dXu]).*");
    private static final Pattern CODED = Pattern.compile("([ +-]?)(\\d{4})(\\d\\d)?(\\d\\d)?.*");

    private static final int CODED_WIDTH = 10;

    private DateParser() {}

    /**
     * Reads "1881- 1936", "0839?-0923", "11.9.1955-", "85?-42 B.C.", "d. 1497", "fl. 1226-1240" and the like. A date is
     * right or absent, so a word that is not understood leaves both unknown.
     */
    public static LifeDates heading(String text) {
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            return span(year(plain.group(1)), year(plain.group(2)));
        }
        String[] ends = RANGE.split(prepared(text), 2);
        WrittenDate first = new WrittenDate(ends[0]);
        WrittenDate last = new WrittenDate(ends.length > 1 ? ends[1] : "");
        if (!first.isUnderstood() || !last.isUnderstood()) {
            return LifeDates.UNKNOWN;
        }
        LifeDates dates = inTheirEras(first, last);
        PartialDate only = dates.birth() == null ? dates.death() : dates.birth();
        if (first.says(DateWords.Meaning.ACTIVE) || last.says(DateWords.Meaning.ACTIVE)) {
            return new LifeDates(null, null, only);
        }
        if (first.says(DateWords.Meaning.DIED)) {
            return first.hasDigits() && last.hasDigits() ? LifeDates.UNKNOWN : new LifeDates(null, only, null);
        }
        return span(dates.birth(), dates.death());
    }

    /** Folded, with each era as one word, and with no hyphen left but that between two dates. */
    private static String prepared(String text) {
        String plain = ERA_FIRST.matcher(DateWords.folded(text)).replaceAll("$1 bc");
        plain = AFTER_CHRIST
                .matcher(BEFORE_CHRIST.matcher(plain).replaceAll(" bc "))
                .replaceAll(" ad ");
        plain = SHORT_YEAR
                .matcher(DAY_FIRST
                        .matcher(NAMED_MONTH.matcher(plain).replaceAll("$1 $2 $3"))
                        .replaceAll("$1/$2/$3"))
                .replaceAll("xx");
        plain = DECADE.matcher(plain).replaceAll("$1x");
        return HYPHENED.matcher(ISO_DAY.matcher(plain).replaceAll("$1_$2_$3")).replaceAll("$1x ");
    }

    private static LifeDates inTheirEras(WrittenDate first, WrittenDate last) {
        PartialDate start = first.date();
        PartialDate end = last.date();
        boolean endsBeforeChrist = last.says(DateWords.Meaning.BEFORE_CHRIST);
        boolean startsBeforeChrist = endsBeforeChrist || first.says(DateWords.Meaning.BEFORE_CHRIST);
        if (start != null && end != null && !endsBeforeChrist && !last.says(DateWords.Meaning.AFTER_CHRIST)) {
            // Years that count down are before Christ. In "63-14" the second may be in either era.
            int years = start.year() - end.year();
            startsBeforeChrist |= start.year() < 1000
                    && years > 0
                    && years <= LONGEST_LIFE
                    && !first.says(DateWords.Meaning.AFTER_CHRIST);
            endsBeforeChrist = startsBeforeChrist && years > 0;
            end = endsBeforeChrist && start.year() + end.year() <= LONGEST_LIFE ? null : end;
        }
        return new LifeDates(
                start != null && startsBeforeChrist ? start.beforeChrist() : start,
                end != null && endsBeforeChrist ? end.beforeChrist() : end,
                null);
    }

    /** An end before the start is a slip, or is cut short as in "1914-88". */
    private static LifeDates span(@Nullable PartialDate start, @Nullable PartialDate end) {
        return new LifeDates(start, start != null && end != null && end.year() < start.year() ? null : end, null);
    }

    private static @Nullable PartialDate year(@Nullable String digits) {
        return digits == null ? null : PartialDate.of(Integer.parseInt(digits), 0, 0, false);
    }

    /** The year that starts the century in "19..", "18XX" or "20th century"; -1 if the text names none. */
    @Internal
    public static int century(String text) {
        Matcher century = CENTURY.matcher(text);
        return !century.find() ? -1 : 100 * (Integer.parseInt(century.group(1)) - (century.group(2) == null ? 1 : 0));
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
        if (number(date, 2) > WrittenDate.LAST_YEAR
                || (number(date, 3) > 12 && text.strip().matches("\\d{8}"))) {
            return null;
        }
        int year = number(date, 2) * (date.group(1).isEmpty() ? 1 : -1);
        return PartialDate.of(
                year, number(date, 3), number(date, 4), UNCERTAIN.matcher(text).find());
    }

    /** Reads UNIMARC 103: an era sign, YYYYMMDD and a doubt mark. The BnF packs both dates into the first. */
    @Internal
    public static LifeDates coded(String first, String last) {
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
    @Internal
    public static @Nullable PartialDate parts(@Nullable Field field) {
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
