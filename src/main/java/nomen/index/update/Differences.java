package nomen.index.update;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import nomen.Phases;
import nomen.authority.Authority;
import nomen.authority.Rules;
import nomen.authority.UnusableRecordException;
import nomen.index.IndexView;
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

    /** For an id that was put again: how many of its versions are not the last. */
    private final Map<String, Integer> superseded = new HashMap<>();

    private final Map<Effect.Kind, List<Effect.Example>> examples = new EnumMap<>(Effect.Kind.class);
    private long added;
    private long changed;
    private long unchanged;
    private long headings;

    public Differences(Rules rules, Consumer<HeadingChange> log) {
        this.rules = rules;
        this.log = log;
    }

    /** A record of a source that is new to the index. */
    public void noteNew(Authority authority, boolean first) {
        if (first && added++ < EXAMPLES) {
            example(
                    authority.id(),
                    Effect.Kind.ADDED,
                    null,
                    RecordVersion.headings(authority).stream().findFirst().orElse(null));
        }
    }

    public void note(MarcRecord marc, Authority authority, boolean first) {
        versions.add(RecordVersion.of(marc, authority).pack());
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
        if (versions.size() == 0) {
            return;
        }
        LongConsumer progress = phases.begin("Comparing", versions.size());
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
    }

    private void compare(List<RecordVersion> batch, IndexView before) {
        Map<String, StoredRecord> old =
                before.records(batch.stream().map(RecordVersion::id).toList());
        batch.forEach(version -> compare(version, old.get(version.id())));
        batch.clear();
    }

    private void compare(RecordVersion version, @Nullable StoredRecord stored) {
        if (stored == null) {
            added++;
            example(version.id(), Effect.Kind.ADDED, null, version.heading());
            return;
        }
        boolean alike = RecordVersion.digest(stored.marc()) == version.digest();
        // Another record's word may retire or revive one that is itself unchanged.
        RecordVersion old = alike && version.fate() == null && !stored.cancelled() ? version : version(stored);
        HeadingChange change = old == null ? null : version.since(old);
        unchanged += alike ? 1 : 0;
        changed += alike ? 0 : 1;
        if (change != null) {
            headings++;
            log.accept(change);
            example(change.id(), Effect.Kind.valueOf(change.kind().name()), change.from(), change.to());
        } else if (!alike) {
            example(version.id(), Effect.Kind.CHANGED, version.heading(), version.heading());
        }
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
        List<Effect.Example> known = examples.computeIfAbsent(kind, key -> new ArrayList<>());
        if (known.size() < EXAMPLES) {
            known.add(new Effect.Example(id, kind, from, to));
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
