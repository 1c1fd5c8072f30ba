package nomen.index.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import nomen.index.IndexUnavailableException;
import nomen.index.Ranks;
import nomen.index.StoredRecord;

/**
 * The stored records as of one moment, page by page. Solr keeps no snapshot, but a write gives a record a later rank
 * than all before it. So the records up to the moment's last rank are that moment's, if none is missing.
 */
final class RecordPages {
    private static final int PAGE = 500;

    private final Shards shards;
    private final long count;
    private final long lastRank;

    RecordPages(Shards shards) {
        this.shards = shards;
        Shards.Found all = shards.select(new SolrQuery()
                .within("rank:[" + Ranks.RECORDS + " TO *]")
                .with("minExactCount", Integer.MAX_VALUE)
                .with("sort", "rank desc")
                .with("fl", "rank")
                .with("rows", 1));
        count = all.count();
        lastRank = all.documents().stream().mapToLong(SolrDocuments::rank).max().orElse(Ranks.RECORDS);
    }

    /** Fails at the end if a record was rewritten before its turn came. */
    void forEach(Consumer<StoredRecord> visitor) {
        long from = Ranks.RECORDS;
        long visited = 0;
        // A killed load leaves records whose ranks the next one uses again.
        Set<String> seenAtRank = new HashSet<>();
        for (boolean more = true; more; ) {
            int rows = PAGE + seenAtRank.size();
            SolrQuery search = new SolrQuery()
                    .within("rank:[" + from + " TO " + lastRank + "]")
                    .firstByRank(rows)
                    .with("fl", "id,rank,content");
            List<JsonNode> page = shards.select(search).first(rows, SolrDocuments.BY_RANK);
            for (JsonNode document : page) {
                if (SolrDocuments.rank(document) > from) {
                    from = SolrDocuments.rank(document);
                    seenAtRank.clear();
                }
                if (seenAtRank.add(document.path("id").asText())) {
                    visitor.accept(SolrDocuments.record(document));
                    visited++;
                }
            }
            more = page.size() == rows;
        }
        require(visited == count);
    }

    /** Fails if anything has been written since the moment. */
    void requireUnchanged() {
        RecordPages now = new RecordPages(shards);
        require(now.count == count && now.lastRank == lastRank);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IndexUnavailableException(
                    "records were changed while they were being read, so the result is not whole; try again", null);
        }
    }
}
