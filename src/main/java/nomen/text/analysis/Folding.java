package nomen.text.analysis;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.config.Config;
import nomen.config.Table;
import nomen.text.Lazy;
import org.jspecify.annotations.Nullable;

/** Sets aside accents, vowel points, apostrophes and variant letter shapes. */
public final class Folding {
    private final Map<String, String> letters;
    private final Supplier<Map<Integer, List<Integer>>> groups;
    private final @Nullable String[] folded = new String[0x2000];

    private final Supplier<Map<Integer, Integer>> hanVariants;

    public Folding(Table table, Config config) {
        hanVariants = new Lazy<>(() -> {
            Map<Integer, Integer> variants = new HashMap<>();
            config.table("text/han-variants.txt").settings().stream()
                    .flatMap(line -> line.values().stream())
                    .forEach(group ->
                            group.codePoints().skip(1).forEach(variant -> variants.put(variant, group.codePointAt(0))));
            return variants;
        });
        letters = table.map("fold", value -> value);
        groups = new Lazy<>(() ->
                hanVariants.get().keySet().stream().sorted().collect(Collectors.groupingBy(hanVariants.get()::get)));
    }

    /** Folds a word that is already in lower case and NFKC. */
    public String fold(String word) {
        StringBuilder out = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i += Character.charCount(word.codePointAt(i))) {
            char c = word.charAt(i);
            if (c >= 'a' && c <= 'z') {
                out.append(c);
            } else if (c >= folded.length) {
                foldEastAsian(word.codePointAt(i), out);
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

    /**
     * Katakana and hiragana spell the same syllables, and a Han character's variants are one. A Hangul syllable becomes its
     * letters, so that one which is still being composed is the start of the finished one.
     */
    private void foldEastAsian(int c, StringBuilder out) {
        if (c >= 0xAC00 && c <= 0xD7A3) {
            out.append(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD));
        } else if (Character.isIdeographic(c)) {
            out.appendCodePoint(hanVariants.get().getOrDefault(c, c));
        } else {
            out.appendCodePoint(c >= 0x30A1 && c <= 0x30F6 ? c - 0x60 : c);
        }
    }

    /** The character and its variants. */
    public List<String> variants(int c) {
        int folded = hanVariants.get().getOrDefault(c, c);
        return Stream.concat(Stream.of(c, folded), groups.get().getOrDefault(folded, List.of()).stream())
                .distinct()
                .map(Character::toString)
                .toList();
    }
}
