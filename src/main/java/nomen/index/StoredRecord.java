package nomen.index;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import nomen.Internal;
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
 * @param cancelled whether another record has cancelled its number, which retires it whatever its own status says
 */
public record StoredRecord(
        String source,
        Flavour flavour,
        MarcRecord marc,
        String item,
        Usage usage,
        @Internal boolean cancelled) {
    private static final int UNCHECKED = 1;

    /** Adds a length and a checksum, and then the flags after the fields. */
    private static final int VERSION = 2;

    private static final int HEAD = 1 + 2 * Integer.BYTES;
    private static final List<Flavour> FLAVOURS = List.of(Flavour.COMARC, Flavour.UNIMARC, Flavour.MARC21);

    public StoredRecord(String source, Flavour flavour, MarcRecord marc, String item, Usage usage) {
        this(source, flavour, marc, item, usage, false);
    }

    public Authority authority(Rules rules) {
        Authority own = rules.flavours().reader(flavour).read(marc, source);
        return cancelled && own.isLiving() ? own.replaced() : own;
    }

    @Internal
    public StoredRecord with(Usage other) {
        return new StoredRecord(source, flavour, marc, item, other, cancelled);
    }

    @Internal
    public StoredRecord withCancelled(boolean other) {
        return new StoredRecord(source, flavour, marc, item, usage, other);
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
        Packer out = new Packer().text(source).number(FLAVOURS.indexOf(flavour));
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
        byte[] content = out.number(cancelled ? 1 : 0).bytes();
        return ByteBuffer.allocate(HEAD + content.length)
                .put((byte) VERSION)
                .putInt(content.length)
                .putInt(checksum(content, 0, content.length))
                .put(content)
                .array();
    }

    private static int checksum(byte[] bytes, int offset, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, offset, length);
        return (int) checksum.getValue();
    }

    /** Fails if the record is not as it was written. */
    public static StoredRecord unpack(byte[] bytes, int offset) {
        if (bytes[offset] == UNCHECKED) {
            return unpack(new Unpacker(bytes, offset + 1), false);
        }
        int start = offset + HEAD;
        ByteBuffer head = ByteBuffer.wrap(bytes);
        int length = bytes[offset] != VERSION || start > bytes.length ? -1 : head.getInt(offset + 1);
        if (length < 0
                || length > bytes.length - start
                || head.getInt(start - Integer.BYTES) != checksum(bytes, start, length)) {
            throw new IndexDamagedException("a stored record does not match its checksum", null);
        }
        return unpack(new Unpacker(bytes, start), true);
    }

    private static StoredRecord unpack(Unpacker in, boolean flagged) {
        String source = in.text();
        Flavour flavour = FLAVOURS.get(in.number());
        String item = in.text();
        Usage usage = new Usage(in.text(), in.texts());
        String leader = in.text();
        int count = in.count();
        List<Field> fields = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            fields.add(field(in));
        }
        return new StoredRecord(
                source, flavour, new MarcRecord(leader, fields), item, usage, flagged && in.number() == 1);
    }

    private static Field field(Unpacker in) {
        String tag = in.text();
        int count = in.count() - 1;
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
