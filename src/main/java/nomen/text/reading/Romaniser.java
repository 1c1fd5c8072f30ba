package nomen.text.reading;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.Locale;

/** ICU's romanisation, for the scripts that have no table. It is slow, and is loaded only when first needed. */
public final class Romaniser {
    private static final Transliterator TO_LATIN = Transliterator.getInstance("Any-Latin");

    private Romaniser() {}

    public static synchronized String romanise(String word) {
        String latin = Normalizer.normalize(TO_LATIN.transliterate(word), Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT);
        // A caron on a vowel is a Chinese tone; on a consonant it makes another sound.
        return Normalizer.normalize(
                latin.replaceAll("(?<=[aeiou])\\p{M}+|[^\\p{L}\\p{M}]|\\p{Lm}", ""), Normalizer.Form.NFC);
    }
}
