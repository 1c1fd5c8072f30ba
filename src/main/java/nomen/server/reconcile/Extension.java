package nomen.server.reconcile;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nomen.Codes;
import nomen.authority.Identifier;
import nomen.search.AuthorityFile;
import nomen.search.Presentation;
import nomen.search.Surroundings;
import nomen.search.WholeRecord;

/** The properties that can be given with a query, or fetched for reconciled entities. */
final class Extension {
    private static final List<String> SCHEMES =
            List.of("isni", "viaf", "orcid", "wikidata", "lccn", "gnd", "researcher-code", "control-number", "uri");

    static final List<Named> PROPERTIES = Stream.concat(
                    Stream.of(
                            new Named("heading", "Established form"),
                            new Named("birth", "Date of birth"),
                            new Named("death", "Date of death"),
                            new Named("identifier", "Identifier"),
                            new Named("variants", "Variant names"),
                            new Named("otherForms", "Forms in other scripts and languages"),
                            new Named("seeAlso", "Related names"),
                            new Named("description", "Description"),
                            new Named("type", "Type")),
                    SCHEMES.stream().map(scheme -> new Named(scheme, "Identifier: " + scheme)))
            .toList();

    private Extension() {}

    static boolean isIdentifier(String property) {
        return property.equals("identifier") || property.equals("id") || SCHEMES.contains(property);
    }

    /** An id that leads nowhere, or a property that is unknown, has no values. */
    static Map<String, Object> extend(AuthorityFile file, JsonNode request) {
        List<String> properties = request.path("properties")
                .valueStream()
                .map(property -> property.path("id").asText())
                .toList();
        Presentation presentation =
                new Presentation(null, file.rules().relations().defaultPhrases());
        Map<String, Object> rows = new LinkedHashMap<>();
        for (JsonNode id : request.path("ids")) {
            AuthorityFile.Held held = file.fate(id.asText()).single();
            WholeRecord record = held == null ? null : WholeRecord.of(file, held, presentation, null, false);
            Map<String, Object> row = new LinkedHashMap<>();
            properties.forEach(property -> row.put(property, record == null ? List.of() : values(record, property)));
            rows.put(id.asText(), row);
        }
        List<Named> meta = properties.stream()
                .map(id -> PROPERTIES.stream()
                        .filter(known -> known.id().equals(id))
                        .findFirst()
                        .orElse(new Named(id, id)))
                .toList();
        return Map.of("meta", meta, "rows", rows);
    }

    private static List<?> values(WholeRecord record, String property) {
        if (property.equals("seeAlso")) {
            return record.surroundings().seeAlso().stream()
                    .map(target -> target.id() == null
                            ? Map.of("str", target.heading())
                            : new Named(target.id(), target.heading()))
                    .toList();
        }
        Stream<String> texts = switch (property) {
            case "heading" -> Stream.of(record.record().heading());
            case "birth", "death" -> Stream.ofNullable(record.dates().get(property));
            case "variants" -> record.variants().stream().map(WholeRecord.Variant::text);
            case "otherForms" -> record.surroundings().otherForms().stream().map(Surroundings.OtherForm::text);
            case "description" -> Stream.ofNullable(record.record().description());
            case "type" -> Stream.of(Codes.of(record.record().type()));
            default ->
                record.identifiers().stream()
                        .filter(identifier -> property.equals("identifier")
                                || identifier.scheme().equals(property))
                        .map(Identifier::value);
        };
        return texts.map(text -> Map.of("str", text)).toList();
    }
}
