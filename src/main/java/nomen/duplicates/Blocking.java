package nomen.duplicates;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.authority.LifeDates;
import nomen.identity.BodyName;
import nomen.identity.Headings;
import nomen.identity.PersonName;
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

    static Set<Long> keys(Profile profile, Headings headings) {
        Set<Long> keys = new HashSet<>();
        profile.particulars()
                .identifiers()
                .forEach(identifier -> keys.add(key(NAME, identifier.canonical().toString())));
        for (Profile.Name name : profile.names()) {
            String subdivisions = name.heading().subdivisions();
            if (!name.isVariant() || !(profile.isPerson() || name.isAcronym())) {
                headings.askedKeys(name.heading()).forEach(whole -> keys.add(whole >>> 28 << 2 | NAME));
            }
            if (profile.isPerson()) {
                addPerson(name.person(), subdivisions, profile.particulars().dates(), keys);
            } else if (!(name.isVariant() && name.isAcronym() && name.body().year() == 0)) {
                name.bodies().stream()
                        .filter(body -> !body.words().isEmpty())
                        .forEach(body -> addBody(body, profile.family() + subdivisions, keys));
            }
        }
        return keys;
    }

    private static void addPerson(PersonName name, String subdivisions, LifeDates dates, Set<Long> keys) {
        if (!subdivisions.isEmpty()) {
            name.leads().forEach(lead -> keys.add(key(NAME, sounds(lead).get(0) + subdivisions)));
            return;
        }
        keys.add(key(
                NAME,
                name.words().stream()
                        .map(word -> spellings(word).get(0))
                        .sorted()
                        .collect(Collectors.joining(" ", "=", ""))));
        for (Word lead : name.leads()) {
            if (dates.birth() != null && dates.death() != null) {
                keys.add(key(
                        VAGUE,
                        sounds(lead).get(0) + dates.birth().year() + "-"
                                + dates.death().year()));
            }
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

    private static void addBody(BodyName name, String kind, Set<Long> keys) {
        String core = kind + bag(name.words());
        keys.add(key(NAME, core));
        if (!name.places().isEmpty()) {
            keys.add(key(
                    NAME,
                    kind
                            + bag(Stream.concat(
                                            name.words().stream(),
                                            name.places().stream().limit(1))
                                    .toList())));
        }
        name.numbers().forEach(number -> keys.add(key(CONFIRMED, core + number)));
        if (name.words().size() > 2) {
            keys.add(key(
                    VAGUE,
                    kind
                            + name.words().stream()
                                    .map(word -> word.folded()
                                            .substring(
                                                    0, Math.min(4, word.folded().length())))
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
