package nomen.identity;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import nomen.config.Config;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.text.NameAnalyzer;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/** The word lists of identity.txt, duplicates.txt and the abbreviations. Thread-safe. */
final class Vocabulary {
    private static final Pattern MARKS = Pattern.compile("\\p{M}");

    private final NameAnalyzer analyzer;
    private final Word ampersand;
    private final Set<String> dateWords;
    private final Set<String> ordinals;
    private final Set<String> titles;
    private final Set<String> otherIdentities;
    private final Set<String> borrowers;
    private final Set<String> ignored;
    private final Set<String> generic;
    private final Map<String, String> generations = new HashMap<>();
    private final Map<String, Set<Word>> abbreviations = new HashMap<>();
    private final Map<String, String> speltOut;
    private final Map<String, String> thesauri;
    private final List<String> entitySchemes;
    private final List<String> warnings;
    private final Pattern romanised;
    private final String essence;

    Vocabulary(Config config, NameAnalyzer analyzer) {
        this.analyzer = analyzer;
        // Words are made of letters, so this one is spelt as no language spells it.
        ampersand = analyzer.word("ampersandsign");
        Table identity = config.table("identity.txt");
        Table lists = config.table("duplicates.txt");
        dateWords = folded(identity.section("dates"));
        ordinals = folded(identity.section("ordinals"));
        titles = folded(identity.section("titles"));
        otherIdentities = folded(identity.section("other-identities"));
        borrowers = folded(identity.section("other-identities").stream()
                .filter(line -> !line.key().equals("character"))
                .toList());
        ignored = folded(lists.section("ignored"));
        generic = folded(lists.section("generic"));
        warnings = lists.section("warnings").stream()
                .flatMap(line -> line.alternatives().stream())
                .map(Vocabulary::plain)
                .filter(phrase -> !phrase.isEmpty())
                .toList();
        lists.section("generations")
                .forEach(line -> folded(List.of(line)).forEach(word -> generations.put(word, line.key())));
        config.table("text/abbreviations.txt").settings().forEach(this::addAbbreviations);
        speltOut = identity.map("spelt-out", value -> value);
        thesauri = identity.map("thesauri", value -> value);
        entitySchemes = identity.values("identifiers", "entity");
        Setting endings = identity.get("romanised", "endings");
        romanised = endings.read(() -> Pattern.compile("..(" + String.join("|", endings.values()) + ")$"));
        essence = new TreeSet<>(dateWords).toString() + new TreeSet<>(ordinals);
    }

    private Set<String> folded(List<Setting> lines) {
        Set<String> words = new HashSet<>();
        lines.forEach(line ->
                line.values().forEach(word -> words.add(analyzer.word(word).folded())));
        return words;
    }

    private void addAbbreviations(Setting line) {
        for (String key : line.keys()) {
            Word brief = key.equals("&") ? ampersand : analyzer.word(key);
            for (String value : line.values()) {
                Word full = analyzer.word(value);
                abbreviations
                        .computeIfAbsent(brief.folded(), word -> new LinkedHashSet<>())
                        .add(full);
                abbreviations
                        .computeIfAbsent(full.folded(), word -> new LinkedHashSet<>())
                        .add(brief);
            }
        }
    }

    /** What decides the keys that an index stores. */
    String essence() {
        return essence;
    }

    NameAnalyzer analyzer() {
        return analyzer;
    }

    /** A word of a name that starts with {@code first}, or its first word. */
    Word word(String spelling, @Nullable Word first) {
        Word word = analyzer.word(spelling);
        return first == null ? word : analyzer.beside(first, word, spelling);
    }

    Set<String> otherIdentities() {
        return otherIdentities;
    }

    /** Whether, as an addition, it marks one who goes by another's name: a wife, a spirit, a school. */
    boolean marksBorrowedName(Word word) {
        return borrowers.contains(word.folded());
    }

    boolean isWarning(String note) {
        return warnings.stream().anyMatch(plain(note)::contains);
    }

    private static String plain(String text) {
        return MARKS.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
    }

    Word ampersand() {
        return ampersand;
    }

    boolean isOrdinal(String suffix) {
        return ordinals.contains(analyzer.word(suffix).folded());
    }

    boolean isDateWord(Term term) {
        return dateWords.contains(term.folded());
    }

    boolean isTitle(Word word) {
        return titles.contains(word.folded());
    }

    /** Whether it makes no difference in the name of a body. */
    boolean isIgnored(Word word) {
        return ignored.contains(word.folded()) || word.folded().equals(ampersand.folded());
    }

    boolean isGeneric(Word word) {
        return generic.contains(word.folded());
    }

    /** "elder" or "younger" for a word such as "Jr."; else null. */
    @Nullable
    String generation(Word word) {
        return generations.get(word.folded());
    }

    /** A word's abbreviations, or the words that it abbreviates. */
    Set<Word> otherLengths(Word word) {
        return abbreviations.getOrDefault(word.folded(), Set.of());
    }

    /** The word folded, with ü as ue and the like. */
    String speltOut(Word word) {
        StringBuilder text = new StringBuilder();
        word.text().chars().mapToObj(Character::toString).forEach(c -> text.append(speltOut.getOrDefault(c, c)));
        return analyzer.word(text.toString()).folded();
    }

    boolean looksRomanised(Word word) {
        return romanised.matcher(word.folded()).find()
                || (!word.text().equals(word.folded())
                        && romanised.matcher(word.text()).find());
    }

    /** A thesaurus by its usual code, without the language that may follow it. */
    String thesaurus(String code) {
        String plain = code.strip().toLowerCase(Locale.ROOT).replaceFirst("[/.].*", "");
        return thesauri.getOrDefault(plain, plain);
    }

    boolean isEntityScheme(String scheme) {
        return entitySchemes.contains(scheme);
    }
}
