package nomen.marc.container;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import nomen.marc.DamagedRecordException;
import nomen.marc.Field;
import nomen.marc.MarcRecord;

/** Writes ISO 2709 in UTF-8. */
public final class Iso2709Writer {
    private static final int MAX_FIELD = 9_999;
    private static final int MAX_RECORD = 99_999;

    /** For COMARC records from XML, which have none. */
    private static final String USUAL_LEADER = "00000nx   2200000   450 ";

    private Iso2709Writer() {}

    /** Fails if the record does not fit the format. */
    public static byte[] bytes(MarcRecord record) {
        StringBuilder directory = new StringBuilder();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (Field field : record.fields()) {
            StringBuilder text =
                    new StringBuilder(checked(field.data() == null ? "" + field.ind1() + field.ind2() : field.data()));
            field.subfields()
                    .forEach(subfield ->
                            text.append(Iso2709Reader.SUBFIELD).append(checked(subfield.code() + subfield.value())));
            byte[] bytes = text.append(Iso2709Reader.FIELD_END).toString().getBytes(UTF_8);
            if (bytes.length > MAX_FIELD) {
                throw new DamagedRecordException("field " + field.tag() + " is longer than the " + MAX_FIELD
                        + " bytes that ISO 2709 allows; use marcxml or json");
            }
            directory.append(field.tag()).append(padded(bytes.length, 4)).append(padded(body.size(), 5));
            body.writeBytes(bytes);
        }
        int base = Iso2709Reader.LEADER + directory.length() + 1;
        if (base + body.size() + 1 > MAX_RECORD) {
            throw new DamagedRecordException(
                    "the record is longer than the " + MAX_RECORD + " bytes that ISO 2709 allows; use marcxml or json");
        }
        String leader = leader(record);
        String head = padded(base + body.size() + 1, 5) + leader.substring(5, 10) + "22" + padded(base, 5)
                + leader.substring(17, 20) + "45" + leader.substring(22, 24);
        ByteArrayOutputStream out = new ByteArrayOutputStream(base + body.size() + 1);
        out.writeBytes((head + directory + Iso2709Reader.FIELD_END).getBytes(US_ASCII));
        out.writeBytes(body.toByteArray());
        out.write(Iso2709Reader.RECORD_END);
        return out.toByteArray();
    }

    private static String leader(MarcRecord record) {
        String own = record.leader().replaceAll("[^ -~]", " ");
        return own + USUAL_LEADER.substring(Math.min(own.length(), USUAL_LEADER.length()));
    }

    private static String checked(String text) {
        if (text.chars().anyMatch(c -> c >= Iso2709Reader.RECORD_END && c <= Iso2709Reader.SUBFIELD)) {
            throw new DamagedRecordException("the text holds one of ISO 2709's own delimiters; use json");
        }
        return text;
    }

    private static String padded(int number, int width) {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
