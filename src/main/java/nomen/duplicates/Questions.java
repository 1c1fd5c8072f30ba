package nomen.duplicates;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nomen.authority.LifeDates;
import nomen.identity.BodyName;
import nomen.identity.Headings;
import nomen.identity.PersonName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.WordKeys;
import nomen.text.Word;

/** What to ask the index for the records that may be the same as one. */
final class Questions {
    private static final int MAX_SOUGHT_NAMES = 12;
    private static final int SOUGHT_WORDS = 3;

    private Questions() {}

    static Set<NameQuery> of(Profile own, Headings headings) {
        Set<NameQuery> questions = new LinkedHashSet<>();
        List<String> identifiers = own.authority().identity().identifiers().stream()
                .map(identifier -> Keys.identifier(identifier.value()))
                .toList();
        if (!identifiers.isEmpty()) {
            questions.add(NameQuery.anyKey(identifiers));
        }
        for (Profile.Name name : own.names().stream().limit(MAX_SOUGHT_NAMES).toList()) {
            if (own.isPerson()) {
                name.person()
                        .leads()
                        .forEach(lead -> addForPerson(
                                name.person(), lead, own.particulars().dates(), questions));
            } else if (!name.body().words().isEmpty()) {
                addForBody(name.body(), questions);
            }
            List<String> whole = headings.askedKeys(name.heading()).stream()
                    .map(Keys::wholeName)
                    .toList();
            if (!whole.isEmpty()) {
                questions.add(NameQuery.anyKey(whole));
            }
        }
        return questions;
    }

    /** The names with this surname and first forename. */
    static NameQuery bearers(PersonName name, Word lead) {
        return new NameQuery(Stream.of(lead, name.beside(lead))
                .filter(Objects::nonNull)
                .map(word -> clause(keys -> keys.romanised(word, word.isInitial())))
                .toList());
    }

    private static void addForPerson(PersonName name, Word lead, LifeDates dates, Set<NameQuery> questions) {
        Word forename = name.beside(lead);
        NameQuery.AnyOf surname = clause(keys -> keys.sounding(lead, false, 2));
        questions.add(bearers(name, lead));
        if (forename != null) {
            questions.add(new NameQuery(
                    List.of(surname, clause(keys -> keys.sounding(forename, forename.isInitial(), 2)))));
            questions.add(new NameQuery(
                    List.of(clause(keys -> keys.romanised(lead, false)), clause(keys -> keys.initial(forename)))));
        }
        Stream.of(dates.birth(), dates.death())
                .filter(Objects::nonNull)
                .forEach(date -> questions.add(
                        new NameQuery(List.of(surname, NameQuery.AnyOf.keys(WordKeys.year(date.writtenYear()))))));
    }

    private static void addForBody(BodyName name, Set<NameQuery> questions) {
        NameQuery whole = new NameQuery(name.words().stream()
                .map(word -> clause(keys -> keys.romanised(word, false)))
                .toList());
        questions.add(whole);
        name.places().stream()
                .limit(1)
                .forEach(place -> questions.add(whole.and(List.of(clause(keys -> keys.romanised(place, false))))));
        if (name.year() > 0) {
            questions.add(whole.and(List.of(NameQuery.AnyOf.keys(WordKeys.year(name.year())))));
        }
        questions.add(new NameQuery(name.words().stream()
                .limit(SOUGHT_WORDS)
                .map(word -> clause(keys -> keys.sounding(word, false, 1)))
                .toList()));
    }

    private static NameQuery.AnyOf clause(Consumer<WordKeys> forms) {
        WordKeys keys = new WordKeys();
        forms.accept(keys);
        return keys.clause();
    }
}
