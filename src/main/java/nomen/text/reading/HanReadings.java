package nomen.text.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.text.analysis.Folding;
import nomen.text.analysis.KanjiDictionary;

/** How Han characters may be read: in pinyin and Wade-Giles, as Chinese surnames, and, by a guess, in Japanese. */
public final class HanReadings {
    /** The cost of a Japanese reading: enough to make a match fuzzy. */
    public static final int GUESSED = 5;

    private static final int MAX_CHINESE = 8;
    private static final int MAX_JAPANESE = 14;
    private static final int PER_CHARACTER = 5;
    private static final int LONGEST_NAME = 3;

    private final Folding folding;
    private final Map<String, List<String>> otherReadings;
    private final Map<Pattern, String> wadeGiles = new LinkedHashMap<>();
    private final Map<String, List<String>> nameReadings;

    public HanReadings(Table table, Folding folding) {
        this.folding = folding;
        otherReadings = table.map("readings", Setting::words);
        nameReadings = table.map("japanese", Setting::words);
        table.section("wade-giles")
                .forEach(line -> wadeGiles.put(line.read(() -> Pattern.compile(line.key())), line.value()));
    }

    /** In Latin letters, the usual one first. */
    public List<String> chinese(String folded) {
        List<String> pinyin = List.of("");
        List<String> older = List.of("");
        for (int c : folded.codePoints().toArray()) {
            String character = Character.toString(c);
            List<String> syllables = Stream.concat(
                            Stream.of(Romaniser.romanise(character)),
                            otherReadings.getOrDefault(character, List.of()).stream())
                    .distinct()
                    .toList();
            pinyin = product(pinyin, syllables, MAX_CHINESE);
            older = product(older, syllables.stream().map(this::inWadeGiles).toList(), MAX_CHINESE);
        }
        return Stream.concat(pinyin.stream(), older.stream()).distinct().toList();
    }

    private String inWadeGiles(String pinyin) {
        String syllable = pinyin;
        for (Map.Entry<Pattern, String> rule : wadeGiles.entrySet()) {
            syllable = rule.getKey().matcher(syllable).replaceFirst(rule.getValue());
        }
        return syllable.toLowerCase(Locale.ROOT);
    }

    /** In katakana: the dictionary's for the whole word, and then those that its characters' readings make. */
    public List<String> japanese(String text) {
        int[] characters = text.codePoints().toArray();
        if (characters.length > LONGEST_NAME) {
            return List.of();
        }
        List<String> spellings = List.of("");
        List<String> composed = List.of("");
        for (int c : characters) {
            List<String> variants = folding.variants(c);
            spellings = product(spellings, variants, MAX_JAPANESE);
            Stream<String> inNames =
                    variants.stream().flatMap(variant -> nameReadings.getOrDefault(variant, List.of()).stream());
            composed = product(
                    composed,
                    Stream.concat(inNames, inDictionary(variants))
                            .distinct()
                            .limit(PER_CHARACTER)
                            .toList(),
                    2 * MAX_JAPANESE);
        }
        return Stream.concat(
                        inDictionary(spellings),
                        characters.length < LONGEST_NAME
                                        || inDictionary(spellings).findAny().isEmpty()
                                ? composed.stream()
                                : Stream.of())
                .distinct()
                .limit(characters.length == LONGEST_NAME ? PER_CHARACTER : MAX_JAPANESE)
                .toList();
    }

    private static Stream<String> inDictionary(List<String> spellings) {
        return spellings.stream().flatMap(spelling -> KanjiDictionary.readings(spelling).stream());
    }

    /** The likeliest first, where both lists are in that order. */
    private static List<String> product(List<String> starts, List<String> ends, int most) {
        List<String> joined = new ArrayList<>();
        for (int sum = 0; sum < starts.size() + ends.size(); sum++) {
            for (int i = Math.max(0, sum - ends.size() + 1);
                    i <= Math.min(sum, starts.size() - 1) && joined.size() < most;
                    i++) {
                joined.add(starts.get(i) + ends.get(sum - i));
            }
        }
        return joined;
    }
}
