package nomen.duplicates;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import nomen.authority.Rules;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/** The word lists of duplicates.txt. */
final class Vocabulary {
    private final Map<String, String> generations = new HashMap<>();
    private final Set<String> ignored = new HashSet<>();
    private final Set<String> generic = new HashSet<>();

    Vocabulary(Rules rules) {
        Table table = rules.config().table("duplicates.txt");
        Function<Setting, Stream<String>> folded = line ->
                line.values().stream().map(word -> rules.analyzer().word(word).folded());
        table.section("generations")
                .forEach(line -> folded.apply(line).forEach(word -> generations.put(word, line.key())));
        table.section("ignored").stream().flatMap(folded).forEach(ignored::add);
        table.section("generic").stream().flatMap(folded).forEach(generic::add);
    }

    /** "elder" or "younger" for a word such as "Jr."; else null. */
    @Nullable
    String generation(Word word) {
        return generations.get(word.folded());
    }

    boolean isIgnored(Word word) {
        return ignored.contains(word.folded());
    }

    boolean isGeneric(Word word) {
        return generic.contains(word.folded());
    }
}
