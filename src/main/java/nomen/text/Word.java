package nomen.text;

import java.util.List;
import java.util.Set;
import nomen.Internal;
import nomen.text.reading.Reading;
import org.jspecify.annotations.Nullable;

/** One word of a name. Shared between names and threads; what is costly to work out is kept once it is known. */
public final class Word {
    private final String text;
    private final String folded;
    private final String script;
    private final boolean particle;
    private final boolean number;
    private final Transliteration transliteration;
    private final Wording wording;

    // The values are immutable, so a race only repeats some work.
    private @Nullable Reading reading;
    private @Nullable Reading openReading;
    private @Nullable List<String> spellingKeys;
    private @Nullable List<String> openSpellingKeys;
    private @Nullable List<String> soundKeys;
    private @Nullable Set<String> equivalents;
    private @Nullable List<String> chinese;

    Word(String text, String folded, boolean particle, Transliteration transliteration, Wording wording) {
        this.wording = wording;
        this.text = text;
        this.folded = folded;
        this.script = Scripts.of(text);
        this.particle = particle;
        this.number = !Cleaning.any(folded, c -> c < '0' || c > '9');
        this.transliteration = transliteration;
    }

    /** In lower case, with its accents, and every kind of apostrophe as {@code '}. */
    public String text() {
        return text;
    }

    /** Without accents or apostrophes, in its own script. */
    public String folded() {
        return folded;
    }

    public String script() {
        return script;
    }

    /** Such as "de", "von" or "al". */
    public boolean isParticle() {
        return particle;
    }

    /** An article, preposition or conjunction. */
    boolean isSmall() {
        return wording.isSmall(folded);
    }

    boolean isTitle() {
        return wording.isTitle(folded);
    }

    /** The folded words that are this one in full or abbreviated, or the same number in another notation. */
    @Internal
    public Set<String> equivalents() {
        Set<String> known = equivalents;
        if (known == null) {
            known = wording.equivalents(folded);
            equivalents = known;
        }
        return known;
    }

    /** For a generic word such as "university", its folded forms in every language. */
    @Internal
    public Set<String> translations() {
        return wording.translations(folded);
    }

    public boolean isNumber() {
        return number;
    }

    public boolean isInitial() {
        return folded.length() == 1 && !number && !Scripts.isUnspaced(script);
    }

    public boolean isSyllable() {
        return Scripts.isSyllabic(text.codePointAt(0)) || (text.length() == 1 && script.equals(Scripts.HANGUL));
    }

    /** The romanisations of Han characters. */
    List<String> chinese() {
        List<String> known = chinese;
        if (known == null) {
            known = transliteration.chinese(this);
            chinese = known;
        }
        return known;
    }

    @Internal
    public Reading reading(boolean unfinished) {
        Reading known = unfinished ? openReading : reading;
        if (known == null) {
            known = transliteration.read(this, unfinished);
            if (unfinished) {
                openReading = known;
            } else {
                reading = known;
            }
        }
        return known;
    }

    /** Any two romanisations of a word share one of these. Those of an unfinished word start the whole word's. */
    public List<String> spellingKeys(boolean unfinished) {
        List<String> known = unfinished ? openSpellingKeys : spellingKeys;
        if (known == null) {
            known = transliteration.spellingKeys(this, reading(unfinished));
            if (unfinished) {
                openSpellingKeys = known;
            } else {
                spellingKeys = known;
            }
        }
        return known;
    }

    /** Its consonants in broad classes, the likeliest reading first. */
    public List<String> soundKeys() {
        List<String> known = soundKeys;
        if (known == null) {
            known = transliteration.soundKeys(this, reading(false));
            soundKeys = known;
        }
        return known;
    }

    /** Whether it is in another script than Latin, Cyrillic or Greek. */
    @Internal
    public boolean isReadUncertainly() {
        return text.charAt(0) >= 0x530 && !script.equals(Scripts.LATIN) && !script.equals(Scripts.GREEK);
    }

    /** The first few of those; more in a script whose reading is less certain. */
    @Internal
    public List<String> likelySoundKeys(int usual) {
        return soundKeys().subList(0, Math.min(soundKeys().size(), Transliteration.likely(this, usual)));
    }

    @Override
    public String toString() {
        return text;
    }
}
