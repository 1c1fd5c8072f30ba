package nomen.identity;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import nomen.text.Word;

/**
 * The telling words of anything but a person: without numerals, articles, prepositions or legal forms.
 *
 * @param places the words of its qualifiers
 * @param numbers its numerals and years, wherever they stand
 * @param generic whether its words fit many bodies, as "Faculty of Law" does
 */
public record BodyName(List<Word> words, List<Word> places, List<Integer> numbers, boolean generic) {
    static BodyName of(Form form, Vocabulary vocabulary) {
        List<Word> words = telling(form.name(), vocabulary);
        List<Word> places = new ArrayList<>(0);
        List<Integer> numbers = new ArrayList<>(0);
        for (Qualifier qualifier : form.withNumeralsApart().qualifiers()) {
            places.addAll(
                    qualifier.kind() == Qualifier.Kind.WORDS ? telling(qualifier.terms(), vocabulary) : List.of());
            numbers.addAll(qualifier.numbers());
        }
        return new BodyName(words, places, numbers, words.stream().allMatch(vocabulary::isGeneric));
    }

    static List<Word> telling(List<Term> terms, Vocabulary vocabulary) {
        List<Word> words = new ArrayList<>(terms.size());
        for (Term term : terms) {
            // A capital letter is no article: "Division A" is not "Division".
            boolean letter = term.isInitial() && term.capitals() && !words.isEmpty();
            if (!term.numeral() && (letter || !vocabulary.isIgnored(term.word()))) {
                words.add(requireNonNullElse(vocabulary.analyzer().withoutArticle(term.word()), term.word()));
            }
        }
        return words;
    }

    /** Its first year; 0 for none. */
    public int year() {
        return numbers.stream().filter(number -> number > 999).findFirst().orElse(0);
    }
}
