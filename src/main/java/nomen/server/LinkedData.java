package nomen.server;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.Identifier;
import nomen.authority.Note;
import nomen.authority.Role;
import nomen.index.RecordSummary;
import nomen.search.AuthorityFile;
import nomen.search.Presentation;
import nomen.search.References;
import nomen.search.Surroundings;
import nomen.search.Target;
import nomen.text.FilingOrder;

/** A record as JSON-LD, in SKOS and schema.org terms. The context is inline, so a processor needs no network. */
public final class LinkedData {
    public static final String MEDIA_TYPE = "application/ld+json";
    public static final Map<String, String> CONTEXT =
            new TreeMap<>(Map.of("skos", "http://www.w3.org/2004/02/skos/core#", "schema", "http://schema.org/"));

    private final AuthorityFile file;
    private final String base;

    public LinkedData(AuthorityFile file, String base) {
        this.file = file;
        this.base = base;
    }

    /** The node of a living record, without a context. */
    public Map<String, Object> node(AuthorityFile.Held held) {
        Authority authority = held.authority();
        RecordSummary summary = held.summary();
        References references = new References(
                file, new Presentation(null, file.rules().relations().defaultPhrases()));
        Map<String, Object> node = new LinkedHashMap<>();
        node.put("@id", base + Replies.path(authority.id()));
        node.put("@type", List.of("skos:Concept", "schema:" + schemaType(authority.type())));
        node.put("skos:notation", authority.id());
        node.put("schema:name", authority.heading(null).text());
        labels(authority, node);
        Optional.ofNullable(summary.description()).ifPresent(text -> node.put("schema:description", text));
        if (authority.type().isAgent()) {
            boolean person = authority.type() == EntityType.PERSON;
            boolean event = authority.type() == EntityType.MEETING;
            Optional.ofNullable(authority.dates().birth())
                    .ifPresent(date -> node.put(
                            person ? "schema:birthDate" : event ? "schema:startDate" : "schema:foundingDate",
                            date.iso()));
            Optional.ofNullable(authority.dates().death())
                    .ifPresent(date -> node.put(
                            person ? "schema:deathDate" : event ? "schema:endDate" : "schema:dissolutionDate",
                            date.iso()));
        }
        authority
                .documentation()
                .notes()
                .forEach(note ->
                        add(node, note.kind() == Note.Kind.SCOPE ? "skos:scopeNote" : "skos:note", note.text()));
        for (Target target : references.seeAlso(summary)) {
            String property = "broader-term".equals(target.relation())
                    ? "skos:broader"
                    : "narrower-term".equals(target.relation()) ? "skos:narrower" : "skos:related";
            Optional.ofNullable(target.id())
                    .ifPresent(id -> add(node, property, Map.of("@id", base + Replies.path(id))));
        }
        references.around(summary).otherForms().stream()
                .map(Surroundings.OtherForm::id)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(id -> add(node, "skos:exactMatch", Map.of("@id", base + Replies.path(id))));
        authority.identity().identifiers().forEach(identifier -> identify(identifier, node));
        return node;
    }

    private static String schemaType(EntityType type) {
        return switch (type) {
            case PERSON -> "Person";
            case FAMILY, CORPORATE -> "Organization";
            case MEETING -> "Event";
            case PLACE -> "Place";
            case WORK -> "CreativeWork";
            case TOPIC, GENRE -> "DefinedTerm";
            case TRADEMARK -> "Brand";
        };
    }

    /** SKOS allows one preferred label for each language tag, and no label in two roles. */
    private void labels(Authority authority, Map<String, Object> node) {
        Set<String> preferred = new HashSet<>();
        Set<String> written = new HashSet<>();
        for (AccessPoint point : authority.accessPoints().stream()
                .filter(name -> name.role() != Role.RELATED)
                .sorted(Comparator.comparing(AccessPoint::role))
                .toList()) {
            String language = point.language() == null
                    ? null
                    : FilingOrder.locale(file.rules().languages().canonical(point.language()));
            String tag = requireNonNullElse(language, "und").replaceFirst("-.*", "") + "-" + point.script();
            if (written.add(tag + point.text())) {
                boolean first = point.role() == Role.AUTHORIZED && preferred.add(tag);
                add(
                        node,
                        first ? "skos:prefLabel" : point.tracing().suppressed() ? "skos:hiddenLabel" : "skos:altLabel",
                        new TreeMap<>(Map.of("@value", point.text(), "@language", tag)));
                if (!first && !point.tracing().suppressed()) {
                    add(node, "schema:alternateName", point.text());
                }
            }
        }
    }

    private static void identify(Identifier identifier, Map<String, Object> node) {
        add(
                node,
                "schema:identifier",
                new TreeMap<>(Map.of(
                        "@type",
                        "schema:PropertyValue",
                        "schema:propertyID",
                        identifier.scheme(),
                        "schema:value",
                        identifier.value())));
        Optional.ofNullable(identifier.address())
                .ifPresent(address -> add(node, "schema:sameAs", Map.of("@id", address)));
    }

    @SuppressWarnings("unchecked") // Only this method puts a list under these properties.
    private static void add(Map<String, Object> node, String property, Object value) {
        ((List<Object>) node.computeIfAbsent(property, key -> new ArrayList<>())).add(value);
    }
}
