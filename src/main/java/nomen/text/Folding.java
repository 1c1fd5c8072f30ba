package nomen.text;

import java.text.Normalizer;
import java.util.Map;
import nomen.config.Table;
import org.jspecify.annotations.Nullable;

/** Sets aside accents, vowel points, apostrophes and variant letter shapes. */
final class Folding {
    private final Map<String, String> letters;
    private final @Nullable String[] folded = new String[0x2000];

    Folding(Table table) {
        letters = table.map("fold", value -> value);
    }

    /** Folds a word that is already in lower case and NFKC. */
    String fold(String word) {
        StringBuilder out = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c >= 'a' && c <= 'z') {
                out.append(c);
            } else if (c >= folded.length) {
                out.append(foldKana(c));
            } else {
                String known = folded[c];
                if (known == null) {
                    known = fold(c);
                    folded[c] = known;
                }
                out.append(known);
            }
        }
        // Years are padded with zeros in some files.
        int start = 0;
        while (start < out.length() - 1 && out.charAt(start) == '0') {
            start++;
        }
        return word.contentEquals(out) && start == 0 ? word : out.substring(start);
    }

    private String fold(char c) {
        String own = letters.get(String.valueOf(c));
        if (own != null) {
            return own;
        }
        if (Character.isDigit(c)) {
            return String.valueOf(Character.digit(c, 10));
        }
        // The marks of Indic and Southeast Asian scripts are vowels, not accents.
        if (c >= 0x900 && c < 0x1AB0) {
            return String.valueOf(c);
        }
        StringBuilder out = new StringBuilder();
        for (char part :
                Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).toCharArray()) {
            if (Character.isLetter(part)) {
                out.append(letters.getOrDefault(String.valueOf(part), String.valueOf(part)));
            }
        }
        return out.toString();
    }

    /** Katakana and hiragana spell the same syllables. */
    private static char foldKana(char c) {
        return c >= 0x30A1 && c <= 0x30F6 ? (char) (c - 0x60) : c;
    }
}
