package nomen.validation;

import nomen.Codes;
import nomen.authority.AccessPoint;
import nomen.authority.FlavourReader;
import nomen.authority.Link;
import nomen.authority.Rules;
import nomen.authority.TextualReference;
import nomen.index.StoredRecord;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** Finds the field from which a part of the model was read; the model itself has no tags. */
final class Tags {
    private final MarcRecord record;
    private final FlavourReader reader;

    Tags(StoredRecord stored, Rules rules) {
        record = stored.marc();
        reader = rules.flavours().reader(stored.flavour());
    }

    @Nullable
    String of(AccessPoint point) {
        for (Field field : record.fields()) {
            AccessPoint read = reader.accessPoints().role(field.tag()) == point.role()
                    ? reader.accessPoints().read(field, point.role())
                    : null;
            if (read != null && read.name().equals(point.name())) {
                return field.tag();
            }
        }
        return reader.mapping().values("record", "alternate-script").stream()
                .findFirst()
                .orElse(null);
    }

    @Nullable
    String of(TextualReference reference) {
        return reader.mapping().section("textual").stream()
                .filter(line -> line.values().contains(Codes.of(reference.kind())))
                .flatMap(line -> line.keys().stream())
                .filter(tag -> record.first(tag) != null)
                .findFirst()
                .orElse(null);
    }

    @Nullable
    String ofSuccessor(Link link) {
        String key = link.numbers().isEmpty() ? "replacement-heading" : "replaced-by";
        return reader.mapping().values("record", key).stream().findFirst().orElse(null);
    }
}
