package nomen.index.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/**
 * Where the index is, and the shape of a collection that has to be created.
 *
 * @param urls the base addresses of some nodes, such as {@code http://host:8983/solr}
 * @param collection the alias that leads to the current collection
 * @param shards null for as many as now, or else one
 * @param replicas null for as many as now, or else two if there are two nodes
 * @param authorization the value of the Authorization header; null for none
 */
public record SolrOptions(
        List<String> urls,
        String collection,
        @Nullable Integer shards,
        @Nullable Integer replicas,
        @Nullable String authorization) {
    public SolrOptions {
        if (urls.isEmpty() || !urls.stream().allMatch(url -> url.matches("https?://[\\w.:\\[\\]-]+(/[\\w./-]*)?"))) {
            throw new NomenException(
                    "--solr takes addresses such as http://host:8983/solr; give credentials in NOMEN_SOLR_USER and NOMEN_SOLR_PASSWORD");
        }
        if (!collection.matches("\\w[\\w.-]{0,100}")) {
            throw new NomenException(
                    "a collection's name has only letters, digits, dots, hyphens and underscores, not '" + collection
                            + "'");
        }
        urls = urls.stream()
                .map(url -> url.replaceFirst("/*$", ""))
                .map(url -> url.matches("https?://[^/]*") ? url + "/solr" : url)
                .toList();
    }

    /** From NOMEN_SOLR_TOKEN, or NOMEN_SOLR_USER and NOMEN_SOLR_PASSWORD; null if they are not set. */
    public static @Nullable String authorization(Map<String, String> environment) {
        if (environment.containsKey("NOMEN_SOLR_TOKEN")) {
            return "Bearer " + environment.get("NOMEN_SOLR_TOKEN").replaceAll("[^!-~]", "");
        }
        String credentials =
                environment.get("NOMEN_SOLR_USER") + ":" + environment.getOrDefault("NOMEN_SOLR_PASSWORD", "");
        return environment.containsKey("NOMEN_SOLR_USER")
                ? "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8))
                : null;
    }

    /** Without the credentials. */
    @Override
    public String toString() {
        return "the collection " + collection + " at " + String.join(",", urls);
    }
}
