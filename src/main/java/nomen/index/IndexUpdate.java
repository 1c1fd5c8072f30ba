package nomen.index;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import nomen.NomenException;
import nomen.authority.Authority;
import nomen.authority.Rules;
import nomen.authority.UnusableRecordException;
import nomen.marc.MarcRecord;
import nomen.text.FilingOrder;
import org.jspecify.annotations.Nullable;

/** Puts records into an index, all or nothing: nobody sees them before {@link #commit}. Use it from one thread. */
public final class IndexUpdate implements AutoCloseable {
    private final Rules rules;
    private final IndexChange change;
    private final Workers workers = new Workers();
    private final Map<String, String> properties = new TreeMap<>();
    private final LongSet ids = new LongSet();

    /** The sources in which an id may be from an earlier load. */
    private final Set<String> occupied = new HashSet<>();

    private @Nullable DocumentBuilder builder;
    private long sequence;

    private IndexUpdate(IndexChange change, Rules rules) {
        this.change = change;
        this.rules = rules;
    }

    /** Starts an update, first rebuilding the index from its stored records where the options call for that. */
    public static IndexUpdate begin(NameIndex index, Rules rules, UpdateOptions options, LongConsumer rebuilt) {
        IndexUpdate update = new IndexUpdate(index.change(), rules);
        try {
            update.prepare(options, rebuilt);
            return update;
        } catch (RuntimeException | Error e) {
            update.close();
            throw e;
        }
    }

    private void prepare(UpdateOptions options, LongConsumer rebuilt) {
        IndexView before = change.before();
        if (before != null) {
            before.state().refuseIfNewer();
        }
        if (before == null || options.rebuild() == UpdateOptions.Rebuild.DISCARD) {
            change.clear();
            Optional.ofNullable(options.collation()).ifPresent(locale -> set(IndexState.COLLATION_KEY, locale));
            return;
        }
        IndexState state = before.state();
        boolean outdated = !state.isCurrent(IndexState.fingerprint(rules));
        if (outdated && options.rebuild() == UpdateOptions.Rebuild.NEVER) {
            throw new IndexUnavailableException(
                    "the index has been rebuilt with another configuration or version; restart the server", null);
        }
        properties.putAll(state.properties());
        String collation = requireNonNullElse(options.collation(), state.collation());
        set(IndexState.COLLATION_KEY, collation);
        occupied.addAll(before.sources());
        occupied.remove(options.replacedSource());
        if (options.replacedSource() != null) {
            properties.keySet().removeIf(key -> key.startsWith(IndexState.ofSource(options.replacedSource(), "")));
        }
        sequence = state.sequence();
        boolean rebuild =
                outdated || options.rebuild() == UpdateOptions.Rebuild.ALWAYS || !collation.equals(state.collation());
        if (rebuild || (options.replacedSource() != null && !change.clear(options.replacedSource()))) {
            change.clear();
            before.forEachRecord(stored -> {
                if (!stored.source().equals(options.replacedSource())) {
                    restore(stored);
                }
                rebuilt.accept(1);
            });
            ids.clear();
        }
    }

    /** The index as it was before this update; null if there was none. */
    public @Nullable IndexView before() {
        return change.before();
    }

    /** Keeps a value in the index's state. */
    public void set(String key, String value) {
        properties.put(key, value);
    }

    /**
     * Stores or replaces a record, keeping what was learned of its use. False if this update has already put its id.
     *
     * @param item its OAI-PMH identifier, or empty
     */
    public boolean put(MarcRecord marc, Authority authority, String item) {
        IndexView before = properties.containsKey(IndexState.LEARNED_KEY) ? before() : null;
        StoredRecord old = before == null ? null : before.record(authority.id());
        return put(
                new StoredRecord(
                        authority.source(), authority.flavour(), marc, item, old == null ? Usage.NONE : old.usage()),
                authority,
                occupied.contains(authority.source()));
    }

    /** Stores a record that was stored before, perhaps changed. */
    public void put(StoredRecord stored) {
        put(stored, stored.authority(rules), true);
    }

    /** Stores a record in an index that is being rebuilt. Fails if that would lose it. */
    public void restore(StoredRecord stored) {
        try {
            Authority authority = stored.authority(rules);
            if (!put(stored, authority, false)) {
                throw new UnusableRecordException("another has the same id, " + authority.id());
            }
        } catch (UnusableRecordException e) {
            throw new NomenException(
                    "cannot rebuild the index with this configuration, which would lose a stored record: "
                            + e.getMessage() + ". Is --config missing?",
                    e);
        }
    }

    private boolean put(StoredRecord stored, Authority authority, boolean mayExist) {
        DocumentBuilder documents = builder(authority);
        long hash = Hashes.of(authority.id());
        boolean first = ids.add(hash);
        long place = sequence++;
        if (stored.usage().count() > 0) {
            set(IndexState.LEARNED_KEY, "true");
        }
        workers.submit(
                hash,
                stored.marc().size(),
                () -> change.put(documents.build(stored, authority, place), mayExist || !first));
        return first;
    }

    /** Unless one was chosen, the alphabet is that of the first record's language of cataloguing. */
    private DocumentBuilder builder(Authority first) {
        if (builder == null) {
            builder = new DocumentBuilder(rules, properties.computeIfAbsent(IndexState.COLLATION_KEY, key -> {
                String locale = first.language() == null
                        ? null
                        : FilingOrder.locale(rules.languages().canonical(first.language()));
                return requireNonNullElse(locale, FilingOrder.ROOT);
            }));
        }
        return builder;
    }

    public void commit() {
        workers.finish(change::flush);
        set(IndexState.FORMAT_KEY, Integer.toString(IndexState.FORMAT));
        set(IndexState.ANALYSIS_KEY, IndexState.fingerprint(rules));
        set(IndexState.SEQUENCE_KEY, Long.toString(sequence));
        set(
                IndexState.CHANGED_KEY,
                Instant.now().truncatedTo(java.time.temporal.ChronoUnit.MILLIS).toString());
        change.commit(new IndexState(properties));
    }

    @Override
    public void close() {
        try (change) {
            workers.close();
        }
    }
}
