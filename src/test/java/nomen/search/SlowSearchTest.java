package nomen.search;

import static nomen.testing.Records.RULES;
import static nomen.testing.Records.authority;
import static nomen.testing.Records.comarc;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Records;
import nomen.text.Likeness;
import nomen.text.NameMatcher;
import nomen.text.Quality;
import org.junit.jupiter.api.Test;

/** The index only narrows the search: it must find what comparing the query with every name finds. */
class SlowSearchTest extends Behaviour {
    private static final String[][] SYLLABLES = {
        {"ча", "cha", "ča", "tcha"},
        {"ши", "shi", "ši", "schi"},
        {"жу", "zhu", "žu", "jou"},
        {"ко", "ko"},
        {"ва", "va", "wa"},
        {"хе", "khe", "he"},
        {"ця", "tsya", "cja"},
        {"ђо", "djo", "đo"},
        {"ли", "li", "ly"},
        {"ма", "ma"},
        {"щу", "shchu", "štu"},
        {"рю", "ryu", "rju", "riu"}
    };

    private final Random random = new Random(20);

    private String spell(List<int[]> words) {
        boolean cyrillic = random.nextInt(3) == 0;
        return words.stream()
                .map(word -> Arrays.stream(word)
                        .mapToObj(s -> SYLLABLES[s][cyrillic ? 0 : 1 + random.nextInt(SYLLABLES[s].length - 1)])
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void theFastSearchFindsExactlyTheCloseMatchesOfTheSlowOne() {
        List<int[]> vocabulary = IntStream.range(0, 25)
                .mapToObj(i ->
                        random.ints(2 + random.nextInt(2), 0, SYLLABLES.length).toArray())
                .toList();
        Supplier<List<int[]>> name = () -> random.ints(1 + random.nextInt(3), 0, vocabulary.size())
                .mapToObj(vocabulary::get)
                .toList();
        List<MarcRecord> records = IntStream.range(0, 600)
                .mapToObj(i -> comarc("r" + i, "200 #0 $a" + spell(name.get()), "400 #0 $a" + spell(name.get())))
                .toList();
        library.load(records.subList(0, 300).toArray(MarcRecord[]::new));
        library.load(records.subList(250, 600).toArray(MarcRecord[]::new));
        List<Authority> authorities = records.stream().map(Records::authority).toList();
        int compared = 0;
        try (AuthorityFile file = new Search(library.index(), RULES).open()) {
            for (int i = 0; i < 120; i++) {
                boolean typing = i % 2 == 0;
                String whole = spell(name.get());
                String text = typing
                        ? whole.substring(0, 1 + random.nextInt(whole.length())).strip()
                        : whole;
                Map<String, Quality> slow = slow(authorities, text, typing);
                List<Match> fast = typing
                        ? new Finder(file).suggest(text, Scope.ALL, 10_000)
                        : new Finder(file).lookup(text, Scope.ALL, 10_000);
                List<Match> close = fast.stream()
                        .filter(match -> match.likeness().accounted())
                        .toList();
                assertThat(close.stream().map(match -> match.record().id()))
                        .as(text)
                        .containsExactlyInAnyOrderElementsOf(slow.keySet());
                if (!typing) {
                    assertThat(close.stream().map(match -> match.likeness().quality()))
                            .as(text)
                            .containsExactlyElementsOf(
                                    slow.values().stream().sorted().toList());
                }
                compared += slow.size();
            }
        }
        assertThat(compared).isGreaterThan(2000);
    }

    private static Map<String, Quality> slow(List<Authority> authorities, String text, boolean typing) {
        NameMatcher matcher = new NameMatcher(RULES.analyzer().query(text), typing, false);
        Map<String, Quality> best = new HashMap<>();
        for (Authority authority : authorities) {
            for (AccessPoint point : authority.accessPoints()) {
                Likeness likeness = matcher.compare(RULES.analyzer().analyse(point.name()), null);
                if (likeness != null && likeness.accounted()) {
                    best.merge(authority.id(), likeness.quality(), (a, b) -> a.compareTo(b) < 0 ? a : b);
                }
            }
        }
        return best;
    }
}
