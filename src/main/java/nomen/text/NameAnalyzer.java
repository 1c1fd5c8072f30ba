package nomen.text;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import nomen.Internal;
import nomen.config.Config;
import nomen.config.Table;
import nomen.text.analysis.Folding;
import nomen.text.analysis.LookAlikes;
import nomen.text.analysis.Tokenizer;
import org.jspecify.annotations.Nullable;

/** Turns headings and queries into words, by the tables in index-config. Thread-safe. */
public final class NameAnalyzer {
    private static final int CACHE_SIZE = Runtime.getRuntime().maxMemory() > 400 << 20 ? 1 << 17 : 1 << 15;

    private final Folding folding;
    private final LookAlikes lookAlikes;
    private final Set<String> particles = new HashSet<>();
    private final List<String> articles;
    private final Set<String> dateWords = new HashSet<>();
    private final Transliteration transliteration;
    private final Keyboards keyboards;
    private final Wording wording;
    private final String essence;

    /** Names share most of their words. A slot holds the last word that hashed to it; races only lose an entry. */
    private final @Nullable Cached[] cache = new Cached[CACHE_SIZE];

    private record Cached(String spelling, Word word) {}

    public NameAnalyzer(Config config) {
        Table letters = config.table("text/letters.txt");
        Table words = config.table("text/words.txt");
        folding = new Folding(letters, config);
        lookAlikes = new LookAlikes(letters);
        words.section("particles").forEach(line -> line.values().forEach(word -> particles.add(folding.fold(word))));
        words.section("dates").forEach(line -> line.values().forEach(word -> dateWords.add(folding.fold(word))));
        articles = words.section("articles").stream()
                .flatMap(line -> line.values().stream())
                .toList();
        transliteration = new Transliteration(config, folding);
        wording = new Wording(config, folding);
        keyboards = new Keyboards(config.table("text/keyboards.txt"));
        essence = letters.essence() + words.essence() + transliteration.essence();
    }

    public Name analyse(NameText heading) {
        return new Tokenizer(this, heading.marked()).heading();
    }

    /** Analyses text that a user typed. No character in it has any special power. */
    public Name query(String text) {
        return new Tokenizer(this, Cleaning.plain(text)).query();
    }

    /** Everything in the configuration that decides how a name is indexed. */
    public String essence() {
        return essence;
    }

    public Keyboards keyboards() {
        return keyboards;
    }

    @Internal
    public Transliteration transliteration() {
        return transliteration;
    }

    public Word word(String spelling) {
        int hash = spelling.hashCode();
        int slot = (hash ^ hash >>> 16) & (CACHE_SIZE - 1);
        Cached cached = cache[slot];
        if (cached == null || !cached.spelling().equals(spelling)) {
            String text = normalise(spelling);
            String folded = folding.fold(text);
            cached = new Cached(spelling, new Word(text, folded, particles.contains(folded), transliteration, wording));
            cache[slot] = cached;
        }
        return cached.word();
    }

    private String normalise(String spelling) {
        if (!Cleaning.any(spelling, c -> c >= 0x80 || !Character.isLetterOrDigit(c))
                || !Cleaning.any(spelling, c -> c < 0x400 || c >= 0x460)) {
            return spelling.toLowerCase(Locale.ROOT);
        }
        StringBuilder kept = new StringBuilder();
        spelling.codePoints()
                .filter(c -> Character.getType(c) != Character.FORMAT && !isTie(c))
                .forEach(c -> kept.appendCodePoint(Tokenizer.isApostrophe(c) ? '\'' : c));
        String repaired = lookAlikes.repair(Normalizer.normalize(kept, Normalizer.Form.NFKC));
        // The dot of Turkish İ would survive lower-casing as a mark of its own.
        return Normalizer.normalize(repaired.replace('İ', 'i').toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    }

    /** The ligature marks of ALA-LC romanisation, and the Arabic tatweel. */
    private static boolean isTie(int c) {
        return (c >= 0xFE20 && c <= 0xFE2F) || c == 0x360 || c == 0x361 || c == 0x640;
    }

    /** A Latin initial in a Cyrillic or Greek name is its twin, unless it may be a Roman numeral. */
    @Internal
    public Word beside(Word first, Word word, String spelling) {
        if (spelling.length() > 1
                || !word.script().equals(Scripts.LATIN)
                || first.script().equals(Scripts.LATIN)
                || "IVXivx".contains(spelling)) {
            return word;
        }
        String twin = lookAlikes.in(first.script(), spelling.toUpperCase(Locale.ROOT));
        return twin == null ? word : word(twin);
    }

    /** The word without an article that is written into it, or null if it has none. */
    @Internal
    public @Nullable Word withoutArticle(Word word) {
        if (word.text().indexOf('\'') < 0 && word.text().charAt(0) < 0x590) {
            return null;
        }
        for (String article : articles) {
            if (word.text().startsWith(article) && word.text().length() >= article.length() + 3) {
                return word(word.text().substring(article.length()));
            }
        }
        return null;
    }

    @Internal
    public boolean isDateWord(Word word) {
        return dateWords.contains(word.folded());
    }

    @Internal
    public static boolean startsWord(int c) {
        return Tokenizer.startsWord(c);
    }

    /** Whether the character at a position belongs to the word before it. */
    @Internal
    public static boolean continuesWord(String text, int at) {
        return Tokenizer.continuesWord(text, at);
    }
}
