package nomen.marc.container;

import nomen.marc.DamagedRecordException;
import nomen.marc.MarcRecord;
import nomen.marc.Origin;
import nomen.marc.RecordSink;
import nomen.marc.charset.Decoder;
import org.jspecify.annotations.Nullable;

/** What every reader does with a record: number it, decode it, and hand it or its fault to the sink. */
public final class Delivery {
    private final String file;
    private final RecordSink sink;
    private final Decoder decoder;
    private long ordinal;
    private boolean lastDamaged;

    public Delivery(String file, RecordSink sink, Decoder decoder) {
        this.file = file;
        this.sink = sink;
        this.decoder = decoder;
    }

    public String file() {
        return file;
    }

    /** The origin of the next record. */
    Origin atByte(long offset) {
        return new Origin(file, ordinal + 1, Origin.Unit.BYTE, offset, "");
    }

    public Origin atLine(long line) {
        return new Origin(file, ordinal + 1, Origin.Unit.LINE, line, "");
    }

    /** Hands over what the parser makes of the content. The parser gives null for what turns out to be no record. */
    public void deliver(byte[] content, Origin origin, Parser parser) {
        MarcRecord record;
        try {
            record = parser.parse();
        } catch (DamagedRecordException e) {
            damaged(content, String.valueOf(e.getMessage()), origin);
            return;
        }
        if (record != null) {
            lastDamaged = false;
            ordinal++;
            sink.record(record, content, origin);
        }
    }

    public void damaged(byte[] content, String cause, Origin origin) {
        lastDamaged = true;
        ordinal++;
        sink.damaged(content, cause, origin);
    }

    public void endsEarly(boolean certain) {
        sink.endsEarly(file, certain);
    }

    public boolean lastWasDamaged() {
        return lastDamaged;
    }

    public void warnOfFile(String text) {
        sink.warning(text, file);
    }

    void deletion(Origin origin) {
        ordinal++;
        sink.deletion(origin);
    }

    void warn(String text, Origin origin) {
        sink.warning(text, origin);
    }

    /** Decodes a record whose strings hold one byte in each character. */
    MarcRecord decode(MarcRecord undecoded, byte[] content, Origin origin) {
        return decoder.decode(undecoded, content, text -> warn(text, origin));
    }

    public String decode(byte[] content, Origin origin) {
        return decoder.decode(content, text -> warn(text, origin));
    }

    public static String checkedTag(@Nullable String tag) {
        boolean valid = tag != null && tag.length() == 3;
        for (int i = 0; tag != null && valid && i < 3; i++) {
            valid = tag.charAt(i) < 0x80 && Character.isLetterOrDigit(tag.charAt(i));
        }
        if (tag == null || !valid) {
            throw new DamagedRecordException("a field's tag is not three letters or digits"
                    + (tag == null ? "" : ": '" + tag.replaceAll("[^ -~]", "?") + "'"));
        }
        return tag;
    }

    public static char checkedCode(@Nullable String code, String tag) {
        if (code == null || code.length() != 1) {
            throw new DamagedRecordException("a subfield code in field " + tag + " is not one character");
        }
        return code.charAt(0);
    }

    public static char indicator(@Nullable String value) {
        return value == null || value.isEmpty() ? ' ' : value.charAt(0);
    }

    public interface Parser {
        @Nullable
        MarcRecord parse();
    }
}
