package nomen.authority;

import java.time.Month;
import nomen.Internal;

/**
 * A date known to the year, month or day.
 *
 * @param year as in ISO 8601, where 0 is 1 BC
 * @param month 0 if unknown
 * @param day 0 if unknown
 */
public record PartialDate(int year, int month, int day, boolean uncertain) {
    /** Leaves out a month or day that cannot be. */
    @Internal
    public static PartialDate of(int year, int month, int day, boolean uncertain) {
        boolean hasMonth = month >= 1 && month <= 12;
        return new PartialDate(
                year,
                hasMonth ? month : 0,
                hasMonth && day >= 1 && day <= Month.of(month).maxLength() ? day : 0,
                uncertain);
    }

    PartialDate beforeChrist() {
        return new PartialDate(1 - year, month, day, uncertain);
    }

    /** The year as people write it: 106 for 106 BC. */
    public int writtenYear() {
        return year > 0 ? year : 1 - year;
    }

    public String iso() {
        StringBuilder text = new StringBuilder(year < 0 ? "-" : "").append(padded(Math.abs(year), 4));
        if (month > 0) {
            text.append('-').append(padded(month, 2));
        }
        if (day > 0) {
            text.append('-').append(padded(day, 2));
        }
        return text.toString();
    }

    String yearText() {
        return writtenYear() + (uncertain ? "?" : "") + (year > 0 ? "" : " BC");
    }

    private static String padded(int number, int width) {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
