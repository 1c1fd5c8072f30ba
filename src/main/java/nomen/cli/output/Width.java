package nomen.cli.output;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Measures text in a terminal's cells, of which a Chinese character takes two and a combining mark none. */
final class Width {
    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    private Width() {}

    static int of(String text) {
        return text.codePoints().map(Width::of).sum();
    }

    private static int of(int character) {
        if (character < 0x300) {
            return 1;
        }
        int type = UCharacter.getType(character);
        int jamo = UCharacter.getIntPropertyValue(character, UProperty.HANGUL_SYLLABLE_TYPE);
        if (type == UCharacter.NON_SPACING_MARK
                || type == UCharacter.ENCLOSING_MARK
                || type == UCharacter.FORMAT
                || jamo == UCharacter.HangulSyllableType.VOWEL_JAMO
                || jamo == UCharacter.HangulSyllableType.TRAILING_JAMO) {
            return 0;
        }
        int width = UCharacter.getIntPropertyValue(character, UProperty.EAST_ASIAN_WIDTH);
        return width == UCharacter.EastAsianWidth.WIDE || width == UCharacter.EastAsianWidth.FULLWIDTH ? 2 : 1;
    }

    static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - of(text)));
    }

    /** Breaks at spaces, and within a word only if it is wider than a line. A mark stays with its letter. */
    static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" +", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (of(longer) <= width) {
                line = longer;
                continue;
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
            line = "";
            for (Matcher letter = GRAPHEME.matcher(word); letter.find(); line += letter.group()) {
                if (!line.isEmpty() && of(line) + of(letter.group()) > width) {
                    lines.add(line);
                    line = "";
                }
            }
        }
        lines.add(line);
        return lines;
    }
}
