package nomen.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.index.update.Entries;
import nomen.index.update.HeadingChange;
import nomen.search.Status;
import nomen.testing.Behaviour;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;

class EntriesTest extends Behaviour {
    private void change(Consumer<Entries> work) {
        try (IndexUpdate update = IndexUpdate.begin(library.index(), Records.RULES)) {
            work.accept(update.entries());
            update.commit();
        }
    }

    private List<Entry> all(Entry.Kind kind, long from) {
        List<Entry> entries = new ArrayList<>();
        try (IndexView view = library.index().view()) {
            view.forEachEntry(kind, from, entries::add);
        }
        return entries;
    }

    @Test
    void anEntryThatIsPutAgainMovesToTheEndOfItsOwnKind() {
        change(entries ->
                Stream.of("a", "b").forEach(key -> entries.put(Entry.Kind.REPORT, key, List.of(), List.of("old"))));
        change(entries -> Stream.of(Entry.Kind.REPORT, Entry.Kind.PAIRS)
                .forEach(kind -> entries.put(kind, "a", List.of(), List.of("new"))));
        assertThat(all(Entry.Kind.REPORT, 0))
                .extracting(entry -> entry.key() + entry.values())
                .containsExactly("b[old]", "a[new]");
    }

    @Test
    void readingCanStartAtAnyPlace() {
        change(entries ->
                IntStream.range(0, 600).forEach(i -> entries.add(Entry.Kind.PAIRS, List.of(), List.of("" + i))));
        List<Entry> all = all(Entry.Kind.PAIRS, 0);
        assertThat(all).hasSize(600);
        assertThat(all(Entry.Kind.PAIRS, all.get(450).place())).isEqualTo(all.subList(450, 600));
    }

    @Test
    void anEntryIsNoRecordEvenUnderARecordsId() {
        library.load(Records.person("1", "Kos, Ana"));
        change(entries -> entries.put(Entry.Kind.REPORT, "1", List.of("1"), List.of()));
        try (IndexView view = library.index().view()) {
            Entry entry = view.entries(Entry.Kind.REPORT, List.of("1")).get(0);
            assertThat(view.record(entry.id())).isNull();
            assertThat(view.record("1")).isNotNull();
            assertThat(Status.of(view).all()).isEqualTo(1);
        }
    }

    @Test
    void changesOlderThanTheyAreKeptGoWithTheNextChange() {
        library.load(Records.person("1", "Kos, Ana"));
        long old = Entry.placeAt(Instant.now().minus(HeadingChange.KEPT).minusSeconds(60));
        long recent = Entry.placeAt(Instant.now().minus(HeadingChange.KEPT).plusSeconds(3600));
        change(entries -> Stream.of(old, recent)
                .forEach(place -> entries.restore(new Entry(
                        Entry.Kind.CHANGE, "" + place, place, List.of("1"), List.of("1", "heading", "A", "B")))));
        library.load(Records.person("1", "Kos, Anica"));
        assertThat(all(Entry.Kind.CHANGE, 0))
                .hasSize(2)
                .first()
                .extracting(Entry::place)
                .isEqualTo(recent);
    }
}
