package nomen.index;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import nomen.authority.Authority;
import nomen.authority.Rules;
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

    public IndexUpdate(NameIndex index, Rules rules) {
        this.rules = rules;
        this.change = index.change();
        IndexView before = change.before();
        if (before != null) {
            properties.putAll(before.state().properties());
            sequence = before.state().sequence();
            occupied.addAll(before.sources());
        }
    }

    /** The index as it was before this update; null if there was none. */
    public @Nullable IndexView before() {
        return change.before();
    }

    /** Chooses the alphabet of a new index. Call it before any record is put. */
    public void useCollation(@Nullable String locale) {
        if (locale != null) {
            properties.put(IndexState.COLLATION_KEY, locale);
        }
    }

    /** Stores or replaces a record; false if this update has already put its id. */
    public boolean put(MarcRecord marc, Authority authority) {
        return put(new StoredRecord(authority.source(), authority.flavour(), marc, Usage.NONE), authority);
    }

    private boolean put(StoredRecord stored, Authority authority) {
        DocumentBuilder documents = builder(authority);
        long hash = Hashes.of(authority.id());
        boolean first = ids.add(hash);
        boolean replaces = !first || occupied.contains(authority.source());
        long place = sequence++;
        workers.submit(
                hash, stored.marc().size(), () -> change.put(documents.build(stored, authority, place), replaces));
        return first;
    }

    /** Unless one was chosen, the alphabet is that of the first record's language of cataloguing. */
    private DocumentBuilder builder(Authority first) {
        if (builder == null) {
            String language = first.language() == null
                    ? null
                    : FilingOrder.locale(rules.languages().canonical(first.language()));
            builder = new DocumentBuilder(
                    rules,
                    properties.computeIfAbsent(
                            IndexState.COLLATION_KEY, key -> requireNonNullElse(language, FilingOrder.ROOT)));
        }
        return builder;
    }

    public void commit() {
        workers.finish();
        properties.put(IndexState.FORMAT_KEY, Integer.toString(IndexState.FORMAT));
        properties.put(IndexState.ANALYSIS_KEY, IndexState.fingerprint(rules));
        properties.put(IndexState.SEQUENCE_KEY, Long.toString(sequence));
        properties.put(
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
