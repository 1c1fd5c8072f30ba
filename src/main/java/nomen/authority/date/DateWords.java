package nomen.authority.date;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nomen.config.Setting;
import org.jspecify.annotations.Nullable;

/** The words that stand in dates, in the languages that Nomen serves. All are in lower case and without accents. */
public final class DateWords {
    public enum Meaning {
        BORN(
                "b born geb geboren n ne nee nato nata nacido nacida r roj rojen rojena rod roden rodena ur nar р род роден родена нар γ γεν γενν"),
        DIED(
                "d died gest gestorben m mort morte morto morta muerto muerta u um. umr umrl umrla umro zm zemr ум умер умерла умро поч пом θ"),
        ACTIVE(
                "fl floruit flourished active actif activo attivo attiva tatig wirkte wirkungszeit deloval delovala djelovao djelovala"
                        + " aktiven aktivna czynny cinny творил работил деиствовал ηκμ ακμ ηκμασε"),
        ABOUT("c ca circa approximately approx about um env vers hacia ok okoli oko okolo kolem cca ок около бл π περ"),
        OR("or ou oder o ali ili lub albo nebo или або η"),
        /** A bound is not the date. */
        BOUND("before after not avant apres vor nach pred po przed до после след преди πριν μετα"),

        YEAR("г гг год rok"),
        BEFORE_CHRIST("bc"),
        AFTER_CHRIST("ad");

        private final String words;

        Meaning(String words) {
            this.words = words;
        }
    }

    /** A word that names different months in different languages. */
    static final int SOME_MONTH = 0;

    private static final Map<String, Meaning> MEANINGS = new HashMap<>();

    static {
        for (Meaning meaning : Meaning.values()) {
            Setting.words(meaning.words).forEach(word -> MEANINGS.put(word, meaning));
        }
    }

    private DateWords() {}

    /** A full stop counts only where it tells two words apart: "um." is "died", and "um" is "about". */
    static @Nullable Meaning meaning(String word, boolean stopped) {
        return MEANINGS.getOrDefault(stopped ? word + "." : word, MEANINGS.get(word));
    }

    /** From 1 to 12, or {@link #SOME_MONTH}; null if it is no month. */
    static @Nullable Integer month(String word) {
        return Months.NUMBERS.get(word);
    }

    public static String folded(String text) {
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .chars()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .forEach(c -> folded.append((char) c));
        return folded.toString();
    }

    /** Apart, because loading the locales takes a moment and few dates need them. */
    private static final class Months {
        private static final int SHORTEST = 3;
        static final Map<String, Integer> NUMBERS = load();

        private static Map<String, Integer> load() {
            Map<String, Integer> numbers = new HashMap<>();
            for (String language : Setting.words("en de fr it es pt nl sl hr sr sr-Latn bg mk ru uk pl cs sk el")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
                        String name = folded(month.getDisplayName(style, Locale.forLanguageTag(language)));
                        for (int end = Math.min(SHORTEST, name.length()); end <= name.length(); end++) {
                            numbers.merge(
                                    name.substring(0, end),
                                    month.getValue(),
                                    (one, other) -> one.equals(other) ? one : SOME_MONTH);
                        }
                    }
                }
            }
            // English abbreviations are the most common by far.
            for (Month month : Month.values()) {
                numbers.put(folded(month.name().substring(0, SHORTEST)), month.getValue());
            }
            return numbers;
        }
    }
}
