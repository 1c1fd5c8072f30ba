package nomen.index.solr;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/**
 * Makes, switches to and deletes generations, for the holder of the lease. A collection is deleted only if a writer
 * listed it as a spare, which it does before it creates one or switches away from one, and if no alias leads to it.
 */
final class Generations {
    private static final String SPARES_ID = "spares";

    private final SolrHttp http;
    private final SolrCollections collections;
    private final String lockCollection;

    /** Every request through {@code http} and {@code collections} must first prove that the lease is held. */
    Generations(SolrHttp http, SolrCollections collections, String lockCollection) {
        this.http = http;
        this.collections = collections;
        this.lockCollection = lockCollection;
    }

    @Nullable
    String current() {
        return collections.current();
    }

    /** An empty one. */
    String create() {
        String name = collections.nextName();
        addSpare(name);
        collections.createLikeCurrent(name);
        return name;
    }

    /** The one that it replaces becomes a spare, unless someone else made it. */
    void switchTo(String generation) {
        String old = collections.current();
        if (old != null && collections.isGeneration(old)) {
            addSpare(old);
        }
        collections.switchTo(generation);
    }

    /**
     * Deletes the spares. The list is read before the lease is proved again, so nothing in it is a later writer's. A
     * writer that stalled finds its collection gone, and cannot switch to it.
     */
    void dropAbandoned() {
        try {
            Set<String> spares = spares();
            if (!spares.isEmpty()) {
                Set<String> aliased = collections.aliased();
                collections.all().stream()
                        .filter(name -> spares.contains(name) && !aliased.contains(name))
                        .forEach(collections::delete);
                keep(Set.of());
            }
        } catch (NomenException e) {
            // They only take room, and the next writer tries again.
        }
    }

    private Set<String> spares() {
        return SolrDocuments.text(http.get(lockCollection, SPARES_ID))
                .lines()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void addSpare(String name) {
        Set<String> spares = spares();
        spares.add(name);
        keep(spares);
    }

    private void keep(Set<String> spares) {
        Object change = spares.isEmpty()
                ? Map.of("delete", List.of(SPARES_ID))
                : List.of(SolrDocuments.note(SPARES_ID, String.join("\n", spares)));
        http.update(lockCollection, "", SolrHttp.json(change));
    }
}
