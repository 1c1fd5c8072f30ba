package nomen.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import nomen.Internal;
import nomen.authority.Authority;
import nomen.authority.Identity;
import nomen.authority.Link;
import nomen.authority.RecordKind;
import nomen.authority.RecordStatus;
import nomen.authority.Rules;
import nomen.identity.Heading;
import nomen.identity.Headings;
import nomen.identity.Particulars;
import nomen.index.IndexView;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.ReadsInRounds;
import nomen.index.RecordSummary;
import nomen.index.StoredRecord;
import nomen.search.entity.Bearer;
import nomen.search.entity.Bearers;
import org.jspecify.annotations.Nullable;

/**
 * The records of one moment, and where their links lead. Links are resolved when they are read, so the order in
 * which records arrived makes no difference. Use it from one thread for one request, and close it.
 */
public final class AuthorityFile implements ReadsInRounds, AutoCloseable {
    private static final int MAX_CANDIDATES = 100;

    private static final int MAX_CHAIN = 1000;
    private static final int CACHED_RECORDS = 1000;

    private final IndexView view;
    private final Rules rules;
    private final Map<String, Optional<Held>> records = new HashMap<>();

    /** Many tracings name one heading. */
    private final Map<List<Object>, List<RecordSummary>> established = new HashMap<>();

    private @Nullable Headings headings;

    /** A record with its model. */
    public record Held(StoredRecord stored, Authority authority) {
        public RecordSummary summary() {
            return RecordSummary.of(authority, stored.usage());
        }

        public String id() {
            return authority.id();
        }
    }

    /** Closing the file closes the view. */
    public AuthorityFile(IndexView view, Rules rules) {
        this.view = view;
        this.rules = rules;
    }

    public IndexView view() {
        return view;
    }

    public Rules rules() {
        return rules;
    }

    @Internal
    public Headings headings() {
        if (headings == null) {
            headings = Headings.of(rules);
        }
        return headings;
    }

    /** What an unfinished round has read is not remembered. */
    @Internal
    @Override
    public <T> T inRounds(Supplier<T> work) {
        AtomicBoolean again = new AtomicBoolean();
        return view.inRounds(() -> {
            if (again.getAndSet(true)) {
                records.clear();
                established.clear();
            }
            return work.get();
        });
    }

    /** The record stored under this id, living or not. */
    public @Nullable Held record(String id) {
        if (records.size() > CACHED_RECORDS) {
            records.clear();
        }
        return records.computeIfAbsent(
                        id,
                        key -> Optional.ofNullable(view.record(key))
                                .map(stored -> new Held(stored, stored.authority(rules))))
                .orElse(null);
    }

    /** The same if it lives. */
    @Internal
    public @Nullable Held living(String id) {
        Held held = record(id);
        return held != null && held.authority().isLiving() ? held : null;
    }

    /** What became of an id, which may also be an alias or a cancelled number. */
    public Fate fate(String id) {
        Held own = record(id);
        if (own != null && own.authority().isLiving()) {
            return new Fate(Fate.Kind.LIVING, List.of(own));
        }
        List<Held> start = own == null ? claimants(id) : List.of(own);
        if (start.isEmpty()) {
            return new Fate(Fate.Kind.UNKNOWN, List.of());
        }
        Map<String, Held> living = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        boolean split = false;
        for (Deque<Held> todo = new ArrayDeque<>(start); !todo.isEmpty() && seen.size() < MAX_CHAIN; ) {
            Held next = todo.remove();
            if (next.authority().isLiving()) {
                living.put(next.id(), next);
            } else if (seen.add(next.id())) {
                split |= next.authority().status() == RecordStatus.SPLIT;
                todo.addAll(successors(next.authority()));
            }
        }
        Fate.Kind kind =
                living.isEmpty() ? Fate.Kind.DELETED : split || living.size() > 1 ? Fate.Kind.SPLIT : Fate.Kind.MERGED;
        return new Fate(kind, List.copyOf(living.values()));
    }

    /** The records that a retired one names or, if it names none, that list its number as cancelled. */
    public List<Held> successors(Authority retired) {
        List<Held> successors = new ArrayList<>();
        for (Link link : retired.successors()) {
            for (String number : link.numbers()) {
                String id = Identity.id(retired.source(), number);
                Held named = record(id);
                successors.addAll(named == null ? claimants(id) : List.of(named));
            }
            Held byHeading =
                    link.mayUseHeading() ? withHeading(retired.source(), link, retired.thesaurusOfLinks()) : null;
            if (byHeading != null) {
                successors.add(byHeading);
            }
        }
        if (successors.isEmpty()) {
            List<String> keys = new ArrayList<>(List.of(Keys.number("", retired.id())));
            retired.identity().aliases().forEach(alias -> keys.add(Keys.cancels(retired.source(), alias)));
            successors.addAll(holders(keys));
        }
        return successors;
    }

    private List<Held> claimants(String id) {
        return holders(List.of(Keys.number("", id)));
    }

    private List<Held> holders(List<String> keys) {
        List<Held> claimants = new ArrayList<>();
        view.names(NameQuery.anyKey(keys), MAX_CANDIDATES).stream()
                .map(name -> name.record().id())
                .sorted()
                .forEach(claimant -> Optional.ofNullable(record(claimant)).ifPresent(claimants::add));
        return claimants;
    }

    /** The record itself if it lives, or else those to which it leads. */
    @Internal
    public List<RecordSummary> living(RecordSummary record) {
        return record.living()
                ? List.of(record)
                : fate(record.id()).living().stream().map(Held::summary).toList();
    }

    /** The one living record to which a link leads, following merges; else null. */
    public @Nullable Held resolve(String source, Link link) {
        return resolve(source, link, null);
    }

    /** The same for a record's link within its own thesaurus. */
    @Internal
    public @Nullable Held resolve(String source, Link link, @Nullable String thesaurus) {
        for (String number : link.numbers()) {
            Held target = fate(Identity.id(source, number)).single();
            if (target != null) {
                return target;
            }
        }
        return link.mayUseHeading() ? withHeading(source, link, thesaurus) : null;
    }

    /** The living record with this heading, if there is exactly one. An authority record outweighs a reference. */
    private @Nullable Held withHeading(String source, Link link, @Nullable String thesaurus) {
        List<RecordSummary> bearers = bearers(source, link, thesaurus);
        if (bearers.size() > 1) {
            bearers = bearers.stream()
                    .filter(record -> record.kind() == RecordKind.AUTHORITY)
                    .toList();
        }
        return bearers.size() == 1 ? record(bearers.get(0).id()) : null;
    }

    /** The living records with this heading. Accents count only where they tell two records apart. */
    public List<RecordSummary> bearers(String source, String heading) {
        return bearers(source, new Link(List.of(), heading), null);
    }

    /** The living records with a link's heading; of its own type, if there are any. */
    @Internal
    public List<RecordSummary> bearers(String source, Link link, @Nullable String thesaurus) {
        List<Object> key = Arrays.asList(source, link, thesaurus);
        List<RecordSummary> known = established.get(key);
        if (known == null) {
            boolean topical = link.type() == null || link.type().isTopical();
            Heading heading = headings().heading(link).with(Particulars.NONE.withThesaurus(topical ? thesaurus : null));
            List<Bearer> bearers = new Bearers(this, heading, new Scope(null, source)).established();
            known = Bearers.preferring(bearers, bearer -> bearer.record().type() == link.type()).stream()
                    .map(Bearer::record)
                    .toList();
            if (established.size() > CACHED_RECORDS) {
                established.clear();
            }
            established.put(key, known);
        }
        return known;
    }

    @Override
    public void close() {
        view.close();
    }
}
