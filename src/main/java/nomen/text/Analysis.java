package nomen.text;

import java.util.ArrayList;
import java.util.List;

/** How a text is divided into words, and the keys under which each is sought. */
public record Analysis(String script, List<Keyed> words) {
    /**
     * One word, or several written as one.
     *
     * @param folded finds the word in its own script
     * @param spellingKeys find its romanisations
     * @param soundKeys find its respellings
     */
    public record Keyed(
            String word, String part, String script, String folded, List<String> spellingKeys, List<String> soundKeys) {
        static Keyed of(Word word, String part) {
            return new Keyed(
                    word.text(), part, word.script(), word.folded(), word.spellingKeys(false), word.soundKeys());
        }
    }

    public static Analysis of(String text, NameAnalyzer analyzer) {
        Name name = analyzer.query(text);
        List<Keyed> words = new ArrayList<>();
        for (int i = 0; i < name.size(); i++) {
            Word word = name.word(i);
            String part = name.isQualifier(i)
                    ? "qualifier"
                    : word.isParticle()
                            ? "particle"
                            : word.isInitial() ? "initial" : name.isSurname(i) ? "surname" : "name";
            words.add(Keyed.of(word, part));
        }
        name.spans().forEach(span -> words.add(Keyed.of(span.word(), "alternative")));
        return new Analysis(Scripts.of(text), words);
    }
}
