package nomen.duplicates;

import static nomen.testing.Records.RULES;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.Codes;
import nomen.authority.Authority;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import nomen.search.Scope;
import nomen.testing.Library;
import nomen.testing.OnLucene;

/** The base of the tests of duplicates: pairs to compare in an index that starts empty. */
abstract class Comparing extends OnLucene {
    final Duplicates duplicates = new Duplicates(RULES);

    /** Records "a" and "b", beside any others. */
    void givenPair(String a, String b, MarcRecord... others) {
        given(Stream.concat(Stream.of(written("a", a), written("b", b)), Stream.of(others))
                .toArray(MarcRecord[]::new));
    }

    /** From fields between semicolons: COMARC if one of them is a 2XX, else MARC 21. */
    static MarcRecord written(String number, String fields) {
        String[] lines = fields.split(";", -1);
        return Stream.of(lines).anyMatch(line -> line.startsWith("2")) ? comarc(number, lines) : marc21(number, lines);
    }

    /** Bearers of one name who were born centuries ago, each in another year. */
    static MarcRecord[] namesakes(int count, String name) {
        return IntStream.range(0, count)
                .mapToObj(i -> person("n" + i, name + ", " + (1200 + 5 * i) + "-" + (1250 + 5 * i)))
                .toArray(MarcRecord[]::new);
    }

    List<Duplicates.Candidate> candidates(String id) {
        try (AuthorityFile file = open()) {
            Authority authority = file.record(id).authority();
            return duplicates.of(file, authority, authority.dates(), Scope.ALL, null);
        }
    }

    /** Null for no pair. */
    Assessment between(String one, String other) {
        try (AuthorityFile file = open()) {
            return duplicates.between(
                    file, file.record(one).authority(), file.record(other).authority());
        }
    }

    /** Each as its id and verdict. */
    static List<String> verdicts(List<Duplicates.Candidate> candidates) {
        return candidates.stream()
                .map(candidate ->
                        candidate.id() + " " + Codes.of(candidate.assessment().verdict()))
                .toList();
    }

    List<Sweep.Pair> sweep(String... sources) {
        return sweep(library, new Sweep.Selection(List.of(sources), JudgedPairs.NONE));
    }

    static List<Sweep.Pair> sweep(Library library, Sweep.Selection selection) {
        List<Sweep.Pair> pairs = new ArrayList<>();
        try (AuthorityFile file = new AuthorityFile(library.index().view(), RULES);
                Sweep sweep = new Sweep(file, selection)) {
            sweep.read(done -> {});
            sweep.compare(done -> {});
            sweep.forEachPair(pairs::add);
        }
        return pairs;
    }

    /** Each as its two ids. */
    static List<String> named(List<Sweep.Pair> pairs) {
        return pairs.stream().map(pair -> pair.a() + " " + pair.b()).toList();
    }

    /** From either record, and in the whole-index run, which leaves out namesakes. "none" is no pair. */
    void assertVerdict(String verdict) {
        boolean listed = !verdict.equals("none");
        assertThat(verdicts(candidates("a")))
                .as("from a")
                .filteredOn(found -> found.startsWith("b "))
                .isEqualTo(listed ? List.of("b " + verdict) : List.of());
        assertThat(verdicts(candidates("b")))
                .as("from b")
                .filteredOn(found -> found.startsWith("a "))
                .isEqualTo(listed ? List.of("a " + verdict) : List.of());
        assertThat(sweep().stream()
                        .filter(pair -> Set.of(pair.a(), pair.b()).equals(Set.of("a", "b")))
                        .map(pair -> Codes.of(pair.assessment().verdict()))
                        .toList())
                .as("in the whole index")
                .isEqualTo(listed && !verdict.equals("namesake") ? List.of(verdict) : List.of());
    }

    void assertVerdict(String a, String b, String verdict) {
        givenPair(a, b);
        assertVerdict(verdict);
    }
}
