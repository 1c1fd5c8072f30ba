package nomen.text;

import com.ibm.icu.lang.UScript;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import nomen.Internal;
import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/** Scripts by their ISO 15924 codes, told from the letters. */
public final class Scripts {
    public static final String LATIN = "Latn";
    public static final String CYRILLIC = "Cyrl";
    public static final String GREEK = "Grek";
    public static final String NONE = "Zyyy";

    static final String HAN = "Hani";
    static final String JAPANESE = "Jpan";

    @Internal
    public static final String HANGUL = "Hang";

    private static final Map<String, List<String>> PARTS = Map.of(
            JAPANESE,
            List.of(JAPANESE, HAN),
            "Hira",
            List.of(JAPANESE),
            "Kana",
            List.of(JAPANESE),
            "Hrkt",
            List.of(JAPANESE),
            "Kore",
            List.of(HANGUL, HAN),
            "Hans",
            List.of(HAN),
            "Hant",
            List.of(HAN),
            HAN,
            List.of(JAPANESE));

    private Scripts() {}

    /** The script of most of the letters outside qualifiers. Anything with kana is Japanese. */
    public static String of(String text) {
        String leader = NONE;
        int lead = 0;
        boolean qualifier = false;
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            boolean opens = c == NameText.QUALIFIER_START || c == '(';
            boolean closes = c == NameText.QUALIFIER_END || c == ')';
            qualifier = opens ? !leader.equals(NONE) : qualifier && !closes;
            String script = qualifier ? NONE : of(c);
            if (script.equals(JAPANESE)) {
                return script;
            }
            if (!script.equals(NONE)) {
                // Boyer and Moore's majority vote.
                leader = lead == 0 ? script : leader;
                lead += script.equals(leader) ? 1 : -1;
            }
        }
        return leader;
    }

    @Internal
    public static String of(int c) {
        if (c < 0x250) {
            return c >= 'A' && Character.isLetter(c) ? LATIN : NONE;
        }
        if (c >= 0x400 && c < 0x482) {
            return CYRILLIC;
        }
        int script = Character.isLetter(c) ? UScript.getScript(c) : UScript.COMMON;
        return switch (script) {
            case UScript.COMMON, UScript.INHERITED -> NONE;
            case UScript.HIRAGANA, UScript.KATAKANA -> JAPANESE;
            default -> UScript.getShortName(script);
        };
    }

    /** Whether each character is a syllable that may be written with or without a space after it. */
    @Internal
    public static boolean isSyllabic(int c) {
        return c >= 0x3005
                && (Character.isIdeographic(c)
                        || c == 0x3005
                        || (c >= 0xAC00 && c <= 0xD7A3)
                        || (c >= 0x3131 && c <= 0x318E));
    }

    static boolean isUnspaced(String script) {
        return switch (script) {
            case HAN, HANGUL, JAPANESE, "Thai", "Laoo", "Khmr", "Mymr" -> true;
            default -> false;
        };
    }

    /** The code in its usual letter case. Fails if ISO 15924 does not have it. */
    public static String parse(String code) {
        int script = code.length() == 4 ? UScript.getCodeFromName(code) : UScript.INVALID_CODE;
        if (script == UScript.INVALID_CODE) {
            throw new NomenException("'" + code + "' is not an ISO 15924 code, such as Latn or Cyrl");
        }
        return UScript.getShortName(script);
    }

    /** The first item in the wanted script or, failing that, in one that is written together with it; else null. */
    public static <T> @Nullable T choose(List<T> items, Function<T, String> scriptOf, String wanted) {
        for (T item : items) {
            if (scriptOf.apply(item).equals(wanted)) {
                return item;
            }
        }
        for (String part : PARTS.getOrDefault(wanted, List.of())) {
            for (T item : items) {
                if (scriptOf.apply(item).equals(part)) {
                    return item;
                }
            }
        }
        return null;
    }
}
