package nomen.duplicates;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.LifeDates;
import nomen.index.Hashes;
import nomen.text.Word;

/**
 * The keys under which records are grouped, so that only those in one block are compared. A key's last two bits say
 * how large its block may be: a vague key is of use only while it is rare, and the caps keep the work linear.
 */
final class Blocking {
    private static final int VAGUE = 0;
    private static final int NAME = 1;
    private static final int CONFIRMED = 2;
    private static final int[] CAPS = {8, 30, 200, 0};
    private static final int KEYS_PER_WORD = 2;

    private Blocking() {}

    static int cap(long key) {
        return CAPS[(int) (key & 3)];
    }

    static Set<Long> keys(Profile profile) {
        Set<Long> keys = new HashSet<>();
        Authority authority = profile.authority();
        authority
                .identity()
                .identifiers()
                .forEach(identifier -> keys.add(key(NAME, Facts.key(identifier, authority.source()))));
        profile.personNames().forEach(name -> addPerson(name, profile.dates(), keys));
        profile.bodyNames().stream()
                .filter(name -> !name.core().isEmpty() && !(name.isVariant() && name.acronym() && name.year() == 0))
                .forEach(name -> addBody(name, profile.family(), keys));
        return keys;
    }

    private static void addPerson(PersonName name, LifeDates dates, Set<Long> keys) {
        keys.add(key(
                NAME,
                name.words().stream()
                        .map(word -> spellings(word).get(0))
                        .sorted()
                        .collect(Collectors.joining(" ", "=", ""))));
        for (Word lead : name.leads()) {
            Word forename = name.beside(lead);
            List<String> forenames = forename == null ? List.of("") : spellings(forename);
            for (String first : forenames) {
                String initial = first.substring(0, Math.min(1, first.length()));
                for (String surname : spellings(lead)) {
                    keys.add(key(VAGUE, surname + " " + initial));
                    if (first.length() > 1) {
                        keys.add(key(NAME, surname + " " + first));
                    }
                }
                for (String sound : sounds(lead)) {
                    keys.add(key(
                            VAGUE,
                            sound + "~"
                                    + (forename == null ? "" : sounds(forename).get(0))));
                    Optional.ofNullable(dates.birth())
                            .ifPresent(date -> keys.add(key(CONFIRMED, sound + " " + initial + " b" + date.year())));
                    Optional.ofNullable(dates.death())
                            .ifPresent(date -> keys.add(key(CONFIRMED, sound + " " + initial + " d" + date.year())));
                }
            }
        }
    }

    /** The key whose block is every record that this name fits. */
    static long bearers(PersonName name) {
        Word lead = name.leads().get(0);
        Word forename = name.beside(lead);
        String first = forename == null ? "" : spellings(forename).get(0);
        return key(first.length() > 1 ? NAME : VAGUE, spellings(lead).get(0) + " " + first);
    }

    private static void addBody(BodyName name, EntityType family, Set<Long> keys) {
        String core = family + bag(name.core());
        keys.add(key(NAME, core));
        keys.add(key(NAME, family + bag(name.words())));
        List<Word> places = name.places().isEmpty() ? name.tail() : name.places();
        if (!places.isEmpty()) {
            keys.add(key(
                    NAME,
                    family
                            + bag(Stream.concat(
                                            name.core().stream(),
                                            places.stream().limit(1))
                                    .toList())));
        }
        if (name.year() + name.number() > 0) {
            keys.add(key(CONFIRMED, core + name.year()));
            keys.add(key(CONFIRMED, core + "#" + name.number()));
        }
        if (name.core().size() > 2) {
            keys.add(key(
                    VAGUE,
                    name.core().stream()
                            .map(word -> word.folded()
                                    .substring(0, Math.min(4, word.folded().length())))
                            .collect(Collectors.joining(" "))));
        }
    }

    private static String bag(List<Word> words) {
        return words.stream()
                .map(word -> sounds(word).get(0) + spellings(word).get(0).charAt(0))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static List<String> spellings(Word word) {
        List<String> keys = word.spellingKeys(false).stream()
                .filter(key -> !key.isEmpty())
                .limit(KEYS_PER_WORD + 1)
                .toList();
        return keys.isEmpty() ? List.of(word.folded()) : keys;
    }

    private static List<String> sounds(Word word) {
        List<String> keys = word.soundKeys();
        return keys.isEmpty() ? List.of(word.folded()) : keys.subList(0, Math.min(KEYS_PER_WORD, keys.size()));
    }

    /** 38 bits, which leaves 26 for the record's ordinal beside it. */
    private static long key(int kind, String text) {
        return (Hashes.of(text) >>> 28 << 2) | kind;
    }
}
