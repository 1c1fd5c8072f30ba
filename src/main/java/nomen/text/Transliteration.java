package nomen.text;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import nomen.Internal;
import nomen.NomenException;
import nomen.config.Config;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.text.analysis.Folding;
import nomen.text.reading.HanReadings;
import nomen.text.reading.Reading;
import nomen.text.reading.ReadingKeys;
import nomen.text.reading.ReadingOrder;
import nomen.text.reading.Romaniser;
import nomen.text.reading.Sounds;
import nomen.text.reading.SpellingRule;
import nomen.text.reading.SpellingTable;
import org.jspecify.annotations.Nullable;

/**
 * Compares words across scripts and spellings. Each script's table says how its letters may be read; two words are as
 * far apart as their closest readings. Thread-safe.
 */
public final class Transliteration {
    private static final int MAX_LANGUAGES = 28;
    private static final int SPELLING_KEYS = 16;
    private static final int SOUND_KEYS = 10;
    private static final int SOUND_KEY_COST = 40;

    /** Where readings are uncertain, the likely respellings have spelling keys too. */
    private static final int LIKELY_COST = 16;

    /** A script that is not Latin, Cyrillic or Greek has so many times as many likely readings. */
    private static final int LESS_CERTAIN = 3;

    private static final List<String> HAN_FILES = List.of("text/han.txt", "text/han-variants.txt");

    private final Folding folding;
    private final Sounds sounds;
    private final Map<String, Supplier<SpellingTable>> tables = new HashMap<>();
    private final Supplier<HanReadings> han;
    private final List<String> languages = new java.util.concurrent.CopyOnWriteArrayList<>();
    private final Pattern romanised;
    private final StringBuilder essence = new StringBuilder();

    Transliteration(Config config, Folding folding) {
        this.folding = folding;
        Table inventory = config.table("text/sounds.txt");
        sounds = new Sounds(inventory);
        essence.append(inventory.section("sounds").stream()
                        .map(line -> line.key() + line.value())
                        .toList())
                .append(inventory.values("scripts", "consonantal"));
        inventory.get("tables", Scripts.LATIN);
        for (Setting line : inventory.section("tables")) {
            String script = line.read(() -> Scripts.parse(line.key()));
            boolean consonantal = inventory.values("scripts", "consonantal").contains(line.key());
            tables.put(script, new Lazy<>(() -> table(config, line.values(), script, consonantal)));
            essence.append(script);
            line.values().forEach(file -> essence.append(essence(config, file)));
            // A library's own table shows its faults at once, and Cyrillic's names the languages.
            if (script.equals(Scripts.CYRILLIC) || line.values().stream().anyMatch(config.ownFiles()::containsKey)) {
                SpellingTable unused = table(script);
            }
        }
        han = new Lazy<>(() -> new HanReadings(config.table(HAN_FILES.get(0)), folding));
        HAN_FILES.forEach(file -> essence.append(essence(config, file)));
        Setting signs = inventory.get("romanised", "signs");
        romanised = signs.read(() -> Pattern.compile(String.join("|", signs.values())));
    }

    /** A packed table is not read until it is needed. In a library's own, comments and layout do not count. */
    private static String essence(Config config, String file) {
        return config.ownFiles().containsKey(file)
                        && !config.table(file).essence().equals(packedEssence(file))
                ? config.table(file).essence()
                : Integer.toString(Arrays.hashCode(Config.defaults().bytes(file)));
    }

    private static String packedEssence(String file) {
        try {
            return Config.defaults().table(file).essence();
        } catch (NomenException e) {
            return "";
        }
    }

    private SpellingTable table(Config config, List<String> files, String script, boolean consonantal) {
        List<SpellingRule> rules = new ArrayList<>();
        for (String file : files) {
            for (Setting line : config.table(file).settings()) {
                String key = script.equals(Scripts.HANGUL) || script.equals("Deva")
                        ? Normalizer.normalize(line.key(), Normalizer.Form.NFD)
                        : line.key();
                rules.addAll(SpellingRule.parse(
                        new Setting(line.section(), key, line.value(), line.file(), line.line()),
                        sounds,
                        this::number));
            }
        }
        // In the romanisation of an Asian script, an accent only marks length or tone.
        return new SpellingTable(
                rules,
                Set.of(Scripts.LATIN, Scripts.JAPANESE, Scripts.HANGUL, "Deva", "Thai")
                        .contains(script),
                consonantal);
    }

    @Nullable
    @Internal
    public SpellingTable table(String script) {
        Supplier<SpellingTable> table = tables.get(script);
        return table == null ? null : table.get();
    }

    private synchronized int number(String language) {
        if (!languages.contains(language)) {
            if (languages.size() == MAX_LANGUAGES) {
                throw new NomenException("the tables may name at most " + MAX_LANGUAGES + " languages");
            }
            languages.add(language);
        }
        return languageBit(language);
    }

    /** The bit of a language that the tables name; 0 for any other, which restricts nothing. */
    int languageBit(@Nullable String language) {
        int position = language == null ? -1 : languages.indexOf(language);
        return position < 0 ? 0 : 1 << position;
    }

    String essence() {
        return essence.toString();
    }

    @Internal
    public Sounds sounds() {
        return sounds;
    }

    /** Whether a Latin word looks like a romanisation. */
    boolean looksRomanised(Word word) {
        return !word.text().equals(word.folded())
                || romanised.matcher(word.folded()).find();
    }

    Reading read(Word word, boolean unfinished) {
        // A Hangul letter on its own is a syllable that is not typed yet.
        if (Cleaning.any(word.folded(), Character::isDigit)
                || (word.script().equals(Scripts.HANGUL) && word.folded().length() == 1)) {
            return Reading.NONE;
        }
        if (word.script().equals(Scripts.HAN)) {
            return readHan(word);
        }
        Reading own = read(word.text(), word.script(), unfinished);
        return own == null
                ? requireNonNullElse(read(Romaniser.romanise(word.text()), Scripts.LATIN, unfinished), Reading.NONE)
                : own;
    }

    /** Null if the script has no table, or the table lacks a letter. */
    private @Nullable Reading read(String text, String script, boolean unfinished) {
        SpellingTable table = table(tableOf(text, script));
        String letters = table == null ? null : letters(text, script, table);
        return table == null || letters == null || letters.isEmpty() ? null : table.read(letters, unfinished);
    }

    private String tableOf(String text, String script) {
        return !tables.containsKey(script) && !text.isEmpty() && ReadingOrder.isIndic(text.charAt(0)) ? "Deva" : script;
    }

    /** The word as its table reads it; null if the table lacks a letter. */
    @Nullable
    @Internal
    public String letters(String text, String script, SpellingTable table) {
        return table.letters(text.isEmpty() || text.charAt(0) < 0x900 ? text : ReadingOrder.of(text, script), folding);
    }

    List<String> chinese(Word word) {
        return han.get().chinese(word.folded());
    }

    private Reading readHan(Word word) {
        List<Reading> readings = new ArrayList<>();
        List<Integer> costs = new ArrayList<>();
        word.chinese()
                .forEach(latin -> Optional.ofNullable(read(latin, Scripts.LATIN, false))
                        .map(Reading::certain)
                        .ifPresent(readings::add));
        costs.addAll(Collections.nCopies(readings.size(), 0));
        han.get()
                .japanese(word.text())
                .forEach(kana -> Optional.ofNullable(read(kana, Scripts.JAPANESE, false))
                        .map(Reading::certain)
                        .ifPresent(readings::add));
        costs.addAll(Collections.nCopies(readings.size() - costs.size(), HanReadings.GUESSED));
        return readings.isEmpty() ? Reading.NONE : Reading.anyOf(readings, costs);
    }

    private static int certainty(Word word) {
        return word.isReadUncertainly() ? LESS_CERTAIN : 1;
    }

    /** Keys of which any two romanisations of one word share at least one. None in a script without vowels. */
    List<String> spellingKeys(Word word, Reading reading) {
        int cost = word.isReadUncertainly() ? LIKELY_COST : 0;
        return reading.consonantal
                ? List.of()
                : ReadingKeys.of(reading, sounds::spell, cost, SPELLING_KEYS * certainty(word));
    }

    /** The word's consonants in broad classes, the likeliest reading first. Respellings mostly share one. */
    List<String> soundKeys(Word word, Reading reading) {
        return ReadingKeys.of(
                reading, sounds::sound, SOUND_KEY_COST * (certainty(word) + 1) / 2, SOUND_KEYS * certainty(word));
    }

    /** The sound keys that are one edit away from a key. */
    public Set<String> neighbours(String soundKey) {
        return Typos.edits(soundKey, sounds.soundAlphabet());
    }

    /** How many of a word's sound keys are likely enough to be stored, where an alphabet has so many. */
    static int likely(Word word, int usual) {
        return usual * (word.script().equals(Scripts.HAN) ? 1 : certainty(word));
    }
}
