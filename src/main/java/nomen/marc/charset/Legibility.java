package nomen.marc.charset;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How many of a text's words with non-ASCII characters are such as some language writes. Text in the wrong encoding
 * mixes alphabets, has capitals and symbols inside words, or is all accents.
 */
public record Legibility(int words, int garbled) {
    static final Legibility EMPTY = new Legibility(0, 0);

    private static final Pattern WORD =
            Pattern.compile("[A-Za-z\\x{80}-\\x{10FFFF}&&[^\\x{A0}\\x{88}\\x{89}\\x{98}\\x{9C}«»„“”‘’–—…·]]+");
    private static final Pattern ODD =
            Pattern.compile("\\p{Ll}\\p{M}*[\\p{Lu}&&[^A-Z]]|[\\p{Ll}&&[^a-z]]\\p{Lu}{2}|.[þÞ][^aeiouáóú]|^[ßðÿ]");
    /** A final letter inside a word, or another at its end; a long Greek word in lower case without one accent. */
    private static final Pattern MISPLACED = Pattern.compile(
            "[ךםןףץς]\\p{L}|\\p{L}[כמנצσ]$|[ΐΰ].*[ΐΰάέήίόύώ]|^[ΐΰ]|^\\p{IsGreek}[α-ω]{5,}$|\\p{IsHebrew}.*[^\\p{IsHebrew}]|[^\\p{IsHebrew}]\\p{IsHebrew}|^\\p{M}|[\\x{5B0}-\\x{5C7}]");

    private static final Pattern SIGN = Pattern.compile("[©®℗°§№€£$]");

    /** Each language's letters, and those of scholarly romanisation. */
    private static final List<UnicodeSet> ALPHABETS = Stream.concat(
                    Stream.of(
                                    "sl", "hr", "cs", "sk", "pl", "hu", "ro", "de", "fr", "es", "ca", "pt", "it", "nl",
                                    "sv", "da", "no", "fi", "et", "lv", "lt", "is", "tr", "sq", "vi", "ru", "uk", "be",
                                    "bg", "sr", "mk", "el")
                            .map(language ->
                                    LocaleData.getExemplarSet(new ULocale(language), 0, LocaleData.ES_STANDARD)),
                    Stream.of(
                            new UnicodeSet("[a-zāīūēōáàḥṣṭḍẓṇṛṝḷṅṃṁñśḳṿʻʼʿʾ\\u0323\\u0325\\u0331\\u0332\\u0310]"),
                            new UnicodeSet("[a-zĭŭŏëėïīžčšćŝǎăâûʹʺʻʼ\\u0361\\uFE20-\\uFE23]"),
                            new UnicodeSet("[a-zšžčćđşţ]")))
            .map(letters -> new UnicodeSet(letters).freeze())
            .toList();

    /** Text that could not be decoded at all counts as one garbled word for each in its bytes. */
    static Legibility of(String bytes, @Nullable String text) {
        int words = 0;
        int garbled = 0;
        for (Matcher word = WORD.matcher(text == null ? bytes : Normalizer.normalize(text, Normalizer.Form.NFC));
                word.find(); ) {
            if (word.group().chars().anyMatch(c -> c >= 0x80)) {
                words++;
                garbled += text == null || !isLegible(word.group()) ? 1 : 0;
            }
        }
        return text == null && words == 0 ? new Legibility(1, 1) : new Legibility(words, garbled);
    }

    private static boolean isLegible(String word) {
        String lower = word.replace('İ', 'i').toLowerCase(Locale.ROOT);
        if (MISPLACED.matcher(word).find()) {
            return false;
        }
        // No single-byte encoding turns by mistake into whole words of these scripts.
        if (SIGN.matcher(word).matches()
                || lower.codePoints()
                        .anyMatch(c -> c >= 0x530
                                && Character.isLetter(c)
                                && !isLatin(c)
                                && Character.UnicodeScript.of(c) != Character.UnicodeScript.GREEK)) {
            return true;
        }
        long accented = lower.chars().filter(c -> c >= 0x80 && isLatin(c)).count();
        boolean allAccents = lower.length() > 2 && accented > 0.75 * lower.length();
        return !allAccents
                && !ODD.matcher(word).find()
                && ALPHABETS.stream().anyMatch(alphabet -> alphabet.containsAll(lower));
    }

    private static boolean isLatin(int c) {
        return Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN;
    }

    Legibility plus(Legibility other) {
        return new Legibility(words + other.words, garbled + other.garbled);
    }

    public double garbledShare() {
        return words == 0 ? 0 : (double) garbled / words;
    }
}
