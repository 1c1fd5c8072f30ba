package nomen.marc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nomen.Internal;
import nomen.marc.container.Delivery;

/** One record in MARC-in-JSON, read and written. */
public final class MarcJson {
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Xml.MAX_DEPTH)
                    .maxTokenCount(500_000)
                    .build())
            .build());

    private MarcJson() {}

    @Internal
    public static MarcRecord parse(String json) {
        JsonNode record;
        try {
            record = MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new DamagedRecordException("the JSON is not well-formed: "
                    + String.valueOf(e.getOriginalMessage())
                            .replaceFirst("(?s)[:(].*", "")
                            .strip());
        }
        if (!record.path("fields").isArray()) {
            throw new DamagedRecordException("this is JSON, but not MARC-in-JSON: it has no list of 'fields'");
        }
        List<Field> fields = new ArrayList<>();
        for (JsonNode field : record.get("fields")) {
            members(field)
                    .forEach(member -> fields.add(field(Delivery.checkedTag(member.getKey()), member.getValue())));
        }
        return new MarcRecord(record.path("leader").asText(""), fields);
    }

    private static Field field(String tag, JsonNode content) {
        if (content.isValueNode()) {
            return Field.control(tag, content.asText(""));
        }
        if (!content.path("subfields").isArray()) {
            throw new DamagedRecordException("field " + tag + " has no list of 'subfields'");
        }
        List<Subfield> subfields = new ArrayList<>();
        for (JsonNode subfield : content.get("subfields")) {
            for (Map.Entry<String, JsonNode> member : members(subfield)) {
                if (!member.getValue().isValueNode()) {
                    throw new DamagedRecordException("a subfield of field " + tag + " is not text");
                }
                subfields.add(new Subfield(
                        Delivery.checkedCode(member.getKey(), tag),
                        member.getValue().asText("")));
            }
        }
        return Field.of(
                tag,
                Delivery.indicator(content.path("ind1").asText("")),
                Delivery.indicator(content.path("ind2").asText("")),
                subfields);
    }

    private static Set<Map.Entry<String, JsonNode>> members(JsonNode object) {
        if (!object.isObject()) {
            throw new DamagedRecordException("a field or subfield is not a JSON object");
        }
        return object.properties();
    }

    /** On one line. */
    public static String text(MarcRecord record) {
        ObjectNode json = MAPPER.createObjectNode().put("leader", record.leader());
        ArrayNode fields = json.putArray("fields");
        for (Field field : record.fields()) {
            if (field.data() != null) {
                fields.addObject().put(field.tag(), field.data());
                continue;
            }
            ObjectNode content = fields.addObject()
                    .putObject(field.tag())
                    .put("ind1", String.valueOf(field.ind1()))
                    .put("ind2", String.valueOf(field.ind2()));
            ArrayNode subfields = content.putArray("subfields");
            field.subfields()
                    .forEach(subfield -> subfields.addObject().put(String.valueOf(subfield.code()), subfield.value()));
        }
        return json.toString();
    }
}
