package nomen.text.reading;

import java.text.Normalizer;
import java.util.regex.Pattern;
import nomen.text.Scripts;

/** Puts the letters of a syllabic script in the order in which they are read, with a mark for each unwritten vowel. */
public final class ReadingOrder {
    /** Stands after a consonant that has no vowel sign. A table says how it may be read. */
    static final char INHERENT = '°';

    private static final Pattern THAI_LEADING_VOWEL =
            Pattern.compile("([เ-ไ])(ห[งญนมยรลว]|[กขคตปพผบดฟท][รล](?![์ะ])|[กขค]ว(?=.)|[ก-ฮ])");
    private static final Pattern THAI_BARE = Pattern.compile("[ก-ฮ](?=[ก-ฮ])(?![อว])");
    private static final Pattern THAI_TONES = Pattern.compile("[\\u0E47-\\u0E4B]");
    private static final Pattern INDIC_BARE = Pattern.compile("[क-ह]\\u093C?+(?![\\u093E-\\u094D])");

    private ReadingOrder() {}

    /** The scripts of India share Devanagari's layout, and so its table. */
    public static boolean isIndic(int c) {
        return c >= 0x900 && c < 0xD80;
    }

    public static String of(String word, String script) {
        if (script.equals(Scripts.HANGUL)) {
            return Normalizer.normalize(word, Normalizer.Form.NFD);
        }
        if (script.equals("Thai")) {
            String ordered = THAI_LEADING_VOWEL
                    .matcher(THAI_TONES.matcher(word).replaceAll(""))
                    .replaceAll("$2$1");
            return THAI_BARE.matcher(ordered).replaceAll("$0" + INHERENT);
        }
        if (!isIndic(word.charAt(0))) {
            return word;
        }
        StringBuilder devanagari = new StringBuilder();
        Normalizer.normalize(word, Normalizer.Form.NFD)
                .chars()
                .forEach(c -> devanagari.append((char) (isIndic(c) ? 0x900 | (c & 0x7F) : c)));
        return INDIC_BARE.matcher(devanagari).replaceAll("$0" + INHERENT);
    }
}
