package nomen.index;

import java.util.ArrayList;
import java.util.List;
import nomen.NomenException;
import nomen.authority.Authority;
import nomen.authority.Flavour;
import nomen.authority.Rules;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Subfield;

/**
 * A source record, whole, with all else that is needed to index it again.
 *
 * <p>Every later release must read this form, whatever else in the index changes: its first byte is its version.
 *
 * @param item the OAI-PMH identifier under which it was harvested, or empty
 */
public record StoredRecord(String source, Flavour flavour, MarcRecord marc, String item, Usage usage) {
    private static final int VERSION = 1;
    private static final List<Flavour> FLAVOURS = List.of(Flavour.COMARC, Flavour.UNIMARC, Flavour.MARC21);

    public Authority authority(Rules rules) {
        return rules.flavours().reader(flavour).read(marc, source);
    }

    /** This record with its status set to deleted. */
    public StoredRecord deleted(Rules rules) {
        return new StoredRecord(
                source, flavour, rules.flavours().reader(flavour).markDeleted(marc), item, usage);
    }

    /** The record without what only staff may see. */
    public MarcRecord publicMarc(Rules rules) {
        return rules.flavours().reader(flavour).staffFields().redact(marc);
    }

    public byte[] pack() {
        Packer out = new Packer().number(VERSION).text(source).number(FLAVOURS.indexOf(flavour));
        out.text(item)
                .text(usage.users())
                .texts(usage.titles())
                .text(marc.leader())
                .number(marc.fields().size());
        for (Field field : marc.fields()) {
            out.text(field.tag());
            if (field.data() != null) {
                out.number(0).text(field.data());
                continue;
            }
            out.number(field.subfields().size() + 1).number(field.ind1()).number(field.ind2());
            for (Subfield subfield : field.subfields()) {
                out.number(subfield.code()).text(subfield.value());
            }
        }
        return out.bytes();
    }

    public static StoredRecord unpack(byte[] bytes, int offset) {
        Unpacker in = new Unpacker(bytes, offset);
        if (in.number() != VERSION) {
            throw new NomenException("the index holds records in a form that this version of Nomen does not know");
        }
        String source = in.text();
        Flavour flavour = FLAVOURS.get(in.number());
        String item = in.text();
        Usage usage = new Usage(in.text(), in.texts());
        String leader = in.text();
        int count = in.number();
        List<Field> fields = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            fields.add(field(in));
        }
        return new StoredRecord(source, flavour, new MarcRecord(leader, fields), item, usage);
    }

    private static Field field(Unpacker in) {
        String tag = in.text();
        int count = in.number() - 1;
        if (count < 0) {
            return Field.control(tag, in.text());
        }
        char ind1 = (char) in.number();
        char ind2 = (char) in.number();
        List<Subfield> subfields = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            subfields.add(new Subfield((char) in.number(), in.text()));
        }
        return Field.of(tag, ind1, ind2, subfields);
    }
}
