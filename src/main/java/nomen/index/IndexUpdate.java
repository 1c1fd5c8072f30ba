package nomen.index;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import nomen.Internal;
import nomen.NomenException;
import nomen.Phases;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Link;
import nomen.authority.Role;
import nomen.authority.Rules;
import nomen.authority.UnusableRecordException;
import nomen.index.update.Cancellations;
import nomen.index.update.Differences;
import nomen.index.update.DocumentBuilder;
import nomen.index.update.DryChange;
import nomen.index.update.Effect;
import nomen.index.update.Entries;
import nomen.index.update.HeadingChange;
import nomen.index.update.Inheritance;
import nomen.index.update.Removals;
import nomen.index.update.SharedIds;
import nomen.marc.MarcRecord;
import nomen.text.FilingOrder;
import org.jspecify.annotations.Nullable;

/** Puts records into an index, all or nothing: nobody sees them before {@link #commit}. Use it from one thread. */
public final class IndexUpdate implements AutoCloseable {
    /** Takes the second of two records with one id, which an earlier release let in. */
    private static final String CLASH_SOURCE = "same-id";

    private final Rules rules;
    private final IndexChange change;
    private final Phases phases;
    private final Workers workers = new Workers();
    private final Map<String, String> properties = new TreeMap<>();
    private final LongSet ids = new LongSet();

    /** The sources in which an id may be from an earlier load. */
    private final Set<String> occupied = new HashSet<>();

    private @Nullable DocumentBuilder builder;
    private long sequence;
    private final SharedIds sharedIds = new SharedIds(properties);
    private Cancellations cancellations = new Cancellations(null);
    private boolean keepsConfig;
    private boolean settling;

    private Removals removals = new Removals(null);
    private Inheritance inheritance = new Inheritance(null);

    private final Entries entries;
    private final Differences differences;
    private @Nullable Effect effect;

    private boolean followsLoad;
    private boolean changesRecords;

    private IndexUpdate(IndexChange change, Rules rules, Phases phases) {
        this.phases = phases;
        this.change = change;
        this.rules = rules;
        entries = new Entries(change, workers, properties);
        differences = new Differences(rules, heading -> heading.addTo(entries));
    }

    /** Starts an update of an index that must be current, as a server's is. */
    @Internal
    public static IndexUpdate begin(NameIndex index, Rules rules) {
        return begin(index, rules, UpdateOptions.of(UpdateOptions.Rebuild.NEVER), rebuilt -> {});
    }

    /** Starts an update that only tells its {@link #effect}. */
    @Internal
    public static IndexUpdate dryRun(NameIndex index, Rules rules, UpdateOptions options, Phases phases) {
        return begin(new DryChange(index), rules, options, rebuilt -> {}, phases);
    }

    /** Starts an update, first rebuilding the index from its stored records where the options call for that. */
    public static IndexUpdate begin(NameIndex index, Rules rules, UpdateOptions options, LongConsumer rebuilt) {
        return begin(change(index, options), rules, options, rebuilt, Phases.NONE);
    }

    /** The same, telling of the phases that the update goes through by itself: rebuilding, comparing and writing. */
    @Internal
    public static IndexUpdate begin(NameIndex index, Rules rules, UpdateOptions options, Phases phases) {
        return begin(change(index, options), rules, options, rebuilt -> {}, phases);
    }

    private static IndexChange change(NameIndex index, UpdateOptions options) {
        return options.rebuild() == UpdateOptions.Rebuild.DISCARD ? index.replacement() : index.change();
    }

    private static IndexUpdate begin(
            IndexChange change, Rules rules, UpdateOptions options, LongConsumer rebuilt, Phases phases) {
        IndexUpdate update = new IndexUpdate(change, rules, phases);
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
            changesRecords = true;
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
        keepsConfig = options.rebuild() == UpdateOptions.Rebuild.NEVER;
        String collation = requireNonNullElse(options.collation(), state.collation());
        set(IndexState.COLLATION_KEY, collation);
        differences.compareSources(before.sources());
        removals = new Removals(options.replacedSource());
        inheritance = new Inheritance(before);
        occupied.addAll(before.sources());
        occupied.remove(options.replacedSource());
        if (options.replacedSource() != null) {
            properties.keySet().removeIf(key -> key.startsWith(IndexState.ofSource(options.replacedSource(), "")));
        }
        sequence = state.sequence();
        boolean rebuild =
                outdated || options.rebuild() == UpdateOptions.Rebuild.ALWAYS || !collation.equals(state.collation());
        String source = options.replacedSource();
        boolean copies = rebuild || (source != null && !change.clear(source));
        changesRecords = copies || source != null;
        if (copies) {
            change.clear();
        }
        if (!outdated && properties.containsKey(IndexState.FORMER_KEY)) {
            inheritance.findDependents();
        }
        if (copies || (source != null && before.sources().contains(source))) {
            LongConsumer progress = rebuilt.andThen(beginPass(rebuild ? "Rebuilding" : "Reading the index", before));
            before.forEachRecord(stored -> {
                if (stored.cancelled()) {
                    inheritance.noteCancelled(idOf(stored));
                }
                if (removals.concern(stored)) {
                    removals.noteOld(idOf(stored));
                } else if (copies) {
                    restore(stored);
                }
                progress.accept(1);
            });
        }
        if (copies) {
            before.forEachEntry(entries::restore);
        }
        noteCancellations();
        ids.clear();
        // An outdated index cannot be asked, so everything is looked at again.
        if (outdated && properties.containsKey(IndexState.FORMER_KEY)) {
            set(IndexState.RESETTLE_KEY, "true");
        }
        cancellations = new Cancellations(!outdated && properties.containsKey(IndexState.FORMER_KEY) ? before : null);
    }

    private LongConsumer beginPass(String task, IndexView before) {
        return phases.begin(task, phases == Phases.NONE ? 0 : before.expectedRecords());
    }

    /** A configuration that cannot read the record any more still replaces it. */
    private String idOf(StoredRecord stored) {
        try {
            return rules.flavours().reader(stored.flavour()).id(stored.marc(), stored.source());
        } catch (UnusableRecordException e) {
            return stored.marc().toString();
        }
    }

    /** How many records of the replaced source this update has not put again. */
    @Internal
    public long removed() {
        return removals.count();
    }

    @Internal
    public boolean isDryRun() {
        return change instanceof DryChange;
    }

    @Internal
    public Entries entries() {
        return entries;
    }

    /** Says that this update finishes the last load, so that a source's first load stays no list of changes. */
    @Internal
    public void followsLoad() {
        followsLoad = true;
        differences.continueFirstLoad(properties.getOrDefault(IndexState.NEW_SOURCES_KEY, ""));
    }

    /** What this update does to the records that were there. Put no record after asking. */
    @Internal
    public Effect effect() {
        IndexView before = before();
        if (effect == null && before != null) {
            differences.compareWith(before, phases);
            if (removed() > 0) {
                LongConsumer progress = beginPass("Removing", before);
                before.forEachRecord(stored -> {
                    progress.accept(1);
                    if (removals.concern(stored) && !hasPut(idOf(stored))) {
                        differences.noteRemoved(stored);
                    }
                });
            }
        }
        effect = differences.effect();
        return effect;
    }

    /** Whether this update has put a record with this id. */
    @Internal
    public boolean hasPut(String id) {
        return ids.contains(Hashes.of(id));
    }

    private void noteCancellations() {
        if (cancellations.sawFormerNumbers()) {
            set(IndexState.FORMER_KEY, "true");
        }
        Set<String> suspects = cancellations.suspects(ids);
        if (!suspects.isEmpty()) {
            properties.merge(
                    IndexState.UNSETTLED_KEY, String.join(" ", suspects), (earlier, later) -> earlier + " " + later);
        }
    }

    /** Says that this update settles what {@link IndexState#unsettled} lists. */
    @Internal
    public void settles() {
        settling = true;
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
        if (sharedIds.isTaken(authority, ids, before(), occupied)) {
            throw new UnusableRecordException("a record of another source has the id " + authority.id()
                    + "; load this one with another --source");
        }
        boolean cancelled = inheritance.isCancelled(authority);
        boolean sourceStays = occupied.contains(authority.source());
        Usage usage =
                properties.containsKey(IndexState.LEARNED_KEY) ? inheritance.usage(authority, sourceStays) : Usage.NONE;
        return update(
                new StoredRecord(authority.source(), authority.flavour(), marc, item, usage, cancelled),
                cancelled ? authority.replaced() : authority,
                sourceStays);
    }

    private boolean update(StoredRecord stored, Authority authority, boolean mayExist) {
        boolean first = put(stored, authority, mayExist);
        changesRecords = true;
        differences.note(stored.marc(), authority, first);
        return first;
    }

    /** Stores a record that was stored before, perhaps changed. */
    public void put(StoredRecord stored) {
        update(stored, stored.authority(rules), true);
    }

    /** Stores a record in an index that is being rebuilt. Fails if that would lose it. */
    public void restore(StoredRecord stored) {
        try {
            Authority authority = stored.authority(rules);
            if (sharedIds.isTaken(authority, ids, null, Set.of())) {
                restore(new StoredRecord(CLASH_SOURCE, stored.flavour(), stored.marc(), stored.item(), stored.usage()));
            } else if (!put(stored, authority, false)) {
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
        if (first) {
            removals.notePut(hash);
        }
        cancellations.note(authority, mayExist);
        if (!properties.containsKey(IndexState.LINKS_BY_NAME_KEY) && linksByName(authority)) {
            set(IndexState.LINKS_BY_NAME_KEY, "true");
        }
        long place = sequence++;
        if (stored.usage().count() > 0) {
            set(IndexState.LEARNED_KEY, "true");
        }
        if (!isDryRun()) {
            workers.submit(
                    hash,
                    stored.marc().size(),
                    () -> change.put(documents.build(stored, authority, place), mayExist || !first));
        }
        return first;
    }

    private static boolean linksByName(Authority authority) {
        for (AccessPoint point : authority.accessPoints()) {
            if (point.role() == Role.RELATED && point.link().mayUseHeading()) {
                return true;
            }
        }
        return authority.successors().stream().anyMatch(Link::mayUseHeading);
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
        if (effect().headings() > 0) {
            entries.removeOlder(Entry.Kind.CHANGE, Instant.now().minus(HeadingChange.KEPT));
        }
        phases.begin("Writing the index");
        workers.finish(change::flush);
        if (changesRecords && !followsLoad) {
            set(IndexState.NEW_SOURCES_KEY, differences.newSources());
        }
        noteCancellations();
        if (settling) {
            properties.keySet().removeAll(List.of(IndexState.UNSETTLED_KEY, IndexState.RESETTLE_KEY));
        }
        if (!keepsConfig) {
            IndexState.keep(rules.config(), properties);
        }
        set(IndexState.FORMAT_KEY, Integer.toString(IndexState.FORMAT));
        set(IndexState.ANALYSIS_KEY, IndexState.fingerprint(rules));
        set(IndexState.SEQUENCE_KEY, Long.toString(sequence));
        if (changesRecords || !entries.areTouched()) {
            set(
                    IndexState.CHANGED_KEY,
                    Instant.now().truncatedTo(ChronoUnit.MILLIS).toString());
        }
        change.commit(new IndexState(properties));
    }

    @Override
    public void close() {
        try (change;
                differences) {
            workers.close();
        }
    }
}
