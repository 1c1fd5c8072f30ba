package nomen.text;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import nomen.config.Config;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.text.analysis.Folding;

/** The other words that people type for a word, and those that they leave out or add. Thread-safe. */
final class Wording {
    private static final int LARGEST_ROMAN = 39;
    private static final List<String> ROMAN_UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");
    private static final int SHORTEST_STEM = 3;

    private final Set<String> small;
    private final Set<String> titles;
    private final Set<String> endings;
    private final Map<String, String> prefixes;
    private final Map<String, Set<String>> equivalents = new HashMap<>();
    private final Map<String, Set<String>> translations = new HashMap<>();

    Wording(Config config, Folding folding) {
        Table table = config.table("text/wording.txt");
        Function<List<String>, List<String>> fold =
                words -> words.stream().map(folding::fold).toList();
        small = words(table.section("small"), fold);
        titles = words(table.section("titles"), fold);
        endings = Set.copyOf(fold.apply(table.values("ordinals", "endings")));
        prefixes = table.map("prefixes", value -> value);
        for (Setting line : config.table("text/abbreviations.txt").settings()) {
            if (!line.key().equals("&")) {
                fold.apply(line.keys())
                        .forEach(brief -> fold.apply(line.values()).forEach(full -> join(brief, full)));
            }
        }
        for (int number = 1; number <= LARGEST_ROMAN; number++) {
            String roman = "x".repeat(number / 10) + ROMAN_UNITS.get(number % 10);
            add(Integer.toString(number), roman);
            // A single letter is far more often an initial.
            if (roman.length() > 1) {
                add(roman, Integer.toString(number));
            }
        }
        for (Setting line : table.section("ordinals")) {
            for (int i = 0; !line.key().equals("endings") && i < line.values().size(); i++) {
                String word = folding.fold(line.values().get(i));
                numerals(Integer.toString(i + 1)).forEach(numeral -> add(word, numeral));
            }
        }
        for (Setting line : table.section("letters")) {
            for (String name : fold.apply(line.values())) {
                translations
                        .computeIfAbsent(line.key(), key -> new LinkedHashSet<>())
                        .add(name);
                translations.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(line.key());
            }
        }
        for (Setting line : table.section("generic")) {
            Set<String> group = new LinkedHashSet<>(fold.apply(Setting.words(line.key() + " " + line.value())));
            group.forEach(word -> translations
                    .computeIfAbsent(word, key -> new LinkedHashSet<>())
                    .addAll(group));
        }
    }

    private static Set<String> words(List<Setting> lines, Function<List<String>, List<String>> fold) {
        return lines.stream()
                .flatMap(line -> fold.apply(line.values()).stream())
                .collect(Collectors.toSet());
    }

    private void join(String one, String other) {
        add(one, other);
        add(other, one);
    }

    private void add(String word, String equivalent) {
        equivalents.computeIfAbsent(word, key -> new LinkedHashSet<>()).add(equivalent);
    }

    private Set<String> numerals(String digits) {
        Set<String> numerals = new LinkedHashSet<>(List.of(digits));
        numerals.addAll(equivalents.getOrDefault(digits, Set.of()));
        return numerals;
    }

    /** The same word in full or abbreviated, the same number in another notation, or Mac for Mc. All are folded. */
    Set<String> equivalents(String folded) {
        int digits = 0;
        while (digits < folded.length() && Character.isDigit(folded.charAt(digits))) {
            digits++;
        }
        if (digits > 0 && endings.contains(folded.substring(digits))) {
            return numerals(folded.substring(0, digits));
        }
        for (Map.Entry<String, String> pair : prefixes.entrySet()) {
            String from = folded.startsWith(pair.getKey()) ? pair.getKey() : pair.getValue();
            if (folded.startsWith(from)
                    && (folded.length() == from.length() || folded.length() >= from.length() + SHORTEST_STEM)) {
                return Set.of((from.equals(pair.getKey()) ? pair.getValue() : pair.getKey())
                        + folded.substring(from.length()));
            }
        }
        return equivalents.getOrDefault(folded, Set.of());
    }

    /** A generic word in every language, or an initial and the names of its letter. */
    Set<String> translations(String folded) {
        return translations.getOrDefault(folded, Set.of());
    }

    boolean isSmall(String folded) {
        return small.contains(folded);
    }

    boolean isTitle(String folded) {
        return titles.contains(folded);
    }
}
