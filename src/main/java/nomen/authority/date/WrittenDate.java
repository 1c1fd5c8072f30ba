package nomen.authority.date;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.authority.PartialDate;
import org.jspecify.annotations.Nullable;

/** One end of a span of dates as a heading writes it, such as "ca. 1500" or "28 August 1749". */
public final class WrittenDate {
    /** A later year is of another calendar. */
    public static final int LAST_YEAR = 2200;

    private static final Pattern TOKEN = Pattern.compile("(?<iso>(\\d{4})_(\\d\\d)_(\\d\\d))"
            + "|(?<numeric>(\\d\\d?|xx)([./]) ?(\\d\\d?|xx)\\7 ?(\\d{3,4}))"
            + "|(?<part>\\d{1,3}(?:[xu]+\\b|\\.\\.+|\\?\\?+)|\\b[12]\\d\\d\\.(?![\\d ])|\\bx{2,4}\\b)"
            + "|(?<number>\\d+)|(?<word>\\p{L}+)(?<stop>\\.)?|(?<sign>[?;~%\\[*†+/])");

    private final Set<DateWords.Meaning> meanings = EnumSet.noneOf(DateWords.Meaning.class);
    private final List<String> numbers = new ArrayList<>(2);
    private @Nullable Integer month;
    private int day;
    private boolean partial;
    private boolean understood = true;

    /** Takes folded text in which a dash inside an ISO date is an underscore. */
    public WrittenDate(String text) {
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group("iso") != null) {
                full(token.group(2), token.group(3), token.group(4));
            } else if (token.group("numeric") != null) {
                numeric(token.group(6), token.group(7), token.group(8), token.group(9));
            } else if (token.group("word") != null) {
                word(token.group("word"), token.group("stop") != null);
            } else if (token.group("sign") != null) {
                meanings.add(
                        switch (token.group("sign")) {
                            case "*" -> DateWords.Meaning.BORN;
                            case "†", "+" -> DateWords.Meaning.DIED;
                            case "/" -> DateWords.Meaning.OR;
                            default -> DateWords.Meaning.ABOUT;
                        });
            } else if (token.group("part") != null) {
                partial = true;
            } else if (!says(DateWords.Meaning.OR)
                    || numbers.stream().allMatch(number -> month != null && number.length() < 3)) {
                numbers.add(token.group("number"));
            }
        }
    }

    private void full(String year, String monthDigits, String dayDigits) {
        numbers.add(year);
        month = monthDigits.equals("xx") ? DateWords.SOME_MONTH : Integer.parseInt(monthDigits);
        day = dayDigits.equals("xx") ? 0 : Integer.parseInt(dayDigits);
    }

    /** With full stops the day comes first. With slashes either may, so only a number over 12 tells. */
    private void numeric(String first, String separator, String second, String year) {
        if (separator.equals(".") || first.equals(second) || isOverTwelve(first)) {
            full(year, second, first);
        } else {
            full(year, isOverTwelve(second) ? first : "xx", second);
        }
    }

    private static boolean isOverTwelve(String digits) {
        return !digits.equals("xx") && Integer.parseInt(digits) > 12;
    }

    private void word(String word, boolean stopped) {
        DateWords.Meaning meaning = DateWords.meaning(word, stopped);
        if (meaning == null) {
            Integer named = DateWords.month(word);
            understood &= named != null;
            month = month == null || Objects.equals(month, named) ? named : Integer.valueOf(DateWords.SOME_MONTH);
        } else if (meaning != DateWords.Meaning.BORN || numbers.isEmpty()) {
            // After a year, the Polish "r." and the Ukrainian "р." only mean "year".
            meanings.add(meaning);
        }
    }

    /** False if it has a word that may give its number any meaning, such as "century" or "reigned". */
    public boolean isUnderstood() {
        return understood;
    }

    public boolean says(DateWords.Meaning meaning) {
        return meanings.contains(meaning);
    }

    public boolean hasDigits() {
        return partial || !numbers.isEmpty();
    }

    /** With no regard to its era; null unless it gives one whole year. */
    @Nullable
    public PartialDate date() {
        List<String> years = month == null
                ? numbers
                : numbers.stream().filter(number -> number.length() > 2).toList();
        if (partial
                || says(DateWords.Meaning.BOUND)
                || years.size() != 1
                || years.get(0).length() > 4
                || Integer.parseInt(years.get(0)) == 0
                || Integer.parseInt(years.get(0)) > LAST_YEAR) {
            return null;
        }
        List<String> days =
                numbers.stream().filter(number -> !years.contains(number)).toList();
        return PartialDate.of(
                Integer.parseInt(years.get(0)),
                month == null ? 0 : month,
                days.size() == 1 ? Integer.parseInt(days.get(0)) : day,
                says(DateWords.Meaning.ABOUT) || says(DateWords.Meaning.OR));
    }
}
