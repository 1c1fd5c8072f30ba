package nomen.marc.charset;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.marc4j.converter.CharConverter;
import org.marc4j.converter.impl.AnselToUnicode;
import org.marc4j.converter.impl.Iso5426ToUnicode;
import org.marc4j.converter.impl.Iso6937ToUnicode;

/**
 * UNIMARC's character sets, with the shifts and escapes of ISO 2022. The letters come from marc4j's tables. Its
 * converters are not used whole, because they pass unknown bytes through as if they were text.
 */
public final class GraphicSets {
    private static final char ESCAPE = 0x1B;
    private static final char UNDEFINED = 0;

    private enum GraphicSet {
        ASCII("01", "B@"),
        BASIC_CYRILLIC("02", "N"),
        ISO5426("03", "P"),
        EXTENDED_CYRILLIC("04", "Q"),
        GREEK("05", "S"),
        ISO6937("", "");

        private final String code;
        private final String finals;

        GraphicSet(String code, String finals) {
            this.code = code;
            this.finals = finals;
        }
    }

    /** Built when a file first needs them. */
    private static final class Tables {
        static final Map<GraphicSet, String> CHARACTERS = new EnumMap<>(
                Map.of(
                        GraphicSet.ASCII, table(c -> String.valueOf((char) c)),
                        GraphicSet.BASIC_CYRILLIC, fromMarc8('N'),
                        GraphicSet.EXTENDED_CYRILLIC, fromMarc8('Q'),
                        GraphicSet.GREEK, fromMarc8('S'),
                        GraphicSet.ISO5426,
                                withAccents(
                                        new Iso5426ToUnicode(),
                                        "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030A\u0315\u0313\u030B\u031B\u030C\u0327\u031C\u0326\u0328\u0325\u032E\u0323\u0324\u0332\u0333\u0329\u032D\0\uFE20\uFE21\uFE23"),
                        GraphicSet.ISO6937,
                                withAccents(
                                        new Iso6937ToUnicode(),
                                        "\0\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\0\u030A\u0327\0\u030B\u0328\u030C")));

        private Tables() {}

        private static String table(IntFunction<String> character) {
            StringBuilder table = new StringBuilder();
            for (int c = 0; c < 0x80; c++) {
                String text = c > ' ' && c < 0x7F ? character.apply(c) : "";
                table.append(text.length() == 1 ? text.charAt(0) : UNDEFINED);
            }
            return table.toString();
        }

        private static String fromMarc8(char set) {
            AnselToUnicode converter = new AnselToUnicode();
            return table(c -> converter.convert(ESCAPE + "(" + set + (char) c));
        }

        /** The accents start at C0. Above them, a byte that the converter leaves alone is undefined. */
        private static String withAccents(CharConverter converter, String accents) {
            return table(c -> {
                if (c >= 0x40 && c < 0x40 + accents.length()) {
                    return accents.substring(c - 0x40, c - 0x40 + 1);
                }
                String text = converter.convert(String.valueOf((char) (c | 0x80)));
                return c >= 0x40 && text.charAt(0) == (c | 0x80) ? "" : text;
            });
        }
    }

    private final List<GraphicSet> initial;

    private GraphicSets(List<GraphicSet> initial) {
        this.initial = initial;
    }

    /** The sets G0 to G3 as UNIMARC's field 100 codes them, two digits each. */
    public static GraphicSets declared(String codes) {
        List<GraphicSet> sets = new ArrayList<>(
                List.of(GraphicSet.ASCII, GraphicSet.ISO5426, GraphicSet.BASIC_CYRILLIC, GraphicSet.EXTENDED_CYRILLIC));
        for (int i = 0; i < 4; i++) {
            for (GraphicSet set : GraphicSet.values()) {
                if (!set.code.isEmpty() && codes.startsWith(set.code, 2 * i)) {
                    sets.set(i, set);
                }
            }
        }
        return new GraphicSets(sets);
    }

    public static GraphicSets iso6937() {
        return new GraphicSets(List.of(GraphicSet.ASCII, GraphicSet.ISO6937, GraphicSet.ISO6937, GraphicSet.ISO6937));
    }

    /** Null if a byte is undefined, or an accent has no letter after it. */
    @Nullable
    public String decode(String bytes) {
        List<GraphicSet> sets = new ArrayList<>(initial);
        int left = 0;
        int right = 1;
        StringBuilder text = new StringBuilder();
        StringBuilder accents = new StringBuilder();
        int at = 0;
        while (at < bytes.length()) {
            char c = bytes.charAt(at++);
            if (c == ESCAPE) {
                char kind = at < bytes.length() ? bytes.charAt(at++) : UNDEFINED;
                if ("no".indexOf(kind) >= 0) {
                    left = 2 + "no".indexOf(kind);
                } else if ("~}|".indexOf(kind) >= 0) {
                    right = 1 + "~}|".indexOf(kind);
                } else if (at == bytes.length() || !designate(sets, "()*+".indexOf(kind), bytes.charAt(at++))) {
                    return null;
                }
            } else if (c == 0x0E || c == 0x0F) {
                left = c == 0x0E ? 1 : 0;
            } else if (!append(character(c, sets.get(c < 0x80 ? left : right)), text, accents)) {
                return null;
            }
        }
        return accents.isEmpty() ? Normalizer.normalize(text, Normalizer.Form.NFC) : null;
    }

    private static boolean designate(List<GraphicSet> sets, int place, char name) {
        for (GraphicSet set : GraphicSet.values()) {
            if (place >= 0 && set.finals.indexOf(name) >= 0) {
                sets.set(place, set);
                return true;
            }
        }
        return false;
    }

    private static char character(char c, GraphicSet set) {
        boolean common = c <= ' ' || c == 0x88 || c == 0x89 || c == 0x98 || c == 0x9C;
        return common ? c : requireNonNull(Tables.CHARACTERS.get(set)).charAt(c & 0x7F);
    }

    /** These sets put an accent before its letter, and Unicode after. */
    private static boolean append(char c, StringBuilder text, StringBuilder accents) {
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            accents.append(c);
            return true;
        }
        boolean valid = c != UNDEFINED && (accents.isEmpty() || Character.isLetter(c));
        text.append(c).append(accents);
        accents.setLength(0);
        return valid;
    }
}
