package nomen.duplicates;

import static nomen.identity.Reason.quoted;

import java.util.List;
import nomen.Codes;
import nomen.Internal;
import nomen.authority.Phrases;
import nomen.identity.Agreement;
import nomen.identity.Fit;
import nomen.identity.Part;
import nomen.identity.Reason;

/**
 * One thing that speaks for or against a pair, in a form that any language can put into words.
 *
 * @param code its key under {@code [evidence]} in the phrases
 * @param values for the gaps in that phrase. One that starts with {@link #TERM} is a key under {@code [terms]}.
 */
@Internal
public record Ground(Stance stance, String code, List<String> values) {
    private static final String TERM = "\0";

    /** The weightiest first. */
    public enum Stance {
        AGAINST,
        FOR,
        DOUBT,
        NOTE,
        NEUTRAL
    }

    /** A ground in words. */
    public record Worded(Stance stance, String text) {}

    static Ground of(Stance stance, String code, String... values) {
        return new Ground(stance, code, List.of(values));
    }

    static String term(String key) {
        return TERM + key;
    }

    static Ground of(Stance stance, Reason reason) {
        String part = Codes.of(reason.part());
        if (reason.isOneSided()) {
            return of(stance, "one-sided", term(part), quoted(reason.asked() + reason.found()));
        }
        if (reason.fit() == Fit.SAME) {
            boolean year = (reason.part() == Part.BIRTH || reason.part() == Part.DEATH)
                    && reason.asked().matches("-?\\d+");
            return of(stance, "same", term(year ? part + "-year" : part), reason.asked());
        }
        return of(
                stance,
                reason.fit().agreement() == Agreement.DIFFERS ? "different" : "unconfirmed",
                term(part + "*"),
                quoted(reason.asked()),
                quoted(reason.found()));
    }

    public Worded in(Phrases phrases) {
        return new Worded(
                stance,
                phrases.evidence(
                        code,
                        values.stream()
                                .map(value -> value.startsWith(TERM) ? phrases.term(value.substring(1)) : value)
                                .toList()));
    }
}
