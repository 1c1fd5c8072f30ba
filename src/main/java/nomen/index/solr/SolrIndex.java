package nomen.index.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import nomen.NomenException;
import nomen.config.Config;
import nomen.index.IndexChange;
import nomen.index.IndexState;
import nomen.index.IndexUnavailableException;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import org.jspecify.annotations.Nullable;

/** An index on SolrCloud. It keeps nothing that another server would need, so any number may share the collection. */
public final class SolrIndex implements NameIndex {
    /** After so long, the cluster is asked again where the index is, even if it seems unchanged. */
    private static final long LOCATION_NANOS = SolrChange.GRACE.toNanos() / 2;

    private final SolrOptions options;
    private final Config config;
    private final SolrHttp http;
    private final SolrCollections collections;
    private volatile @Nullable Located current;
    private volatile Predicate<IndexState> acceptable = state -> true;
    private volatile boolean refused;
    private volatile long refreshedAt;
    private final ReentrantLock refreshing = new ReentrantLock();

    private record Located(Shards shards, IndexState state, List<String> sources, long at) {
        SolrView view() {
            return new SolrView(shards, state, sources);
        }
    }

    public SolrIndex(SolrOptions options, Config config) {
        this.options = options;
        this.config = config;
        this.http = new SolrHttp(options);
        this.collections = new SolrCollections(http, options, config);
    }

    @Override
    public @Nullable IndexState state() {
        return current == null && collections.current() == null ? null : stateOf(options.collection());
    }

    private @Nullable IndexState stateOf(String collection) {
        SolrQuery search = new SolrQuery()
                .withId(SolrDocuments.STATE_ID)
                .with("fl", "id,content")
                .with("_route_", SolrDocuments.STATE_ID);
        JsonNode found = http.select(collection, search.parameters()).at("/response/docs/0");
        return found.isMissingNode() ? null : SolrDocuments.state(found);
    }

    private @Nullable Located locate(@Nullable Located known) {
        String name = collections.current();
        IndexState state = name == null ? null : stateOf(name);
        if (name == null || state == null) {
            return null;
        }
        Shards shards = new Shards(http, collections, collections.generation(name));
        return new Located(
                shards,
                state,
                known != null && known.state().equals(state) ? known.sources() : SolrView.sources(shards),
                System.nanoTime());
    }

    @Override
    public IndexView view() {
        if (current == null) {
            refresh(acceptable);
        } else if (System.nanoTime() - refreshedAt > LOCATION_NANOS && !refreshing.isLocked()) {
            follow();
        }
        Located located = current;
        if (located == null) {
            throw new NomenException("there is no index in " + options + " yet; load a file with 'nomen index FILE'");
        }
        if (refused) {
            throw new IndexUnavailableException(
                    "the index has been rebuilt with another configuration or version; restart the server", null);
        }
        return located.view();
    }

    /** A generation is deleted soon after it is replaced, so a program that never refreshes must follow too. */
    private void follow() {
        try {
            refresh(acceptable);
        } catch (IndexUnavailableException e) {
            // The nodes may still answer queries without ZooKeeper, and will say so if they cannot.
        }
    }

    @Override
    public void refresh(Predicate<IndexState> acceptable) {
        refreshing.lock();
        try {
            this.acceptable = acceptable;
            Located known = current;
            boolean stands = known != null
                    && System.nanoTime() - known.at() < LOCATION_NANOS
                    && known.state().equals(state());
            Located located = stands ? known : locate(known);
            if (located != null) {
                refused = !acceptable.test(located.state());
                current = located;
            }
        } finally {
            refreshedAt = System.nanoTime();
            refreshing.unlock();
        }
    }

    @Override
    public IndexChange change() {
        // Fails early for a name that is not ours, before anything is created beside it.
        String target = collections.current();
        if (target != null && !collections.isGeneration(target) && stateOf(target) == null) {
            throw new NomenException("the alias " + options.collection() + " leads to " + target
                    + ", which was not made by Nomen; choose another --collection");
        }
        Lease lease = Lease.take(http, collections, options);
        try {
            SolrHttp guarded = http.guardedBy(lease::check);
            Generations generations =
                    new Generations(guarded, new SolrCollections(guarded, options, config), lease.collection());
            generations.dropAbandoned();
            Located before = locate(null);
            return new SolrChange(
                    guarded, generations, lease, before == null ? null : before.view(), () -> refresh(any -> true));
        } catch (RuntimeException e) {
            lease.close();
            throw e;
        }
    }

    @Override
    public void close() {}
}
