package nomen.search;

import static nomen.testing.Records.RULES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nomen.ingest.LoadOptions;
import nomen.marc.MarcRecord;
import nomen.testing.Library;
import nomen.testing.Records;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.NameMatcher;
import nomen.text.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares suggest and lookup with a scan of every name, at every keystroke. */
class KeystrokeTest {
    private static final int PAGE = 10;
    private static final String[][] SYLLABLES = {
        {"i", "и"},
        {"va", "ва"},
        {"no", "но"},
        {"ma", "ма"},
        {"ri", "ри"},
        {"ko", "ко"},
        {"ša", "ша"},
        {"sa", "са"},
        {"le", "ле"},
        {"n", "н"}
    };

    private static final Random RANDOM = new Random(15);
    private static final List<String> HEADINGS = new ArrayList<>();
    private static final List<Name> NAMES = new ArrayList<>();
    private static Library library;

    private static String word(int script) {
        return SYLLABLES[RANDOM.nextInt(4)][script]
                + RANDOM.ints(1 + RANDOM.nextInt(2), 1, SYLLABLES.length)
                        .mapToObj(i -> SYLLABLES[i][script])
                        .collect(Collectors.joining());
    }

    @org.junit.jupiter.api.BeforeAll
    static void load(@TempDir Path folder) {
        List<MarcRecord> records = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            int script = RANDOM.nextInt(2);
            HEADINGS.add(word(script) + ", " + word(script) + (i % 4 == 0 ? " " + word(script) : ""));
            records.add(Records.person(Integer.toString(i), HEADINGS.get(i)));
            NAMES.add(RULES.analyzer()
                    .analyse(Records.authority(records.get(i)).heading(null).name()));
        }
        library = new Library(folder);
        library.load(LoadOptions.into(""), Records.input("names", Records.xml(records.toArray(MarcRecord[]::new))));
    }

    @org.junit.jupiter.api.AfterAll
    static void close() {
        library.close();
    }

    private static List<String> keystrokes(int record) {
        String heading = HEADINGS.get(record);
        return IntStream.rangeClosed(1, heading.length())
                .mapToObj(end -> heading.substring(0, end))
                .toList();
    }

    /** The likeness of each name that has every word, by id. */
    private static Map<String, Likeness> scan(String text, boolean unfinished) {
        NameMatcher matcher = new NameMatcher(RULES.analyzer().query(text), unfinished, false);
        Map<String, Likeness> found = new HashMap<>();
        for (int i = 0; i < NAMES.size(); i++) {
            Likeness likeness = matcher.compare(NAMES.get(i), null);
            if (likeness != null && likeness.accounted()) {
                found.put(Integer.toString(i), likeness);
            }
        }
        return found;
    }

    private static List<String> close(List<Match> matches) {
        return matches.stream()
                .filter(match -> match.likeness().accounted())
                .map(match -> match.record().id())
                .toList();
    }

    private static void check(BiConsumer<Finder, Integer> record) {
        try (AuthorityFile file = new Search(library.index(), RULES).open()) {
            IntStream.range(0, 40).forEach(i -> record.accept(new Finder(file), i));
        }
    }

    @Test
    void suggestionsAreTrueMatchesAndTheOwnScriptComesFirst() {
        check((finder, record) -> keystrokes(record).forEach(text -> {
            Map<String, Likeness> all = scan(text, Character.isLetter(text.charAt(text.length() - 1)));
            List<Match> matches = finder.suggest(text, Scope.ALL, PAGE);
            List<String> shown = close(matches);
            assertThat(all.keySet()).as(text).containsAll(shown);
            assertThat(matches.size()).as(text).isGreaterThanOrEqualTo(Math.min(PAGE, all.size()));
            Predicate<String> own = id -> all.get(id).words().stream()
                    .allMatch(pair -> pair.name()
                            .word()
                            .folded()
                            .startsWith(pair.query().word().folded()));
            assertThat(shown.stream().filter(own).count())
                    .as(text)
                    .isEqualTo(Math.min(PAGE, all.keySet().stream().filter(own).count()));
        }));
    }

    @Test
    void aNameThatIsShownStaysUnlessWholeNamesTakeItsPlace() {
        AtomicInteger stayed = new AtomicInteger();
        check((finder, record) -> {
            boolean shown = false;
            for (String text : keystrokes(record)) {
                List<Match> matches = finder.suggest(text, Scope.ALL, PAGE);
                boolean now = close(matches).contains(Integer.toString(record));
                assertThat(now || !shown || matches.get(0).likeness().quality() == Quality.EXACT)
                        .as("%s for %s", text, HEADINGS.get(record))
                        .isTrue();
                stayed.addAndGet(now && shown ? 1 : 0);
                shown = now;
            }
            assertThat(shown).isTrue();
        });
        assertThat(stayed.get()).isGreaterThan(150);
    }

    @Test
    void aLookupFindsWhatTheScanFinds() {
        check((finder, record) -> keystrokes(record).forEach(text -> {
            Set<String> all = scan(text, false).keySet();
            if (!all.isEmpty()) {
                assertThat(close(finder.lookup(text, Scope.ALL, 10_000)))
                        .as(text)
                        .containsAll(all);
            }
        }));
    }
}
