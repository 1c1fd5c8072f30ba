package nomen.index;

import static nomen.testing.Records.RULES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.authority.Authority;
import nomen.index.update.DocumentBuilder;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Subfield;
import nomen.testing.Behaviour;
import nomen.testing.Records;
import nomen.text.FilingOrder;
import org.junit.jupiter.api.Test;

/** Whatever an engine does with keys, it finds the names that a scan of every name's keys finds, in order of rank. */
class KeySearchTest extends Behaviour {
    private final Random random = new Random(17);
    private final Map<String, RecordDocuments> records = new HashMap<>();

    private String word() {
        return random.ints(1 + random.nextInt(8), 0, 3)
                .mapToObj(i -> "abč".substring(i, i + 1))
                .collect(Collectors.joining());
    }

    /** Some names are long, so that their groups overflow a row. */
    private String name() {
        return Stream.generate(this::word)
                .limit(random.nextInt(10) == 0 ? 25 : 1 + random.nextInt(3))
                .collect(Collectors.joining(" "));
    }

    /** Enough changes to make Lucene merge, with records replaced within one and across them. */
    private void fill() {
        DocumentBuilder builder = new DocumentBuilder(RULES, FilingOrder.ROOT);
        for (int round = 0; round < 14; round++) {
            try (IndexChange change = library.index().change()) {
                for (int i = 0; i < 60; i++) {
                    MarcRecord marc = random.nextBoolean()
                            ? Records.person("r" + random.nextInt(400), name())
                            : Records.person("r" + random.nextInt(400), name(), "400 #0 $a" + name());
                    Authority authority = Records.authority(marc);
                    RecordDocuments documents = builder.build(
                            new StoredRecord("", authority.flavour(), marc, "", Usage.NONE),
                            authority,
                            60L * round + i);
                    change.put(documents, records.put(authority.id(), documents) != null);
                }
                change.flush();
                change.commit(
                        new IndexState(Map.of(IndexState.FORMAT_KEY, "" + IndexState.FORMAT, "round", "" + round)));
            }
        }
    }

    private NameQuery.AnyOf clause(List<String> keys) {
        List<String> whole = new ArrayList<>();
        List<String> prefixes = new ArrayList<>();
        for (int i = random.nextInt(4); i >= 0; i--) {
            String key = keys.get(random.nextInt(keys.size()));
            switch (random.nextInt(4)) {
                case 0 -> prefixes.add(key.substring(0, 1 + random.nextInt(key.length())));
                case 1 -> whole.add(key + "x");
                default -> whole.add(key);
            }
        }
        return new NameQuery.AnyOf(whole, prefixes);
    }

    private static boolean meets(Set<String> keys, NameQuery.AnyOf clause) {
        return clause.keys().stream().anyMatch(keys::contains)
                || clause.prefixes().stream().anyMatch(prefix -> keys.stream().anyMatch(key -> key.startsWith(prefix)));
    }

    @Test
    void keysThatLookLikeSyntaxStayTextWhenAskedForTogether() {
        List<String> numbers = List.of("${x}", "x${y:z}", "{!terms}", "$p1", "a\\b,\"c");
        library.load(numbers.stream()
                .map(number -> new MarcRecord(
                        "",
                        List.of(
                                Field.of("000", ' ', ' ', List.of(new Subfield('x', "r" + numbers.indexOf(number)))),
                                Records.field("001 ## $an$bx$ca"),
                                Records.field("200 #1 $aNovak"),
                                Field.of(
                                        "500",
                                        ' ',
                                        '1',
                                        List.of(new Subfield('3', number), new Subfield('a', "Bor"))))))
                .toArray(MarcRecord[]::new));

        try (IndexView view = library.index().view()) {
            List<Integer> found = view.inRounds(() -> numbers.stream()
                    .map(number -> view.names(
                                    NameQuery.anyKey(List.of(Keys.linkToNumber("", number)))
                                            .and(List.of(NameQuery.AnyOf.keys(Keys.source("")))),
                                    10)
                            .size())
                    .toList());

            assertThat(found).containsExactly(1, 1, 1, 1, 1);
        }
    }

    @Test
    void randomQueriesFindWhatAScanFindsAfterReplacementsAndMerges() {
        fill();
        SortedMap<Long, Set<String>> names = new TreeMap<>();
        records.values().forEach(record -> record.names().forEach(name -> names.put(name.rank(), name.keys())));
        List<String> keys = names.values().stream().flatMap(Set::stream).toList();
        int found = 0;
        try (IndexView view = library.index().view()) {
            for (int i = 0; i < 400; i++) {
                NameQuery query = new NameQuery(Stream.generate(() -> clause(keys))
                        .limit(1 + random.nextInt(3))
                        .toList());
                List<Long> expected = names.keySet().stream()
                        .filter(rank -> query.clauses().stream().allMatch(clause -> meets(names.get(rank), clause)))
                        .toList();

                assertThat(view.names(query, 10_000).stream()
                                .map(IndexedName::rank)
                                .toList())
                        .as(query.toString())
                        .isEqualTo(expected);
                found += expected.size();
            }
        }
        assertThat(found).isGreaterThan(5000);
    }
}
