package nomen.index.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nomen.NomenException;
import nomen.config.Config;
import nomen.index.Hashes;
import org.jspecify.annotations.Nullable;

/** Creates, aliases and deletes the collections of one index. Each generation is NAME_ and a time. */
final class SolrCollections {
    private static final String CONFIG_PREFIX = "nomen-";
    private static final List<String> CONFIG_FILES = List.of("schema.xml", "solrconfig.xml");

    private final SolrHttp http;
    private final SolrOptions options;
    private final Config config;

    SolrCollections(SolrHttp http, SolrOptions options, Config config) {
        this.http = http;
        this.options = options;
        this.config = config;
    }

    private JsonNode status(String collection) {
        return http.form(
                        "/admin/collections",
                        Map.of("action", "CLUSTERSTATUS", "collection", collection),
                        SolrHttp.Patience.QUERY)
                .path("cluster");
    }

    private JsonNode ask(String action) {
        return http.form("/admin/collections", Map.of("action", action), SolrHttp.Patience.QUERY);
    }

    private void order(Map<String, String> parameters) {
        http.form("/admin/collections", parameters, SolrHttp.Patience.ADMIN);
    }

    List<String> all() {
        return ask("LIST")
                .path("collections")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** The collection that the alias leads to; null if there is none yet. */
    @Nullable
    String current() {
        String target =
                ask("LISTALIASES").path("aliases").path(options.collection()).asText(null);
        if (target == null && all().contains(options.collection())) {
            throw new NomenException(options
                    + " was not made by Nomen, which needs that name for an alias; choose another --collection");
        }
        return target;
    }

    /** The collections to which any alias leads. */
    Set<String> aliased() {
        return ask("LISTALIASES")
                .path("aliases")
                .valueStream()
                .flatMap(targets -> Arrays.stream(targets.asText().split(",", -1)))
                .collect(Collectors.toSet());
    }

    Generation generation(String name) {
        return Generation.of(name, status(name), options.urls());
    }

    /** Whether it has one of Nomen's config sets. */
    boolean isOurs(String collection) {
        return status(collection)
                .path("collections")
                .path(collection)
                .path("configName")
                .asText()
                .startsWith(CONFIG_PREFIX);
    }

    boolean isGeneration(String collection) {
        return collection.matches(Pattern.quote(options.collection()) + "_\\d{13}") && isOurs(collection);
    }

    String nextName() {
        return options.collection() + "_" + System.currentTimeMillis();
    }

    /** An empty collection of the shape that was asked for, or else of the current one's. */
    void createLikeCurrent(String name) {
        String current = current();
        JsonNode shape = current == null
                ? MissingNode.getInstance()
                : status(current).path("collections").path(current);
        create(
                name,
                requireNonNullElse(
                        options.shards(),
                        current == null ? 1 : generation(current).shards().size()),
                requireNonNullElse(
                        options.replicas(), shape.path("replicationFactor").asInt(usualReplicas())));
    }

    int usualReplicas() {
        return Math.min(
                2, ask("CLUSTERSTATUS").path("cluster").path("live_nodes").size());
    }

    /** Solr has them from version 9.7. */
    private boolean hasBinaryDocValues() {
        try {
            return !http.form("/admin/info/system", Map.of(), SolrHttp.Patience.QUERY)
                    .at("/lucene/solr-spec-version")
                    .asText()
                    .matches("9\\.[0-6]\\..*");
        } catch (NomenException e) {
            // This user may not ask, and stored fields work everywhere.
            return false;
        }
    }

    void create(String name, int shards, int replicas) {
        boolean docValues = hasBinaryDocValues();
        order(Map.of(
                "action",
                "CREATE",
                "name",
                name,
                "numShards",
                Integer.toString(shards),
                "replicationFactor",
                Integer.toString(replicas),
                "collection.configName",
                configSet(),
                "property.nomen.storeContent",
                Boolean.toString(!docValues),
                "property.nomen.contentInDocValues",
                Boolean.toString(docValues),
                "waitForFinalState",
                "true"));
    }

    /** Named by its content, so that a changed file is a new config set. */
    private String configSet() {
        String name = CONFIG_PREFIX
                + Long.toHexString(Hashes.of(CONFIG_FILES.stream()
                        .map(file -> new String(config.bytes("solr/" + file), UTF_8))
                        .collect(Collectors.joining())));
        if (http.form("/admin/configs", Map.of("action", "LIST"), SolrHttp.Patience.QUERY)
                .path("configSets")
                .valueStream()
                .noneMatch(set -> set.asText().equals(name))) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                for (String file : CONFIG_FILES) {
                    zip.putNextEntry(new ZipEntry(file));
                    zip.write(config.bytes("solr/" + file));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            http.send(
                    "/admin/configs?action=UPLOAD&overwrite=true&name=" + name,
                    "application/octet-stream",
                    bytes.toByteArray(),
                    SolrHttp.Patience.ADMIN);
        }
        return name;
    }

    void switchTo(String generation) {
        http.form(
                "/admin/collections",
                Map.of("action", "CREATEALIAS", "name", options.collection(), "collections", generation),
                SolrHttp.Patience.WRITE);
    }

    /** Solr itself refuses if an alias leads to it. */
    void delete(String collection) {
        order(Map.of("action", "DELETE", "name", collection));
    }
}
