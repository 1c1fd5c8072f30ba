package nomen.index.update;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.Phases;
import nomen.authority.Authority;
import nomen.authority.Rules;
import nomen.authority.UnusableRecordException;
import nomen.config.Setting;
import nomen.index.Hashes;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.Keys;
import nomen.index.LongSet;
import nomen.index.NameQuery;
import nomen.index.StoredRecord;
import nomen.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/**
 * Compares what an update puts with what was there. It does so at the end, so that only a record's last version counts
 * and a change is dated when it is committed.
 */
public final class Differences implements AutoCloseable {
    private static final int BATCH = 400;
    private static final int EXAMPLES = 10;

    private final Rules rules;
    private final Consumer<HeadingChange> log;
    private final Spool versions = new Spool();
    private final Set<String> known = new HashSet<>();
    private final Set<String> newSources = new TreeSet<>();

    /** For an id that was put again: how many of its versions are not the last. */
    private final Map<String, Integer> superseded = new HashMap<>();

    private final Map<Effect.Kind, List<Effect.Example>> examples = new EnumMap<>(Effect.Kind.class);
    /** The ids whose cancellation this update brings, or withdraws; and those that it retires by their own status. */
    private final Map<String, RecordVersion> cancelled = new LinkedHashMap<>();

    private final Set<String> uncancelled = new LinkedHashSet<>();
    private final LongSet retired = new LongSet();
    private long added;
    private long changed;
    private long unchanged;
    private long headings;

    public Differences(Rules rules, Consumer<HeadingChange> log) {
        this.rules = rules;
        this.log = log;
    }

    /** Only the records of these sources may differ from earlier ones. */
    public void compareSources(Collection<String> sources) {
        known.addAll(sources);
    }

    /** Takes the sources that {@link #newSources} gave for new ones still. */
    public void continueFirstLoad(String sources) {
        Setting.words(sources).forEach(source -> known.remove(source.substring(1)));
    }

    /** Those into which records were put for the first time, as a value for the index's state. */
    public String newSources() {
        return newSources.stream().map(source -> ":" + source).collect(Collectors.joining(" "));
    }

    public void note(MarcRecord marc, Authority authority, boolean first) {
        if (!known.contains(authority.source())) {
            newSources.add(authority.source());
            if (first && added++ < EXAMPLES) {
                example(
                        authority.id(),
                        Effect.Kind.ADDED,
                        null,
                        RecordVersion.of(marc, authority).heading());
            }
            return;
        }
        versions.add(RecordVersion.of(marc, authority).pack());
        if (!authority.isLiving()) {
            retired.add(Hashes.of(authority.id()));
        }
        if (!first) {
            superseded.merge(authority.id(), 1, Integer::sum);
        }
    }

    /** A record that the replacement of its source takes away. */
    public void noteRemoved(StoredRecord stored) {
        RecordVersion old = version(stored);
        if (old != null) {
            example(old.id(), Effect.Kind.REMOVED, old.heading(), null);
            if (old.fate() == null) {
                headings++;
                log.accept(new HeadingChange(old.id(), HeadingChange.Kind.DELETED, old.heading(), null));
            }
        }
    }

    public void compareWith(IndexView before, Phases phases) {
        LongConsumer progress = (versions.size() == 0 ? Phases.NONE : phases).begin("Comparing", versions.size());
        List<RecordVersion> batch = new ArrayList<>();
        versions.forEach(bytes -> {
            progress.accept(1);
            RecordVersion version = RecordVersion.unpack(bytes);
            if (superseded.getOrDefault(version.id(), 0) > 0) {
                superseded.merge(version.id(), -1, Integer::sum);
            } else if (batch.add(version) && batch.size() == BATCH) {
                compare(batch, before);
            }
        });
        compare(batch, before);
        foreseeCancellations(before);
    }

    private void compare(List<RecordVersion> batch, IndexView before) {
        List<String> ids = batch.stream().map(RecordVersion::id).toList();
        Map<String, StoredRecord> old = before.records(ids);
        Map<String, HeadingChange> lastChanges = HeadingChange.last(
                before,
                batch.stream()
                        .filter(version -> version.fate() != null || !old.containsKey(version.id()))
                        .map(RecordVersion::id)
                        .toList());
        for (RecordVersion version : batch) {
            StoredRecord stored = old.get(version.id());
            if (stored == null) {
                add(version, lastChanges.get(version.id()));
            } else {
                compare(version, stored, lastChanges.get(version.id()));
            }
        }
        batch.clear();
    }

    /** With a last change, it is one that was removed and comes again. */
    private void add(RecordVersion version, @Nullable HeadingChange last) {
        added++;
        example(version.id(), Effect.Kind.ADDED, null, version.heading());
        noteCancellations(version, List.of());
        HeadingChange.Kind fate = version.fate();
        if (last != null
                && (fate == null
                        || (last.successors().isEmpty() && !version.successors().isEmpty()))) {
            headings++;
            log.accept(fate == null ? version.revived() : new HeadingChange(version.id(), fate, last.from(), null));
        }
    }

    private void compare(RecordVersion version, StoredRecord stored, @Nullable HeadingChange last) {
        boolean alike = RecordVersion.digest(stored.marc()) == version.digest();
        // Another record's word may retire or revive one that is itself unchanged.
        RecordVersion old = alike && version.fate() == null && !stored.cancelled() ? version : version(stored);
        boolean staysCancelled = stored.cancelled()
                && version.fate() != null
                && version.successors().isEmpty();
        List<HeadingChange> changes = old == null || staysCancelled ? List.of() : version.since(old, last);
        if (old != null && old.fate() == null && version.fate() != null) {
            uncancelled.addAll(old.cancels());
        }
        unchanged += alike ? 1 : 0;
        changed += alike ? 0 : 1;
        noteCancellations(version, old == null ? List.of() : old.cancels());
        changes.forEach(log.andThen(this::count));
        if (changes.isEmpty() && !alike) {
            example(version.id(), Effect.Kind.CHANGED, version.heading(), version.heading());
        }
    }

    private void count(HeadingChange change) {
        headings++;
        example(change.id(), Effect.Kind.valueOf(change.kind().name()), change.from(), change.to());
    }

    private void noteCancellations(RecordVersion version, List<String> earlier) {
        earlier.stream().filter(id -> !version.cancels().contains(id)).forEach(uncancelled::add);
        version.cancels().stream()
                .filter(id -> version.fate() == null && !earlier.contains(id))
                .forEach(id -> cancelled.put(id, version));
    }

    /** What is needed of the record that has a number. The version is null if it cannot be read. */
    private record Bearer(@Nullable RecordVersion version, boolean cancelled) {}

    /** They are carried out, and logged, after the commit. */
    private void foreseeCancellations(IndexView before) {
        List<String> ids = Stream.concat(cancelled.keySet().stream(), uncancelled.stream())
                .distinct()
                .toList();
        Set<String> seen = new HashSet<>();
        List<Optional<Bearer>> bearers = before.readEach(
                ids, id -> bearer(id, before).map(stored -> new Bearer(version(stored), stored.cancelled())));
        for (int i = 0; i < ids.size(); i++) {
            Bearer bearer = bearers.get(i).orElse(null);
            RecordVersion target = bearer == null ? null : bearer.version();
            RecordVersion heir = cancelled.get(ids.get(i));
            if (bearer == null || target == null || !seen.add(target.id())) {
                continue;
            }
            if (heir == null && bearer.cancelled()) {
                count(target.revived());
            } else if (heir != null
                    && target.fate() == null
                    && !heir.id().equals(target.id())
                    && !retired.contains(Hashes.of(target.id()))) {
                count(new HeadingChange(target.id(), HeadingChange.Kind.MERGED, target.heading(), heir.heading()));
            }
        }
    }

    /** The record with an id or, where the index's keys can be read, with that alias. */
    private Optional<StoredRecord> bearer(String id, IndexView before) {
        StoredRecord own = before.record(id);
        if (own != null || before.state().format() != IndexState.FORMAT) {
            return Optional.ofNullable(own);
        }
        return before.names(NameQuery.anyKey(List.of(Keys.number("", id))), EXAMPLES).stream()
                .flatMap(name -> Stream.ofNullable(before.record(name.record().id())))
                .filter(stored -> Optional.ofNullable(version(stored))
                        .filter(holder -> !holder.cancels().contains(id))
                        .isPresent())
                .findFirst();
    }

    /** Null if this configuration cannot read it. */
    private @Nullable RecordVersion version(StoredRecord stored) {
        try {
            return RecordVersion.of(stored.marc(), stored.authority(rules));
        } catch (UnusableRecordException e) {
            return null;
        }
    }

    private void example(String id, Effect.Kind kind, @Nullable String from, @Nullable String to) {
        List<Effect.Example> shown = examples.computeIfAbsent(kind, key -> new ArrayList<>());
        if (shown.size() < EXAMPLES) {
            shown.add(new Effect.Example(id, kind, from, to));
        }
    }

    public Effect effect() {
        return new Effect(
                added,
                changed,
                unchanged,
                headings,
                examples.values().stream().flatMap(List::stream).toList());
    }

    @Override
    public void close() {
        versions.close();
    }
}
