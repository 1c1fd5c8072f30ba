package nomen.identity;

import java.util.ArrayList;
import java.util.List;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/**
 * The words of a person's name, without particles, numerals or additions.
 *
 * @param surname empty for a name in direct order, whose words are all in {@code forenames}
 */
public record PersonName(List<Word> surname, List<Word> forenames) {
    static PersonName of(Form form) {
        List<Term> name = form.name();
        return new PersonName(words(name.subList(0, form.entry())), words(name.subList(form.entry(), name.size())));
    }

    /** A particle counts where it is all there is. */
    private static List<Word> words(List<Term> terms) {
        List<Word> words = new ArrayList<>(terms.size());
        for (Term term : terms) {
            if (!term.numeral() && (!term.word().isParticle() || terms.size() == 1)) {
                words.add(term.word());
            }
        }
        return words;
    }

    public List<Word> words() {
        List<Word> words = new ArrayList<>(surname);
        words.addAll(forenames);
        return words;
    }

    /** The words under which it may be filed: either end of a name in direct order. */
    public List<Word> leads() {
        List<Word> words = surname.isEmpty() ? forenames : surname;
        return words.size() < 2 ? words : List.of(words.get(0), words.get(words.size() - 1));
    }

    /** The first other word beside a lead; null for a name of one word. */
    public @Nullable Word beside(Word lead) {
        for (Word word : forenames) {
            if (!word.equals(lead)) {
                return word;
            }
        }
        return null;
    }

    /** Whether it has only one whole word, or only initials for forenames. */
    public boolean isAbridged() {
        return words().stream().filter(word -> !word.isInitial()).count() < 2
                || (!surname.isEmpty() && forenames.stream().allMatch(Word::isInitial));
    }
}
