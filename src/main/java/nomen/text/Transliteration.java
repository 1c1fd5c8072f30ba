package nomen.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import nomen.NomenException;
import nomen.config.Config;
import nomen.config.Setting;
import nomen.config.Table;
import org.jspecify.annotations.Nullable;

/**
 * Compares words across scripts and spellings. Each script's table says how its letters may be read; two words are
 * as far apart as their closest readings. Thread-safe.
 */
public final class Transliteration {
    private static final int MAX_LANGUAGES = 28;
    private static final int SPELLING_KEYS = 16;
    private static final int SOUND_KEYS = 10;
    private static final int SOUND_KEY_COST = 40;

    private final Folding folding;
    private final Sounds sounds;
    private final Map<String, SpellingTable> tables = new HashMap<>();
    private final List<String> languages = new ArrayList<>();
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
        for (Setting script : inventory.section("tables")) {
            Table table = config.table(script.value());
            List<SpellingRule> rules = new ArrayList<>();
            table.settings().forEach(line -> rules.addAll(SpellingRule.parse(line, sounds, this::number)));
            boolean consonantal = inventory.values("scripts", "consonantal").contains(script.key());
            tables.put(
                    script.read(() -> Scripts.parse(script.key())),
                    new SpellingTable(rules, script.key().equals(Scripts.LATIN), consonantal));
            essence.append(script.key()).append(table.essence());
        }
        Setting signs = inventory.get("romanised", "signs");
        romanised = signs.read(() -> Pattern.compile(String.join("|", signs.values())));
    }

    private int number(String language) {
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

    Sounds sounds() {
        return sounds;
    }

    /** Whether a Latin word looks like a romanisation. */
    boolean looksRomanised(Word word) {
        return !word.text().equals(word.folded())
                || romanised.matcher(word.folded()).find();
    }

    Reading read(Word word, boolean unfinished) {
        if (Cleaning.any(word.folded(), Character::isDigit)) {
            return Reading.NONE;
        }
        SpellingTable table = tables.get(word.script());
        String letters = table == null ? null : table.letters(word.text(), folding);
        if (letters == null) {
            table = requireNonNull(tables.get(Scripts.LATIN));
            letters = table.letters(Romaniser.romanise(word.text()), folding);
        }
        return table == null || letters == null || letters.isEmpty() ? Reading.NONE : table.read(letters, unfinished);
    }

    /** Keys of which any two romanisations of one word share at least one. None in a script without vowels. */
    List<String> spellingKeys(Reading reading) {
        return reading.consonantal ? List.of() : ReadingKeys.of(reading, sounds::spell, 0, SPELLING_KEYS);
    }

    /** The word's consonants in broad classes, the likeliest reading first. Respellings mostly share one. */
    List<String> soundKeys(Reading reading) {
        return ReadingKeys.of(reading, sounds::sound, SOUND_KEY_COST, SOUND_KEYS);
    }

    /** The sound keys that are one edit away from a key. */
    public Set<String> neighbours(String soundKey) {
        return Typos.edits(soundKey, sounds.soundAlphabet());
    }
}
