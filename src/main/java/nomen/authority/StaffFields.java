package nomen.authority;

import java.util.ArrayList;
import java.util.List;
import nomen.Internal;
import nomen.authority.flavour.AlternateScripts;
import nomen.authority.flavour.Mappings;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selector;
import nomen.marc.Subfield;
import nomen.text.Cleaning;

/** The fields and subfields of one flavour that only staff may see. */
public final class StaffFields {
    private final List<String> fields;
    private final List<Selector> subfields;
    private final AlternateScripts alternates;

    StaffFields(Table mapping, AlternateScripts alternates) {
        this.fields = Mappings.tags(mapping, "staff", "fields");
        this.subfields = Mappings.selectors(mapping, "staff", "subfields").places();
        this.alternates = alternates;
    }

    /** The record as the public may see it. */
    public MarcRecord redact(MarcRecord record) {
        List<Field> kept = new ArrayList<>(record.fields().size());
        for (Field field : record.fields()) {
            String tag = alternates.tag(field);
            if (!isPrivate(tag)) {
                kept.add(hasPrivateParts(tag) ? field.with(subfields(field, tag, false)) : field);
            }
        }
        return record.with(kept);
    }

    /** What {@link #redact} takes out. */
    public List<Field> of(MarcRecord record) {
        List<Field> hidden = new ArrayList<>();
        for (Field field : record.fields()) {
            String tag = alternates.tag(field);
            if (isPrivate(tag)) {
                hidden.add(field);
            } else if (!subfields(field, tag, true).isEmpty()) {
                hidden.add(field.with(subfields(field, tag, true)));
            }
        }
        return hidden;
    }

    /** What cataloguers have noted for each other: the private fields that are not local ones. */
    @Internal
    public List<String> notes(MarcRecord record) {
        return record.fields().stream()
                .filter(field -> !field.tag().startsWith("9") && isPrivate(field.tag()))
                .flatMap(field -> field.all('a').stream())
                .map(Cleaning::plain)
                .toList();
    }

    private boolean isPrivate(String tag) {
        for (String pattern : fields) {
            if (Field.fits(tag, pattern)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasPrivateParts(String tag) {
        for (Selector place : subfields) {
            if (place.tag().equals(tag)) {
                return true;
            }
        }
        return false;
    }

    private List<Subfield> subfields(Field field, String tag, boolean hidden) {
        return field.subfields().stream()
                .filter(subfield -> hidden
                        == subfields.stream()
                                .anyMatch(place -> place.tag().equals(tag) && place.code() == subfield.code()))
                .toList();
    }
}
