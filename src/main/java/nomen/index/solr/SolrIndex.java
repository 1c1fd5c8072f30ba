package nomen.index.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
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
    private final SolrOptions options;
    private final SolrHttp http;
    private final SolrCollections collections;
    private volatile @Nullable SolrView current;
    private volatile boolean refused;

    public SolrIndex(SolrOptions options, Config config) {
        this.options = options;
        this.http = new SolrHttp(options);
        this.collections = new SolrCollections(http, options, config);
    }

    @Override
    public @Nullable IndexState state() {
        return current == null && collections.current() == null ? null : committedState();
    }

    private @Nullable IndexState committedState() {
        List<JsonNode> found =
                new SolrQuery().anyOf("id", List.of(SolrDocuments.STATE_ID)).documents(http, options.collection());
        return found.isEmpty() ? null : SolrDocuments.state(found.get(0));
    }

    @Override
    public IndexView view() {
        if (current == null) {
            refresh(state -> true);
        }
        SolrView view = current;
        if (view == null) {
            throw new NomenException("there is no index in " + options + " yet; load a file with 'nomen index FILE'");
        }
        if (refused) {
            throw new IndexUnavailableException(
                    "the index has been rebuilt with another configuration or version; restart the server", null);
        }
        return view;
    }

    @Override
    public synchronized void refresh(Predicate<IndexState> acceptable) {
        IndexState state = state();
        SolrView view = current;
        if (state != null) {
            refused = !acceptable.test(state);
            current =
                    view != null && view.state().equals(state) ? view : new SolrView(http, options.collection(), state);
        }
    }

    @Override
    public IndexChange change() {
        // Fails early for a name that is not ours, before anything is created beside it.
        collections.current();
        Lease lease = Lease.take(http, collections, options);
        try {
            IndexState state = state();
            SolrView before = state == null ? null : new SolrView(http, options.collection(), state);
            return new SolrChange(http, collections, lease, before, () -> refresh(any -> true));
        } catch (RuntimeException e) {
            lease.close();
            throw e;
        }
    }

    @Override
    public void close() {}
}
