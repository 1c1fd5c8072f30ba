package nomen.duplicates;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nomen.Codes;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.Flavour;
import nomen.authority.Rules;
import nomen.authority.UnusableRecordException;
import nomen.marc.Field;
import nomen.marc.MarcInput;
import nomen.marc.MarcRecord;
import nomen.marc.NameRow;
import nomen.marc.Origin;
import nomen.marc.RecordSink;

/** Headings and records that are not in the index yet. */
public final class Drafts {

    private static final String UNNUMBERED = "(draft)";

    private Drafts() {}

    /** A heading as a cataloguer types it. */
    public static Authority of(Rules rules, String name, EntityType type) {
        return rules.flavours()
                .read(
                        NameRow.record(Map.of("id", UNNUMBERED, "heading", name, "type", Codes.of(type))),
                        "",
                        Flavour.UNIMARC);
    }

    /** One record in any format that Nomen reads. It need not have a number yet. */
    public static Authority of(Rules rules, byte[] content, String source) throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        new MarcInput(
                        new RecordSink() {
                            @Override
                            public void record(MarcRecord record, byte[] bytes, Origin origin) {
                                if (!records.isEmpty()) {
                                    throw new UnusableRecordException("a draft is one record, but there are several");
                                }
                                records.add(record);
                            }

                            @Override
                            public void damaged(byte[] bytes, String cause, Origin origin) {
                                throw new UnusableRecordException(cause);
                            }

                            @Override
                            public void warning(String text, Object place) {}
                        },
                        null)
                .read(new ByteArrayInputStream(content), "the draft");
        if (records.isEmpty()) {
            throw new UnusableRecordException("the draft holds no MARC record");
        }
        // A record's own number comes first, and so wins.
        List<Field> fields = new ArrayList<>(records.get(0).fields());
        fields.add(Field.control("001", UNNUMBERED));
        return rules.flavours().read(records.get(0).with(fields), source, null);
    }
}
