package nomen.index.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import nomen.index.IndexUnavailableException;
import org.apache.commons.codec.digest.MurmurHash3;

/** One collection that holds, or held, the index: its shards, and the cores that serve each. */
record Generation(String name, List<Shard> shards) {
    /**
     * An active shard.
     *
     * @param low the lowest hash of its ids, and {@code high} the highest
     * @param cores the addresses of its active replicas on the nodes that Nomen was given
     */
    record Shard(String name, int low, int high, List<String> cores) {
        /** Solr takes the upper half of a document's hash from the part of its id before "!". */
        boolean mayHold(String id) {
            int upper = MurmurHash3.hash32x86(id.substring(0, id.indexOf('!')).getBytes(UTF_8)) >> 16;
            return low >> 16 <= upper && upper <= high >> 16;
        }
    }

    /** From the reply to CLUSTERSTATUS. */
    static Generation of(String name, JsonNode cluster, List<String> urls) {
        List<Shard> shards = new ArrayList<>();
        cluster.path("collections").path(name).path("shards").forEachEntry((shard, about) -> {
            if (isActive(about)) {
                String[] range = about.path("range").asText().split("-", -1);
                List<String> cores = about.path("replicas")
                        .valueStream()
                        .filter(replica -> isActive(replica)
                                && urls.contains(replica.path("base_url").asText()))
                        .map(replica -> replica.path("base_url").asText() + "/"
                                + replica.path("core").asText())
                        .toList();
                shards.add(new Shard(
                        shard, Integer.parseUnsignedInt(range[0], 16), Integer.parseUnsignedInt(range[1], 16), cores));
            }
        });
        if (shards.isEmpty()) {
            throw new IndexUnavailableException("the collection " + name + " has no active shard", null);
        }
        return new Generation(name, shards);
    }

    private static boolean isActive(JsonNode part) {
        return part.path("state").asText().equals("active");
    }
}
