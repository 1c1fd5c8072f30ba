package nomen.duplicates;

import java.util.ArrayList;
import java.util.List;
import nomen.authority.AccessPoint;
import nomen.authority.Role;
import nomen.text.Name;
import nomen.text.NameAnalyzer;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/**
 * A person's name as it is compared, without particles or additions.
 *
 * @param surname empty for a name in direct order, whose words are all in {@code forenames}
 */
record PersonName(
        AccessPoint point,
        List<Word> surname,
        List<Word> forenames,
        @Nullable String generation) {
    static PersonName of(AccessPoint point, NameAnalyzer analyzer, Vocabulary vocabulary) {
        Name name = analyzer.analyse(point.name());
        // Some files leave titles in the name itself, after a second comma.
        String entry = point.parts().get(0).text();
        String[] pieces = entry.indexOf(',') == entry.lastIndexOf(',') ? new String[0] : entry.split(",", 3);
        int end = pieces.length < 3
                ? name.size()
                : analyzer.query(pieces[0] + "," + pieces[1]).size();
        List<Word> surname = new ArrayList<>(2);
        List<Word> forenames = new ArrayList<>(2);
        String generation = null;
        for (int i = 0; i < name.size(); i++) {
            Word word = name.word(i);
            boolean lone = (name.isSurname(i)
                    ? !name.isSurname(i + 1) && surname.isEmpty()
                    : forenames.isEmpty() && i + 1 == name.essentialCount());
            String own = i > 1 || name.isQualifier(i) ? vocabulary.generation(word) : null;
            if (own != null) {
                generation = own;
            } else if (name.isEssential(i)
                    && !word.isNumber()
                    && (i < end || word.folded().matches("[ivx]+"))
                    && (lone || !word.isParticle())) {
                (name.isSurname(i) ? surname : forenames).add(word);
            }
        }
        return new PersonName(point, surname, forenames, generation);
    }

    List<Word> words() {
        List<Word> words = new ArrayList<>(surname);
        words.addAll(forenames);
        return words;
    }

    /** The words under which it may be filed: either end of a name in direct order. */
    List<Word> leads() {
        if (surname.isEmpty() && forenames.isEmpty()) {
            return List.of();
        }
        List<Word> words = surname.isEmpty() ? forenames : surname;
        return words.size() == 1 ? words : List.of(words.get(0), words.get(words.size() - 1));
    }

    /** The first other word beside a lead; null for a name of one word. */
    @Nullable
    Word beside(Word lead) {
        for (Word word : forenames) {
            if (!word.equals(lead)) {
                return word;
            }
        }
        return null;
    }

    boolean isVariant() {
        return point.role() != Role.AUTHORIZED && point.role() != Role.PARALLEL;
    }
}
