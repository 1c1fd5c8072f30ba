package nomen.text.reading;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.config.Setting;

/**
 * One way to read some letters.
 *
 * @param before the letters of which one must come before, "^" for the start of the word, or empty
 * @param after the same for what follows, with "$" for the end
 * @param conditions where the reading holds, in the bits of a {@link Reading}'s arcs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
public record SpellingRule(String before, String letters, String after, int[] sounds, int cost, long conditions) {
    private static final Pattern SPELLING = Pattern.compile("(\\^|[^<>^$]+(?=<))?<?([^<>^$]+)(?:>([^<>^$]+)|(\\$))?");
    private static final Pattern READING = Pattern.compile("(~?)([^\\s?]+)(\\?)?(?:\\s+(\\d+))?(?:\\s+@(\\S+))?");

    /** The rules of one line of a table. {@code languageBit} numbers a language's code. */
    public static List<SpellingRule> parse(Setting line, Sounds sounds, ToIntFunction<String> languageBit) {
        List<SpellingRule> rules = new ArrayList<>();
        for (String key : line.keys()) {
            Matcher spelling = SPELLING.matcher(key);
            if (!spelling.matches()) {
                throw line.fault("'" + key + "' is not a spelling, such as ch, ^kn, e$ or c>ei");
            }
            for (String alternative : line.alternatives()) {
                Matcher reading = READING.matcher(alternative);
                if (!reading.matches()) {
                    throw line.fault("'" + alternative + "' is not a reading, such as 'č', '~c' or 'k 8'");
                }
                rules.add(line.read(() -> new SpellingRule(
                        requireNonNullElse(spelling.group(1), ""),
                        spelling.group(2),
                        requireNonNullElse(spelling.group(3), requireNonNullElse(spelling.group(4), "")),
                        sounds.parse(reading.group(2)),
                        reading.group(4) == null ? 0 : Sounds.cost(reading.group(4)),
                        (reading.group(1).isEmpty() ? 0 : Reading.BARE)
                                | (reading.group(3) == null ? 0 : Reading.RARE)
                                | Reading.inLanguages(
                                        reading.group(5) == null
                                                ? 0
                                                : Arrays.stream(reading.group(5).split(",", -1))
                                                        .mapToInt(languageBit)
                                                        .reduce(0, (a, b) -> a | b)))));
            }
        }
        return rules;
    }

    boolean appliesAt(String word, int at) {
        int end = at + letters.length();
        return word.startsWith(letters, at)
                && follows(word, at)
                && (after.isEmpty() || after.indexOf(end < word.length() ? word.charAt(end) : '$') >= 0);
    }

    /** Whether it would apply if the right letters were typed next. */
    boolean mayApplyAt(String word, int at) {
        int typed = word.length() - at;
        return typed <= letters.length()
                && word.regionMatches(at, letters, 0, typed)
                && follows(word, at)
                && !after.equals("$")
                && !appliesAt(word, at);
    }

    private boolean follows(String word, int at) {
        return before.isEmpty() || before.indexOf(at == 0 ? '^' : word.charAt(at - 1)) >= 0;
    }
}
