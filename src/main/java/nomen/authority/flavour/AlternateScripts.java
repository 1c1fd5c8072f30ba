package nomen.authority.flavour;

import java.util.List;
import nomen.marc.Field;
import nomen.marc.MarcRecord;

/** MARC 21's 880, which holds any other field in another script and names that field's tag in $6. */
public record AlternateScripts(List<String> tags) {
    /** The tag that a field stands for. */
    public String tag(Field field) {
        String linkage = tags.contains(field.tag()) ? field.first('6') : null;
        return linkage == null || linkage.strip().length() < 3
                ? field.tag()
                : linkage.strip().substring(0, 3);
    }

    /** The record with each such field under the tag that it stands for. */
    public MarcRecord unfold(MarcRecord record) {
        if (tags.isEmpty()) {
            return record;
        }
        return record.with(record.fields().stream()
                .map(field -> tags.contains(field.tag())
                        ? Field.of(tag(field), field.ind1(), field.ind2(), field.subfields())
                        : field)
                .toList());
    }
}
