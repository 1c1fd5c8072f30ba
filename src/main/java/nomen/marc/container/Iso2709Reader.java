package nomen.marc.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.marc.DamagedRecordException;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Origin;
import nomen.marc.Subfield;
import org.jspecify.annotations.Nullable;

/**
 * Reads ISO 2709. Records and fields are found by their terminators, because the lengths and offsets in real files
 * are often wrong; the directory supplies the tags, and the order of the fields where it is sound.
 */
public final class Iso2709Reader {
    public static final char RECORD_END = 0x1D;
    public static final char FIELD_END = 0x1E;
    static final char SUBFIELD = 0x1F;
    static final int LEADER = 24;
    static final int ENTRY = 12;

    /** A leader, and a directory up to its terminator. */
    public static final Pattern START =
            Pattern.compile("[ -~]{5}[ -~]{5}22[ -~]{12}(?:[0-9A-Za-z]{3}\\d{9}){1,9999}+\\x1E");

    private final Delivery delivery;

    private Iso2709Reader(Delivery delivery) {
        this.delivery = delivery;
    }

    public static void read(ByteScanner in, Delivery delivery) throws IOException {
        Iso2709Reader reader = new Iso2709Reader(delivery);
        while (true) {
            while (isPadding(in.peek())) {
                in.read();
            }
            if (in.peek() < 0) {
                return;
            }
            in.startRecord();
            long offset = in.offset();
            boolean ended = in.readUntil(RECORD_END);
            in.read();
            if (!ended && !new String(in.kept(), ISO_8859_1).isBlank()) {
                delivery.endsEarly(true);
            }
            if (in.overflowed()) {
                delivery.damaged(in.kept(), ByteScanner.TOO_LARGE, delivery.atByte(offset));
            } else {
                reader.readAll(new String(in.kept(), ISO_8859_1), offset);
            }
        }
    }

    private static boolean isPadding(int b) {
        return b == '\n' || b == '\r' || b == 0x1A || b == 0 || b == RECORD_END;
    }

    /** What stands before a terminator is one record, unless an earlier one was cut short or lost its own. */
    private void readAll(String bytes, long offset) {
        int from = 0;
        if (number(bytes, 0, 5) != bytes.length() && bytes.length() > LEADER) {
            Matcher start = START.matcher(bytes);
            int directoryEnd = start.lookingAt() ? start.end() : 1;
            for (int search = directoryEnd; start.find(search); search = start.end()) {
                readOne(bytes.substring(from, start.start()), offset + from);
                from = start.start();
            }
        }
        readOne(bytes.substring(from), offset + from);
    }

    private void readOne(String bytes, long offset) {
        if (bytes.isBlank()) {
            return;
        }
        Origin origin = delivery.atByte(offset);
        byte[] content = bytes.getBytes(ISO_8859_1);
        delivery.deliver(content, origin, () -> delivery.decode(parse(bytes, origin), content, origin));
    }

    private MarcRecord parse(String bytes, Origin origin) {
        int base = bytes.indexOf(FIELD_END) + 1;
        boolean ended = bytes.charAt(bytes.length() - 1) == RECORD_END;
        int entries = (base - 1 - LEADER) / ENTRY;
        if (entries < 1 || (base - 1 - LEADER) % ENTRY != 0) {
            throw new DamagedRecordException(ended ? "the leader or directory is damaged" : "the record is cut short");
        }
        List<Field> fields = byDirectory(bytes, base, entries);
        if (fields == null) {
            fields = byTerminators(bytes, base, entries, ended);
            delivery.warn(
                    "the directory's lengths or offsets are wrong; the fields were found by their terminators", origin);
        } else if (number(bytes, 0, 5) != bytes.length()) {
            delivery.warn("the leader gives a wrong record length", origin);
        }
        return new MarcRecord(bytes.substring(0, LEADER), fields);
    }

    /** Null unless the directory accounts for exactly the fields that are there. */
    private static @Nullable List<Field> byDirectory(String bytes, int base, int entries) {
        List<Field> fields = new ArrayList<>(entries);
        int covered = base;
        for (int entry = LEADER; entry < base - 1; entry += ENTRY) {
            int length = number(bytes, entry + 3, 4);
            int start = base + number(bytes, entry + 7, 5);
            if (length < 1
                    || start < base
                    || start > bytes.length()
                    || bytes.charAt(start - 1) != FIELD_END
                    || bytes.indexOf(FIELD_END, start) != start + length - 1) {
                return null;
            }
            fields.add(field(bytes, entry, start, start + length - 1));
            covered += length;
        }
        return covered == bytes.lastIndexOf(FIELD_END) + 1 ? fields : null;
    }

    private static List<Field> byTerminators(String bytes, int base, int entries, boolean ended) {
        List<Field> fields = new ArrayList<>();
        int start = base;
        int last = bytes.length() - 1;
        for (int entry = LEADER; entry < base - 1; entry += ENTRY) {
            int end = bytes.indexOf(FIELD_END, start);
            if (end < 0 && ended && start < last && fields.size() == entries - 1) {
                end = last;
            }
            if (end < 0) {
                throw new DamagedRecordException(
                        "the record is cut short: it has " + fields.size() + " of its " + entries + " fields");
            }
            fields.add(field(bytes, entry, start, end));
            start = end + 1;
        }
        if (bytes.indexOf(FIELD_END, start) >= 0) {
            throw new DamagedRecordException("the record has more fields than the " + entries + " in its directory");
        }
        return fields;
    }

    private static Field field(String bytes, int entry, int start, int end) {
        String tag = Delivery.checkedTag(bytes.substring(entry, entry + 3));
        int mark = next(bytes, start, end);
        if (mark == end && (tag.startsWith("00") || end - start != 2 || !Character.isDigit(tag.charAt(0)))) {
            return Field.control(tag, bytes.substring(start, end));
        }
        List<Subfield> subfields = new ArrayList<>(4);
        if (mark - start > 2) {
            // The first subfield has lost its delimiter and code.
            subfields.add(new Subfield('a', bytes.substring(start + 2, mark)));
        }
        char ind1 = mark > start ? bytes.charAt(start) : ' ';
        char ind2 = mark > start + 1 ? bytes.charAt(start + 1) : ' ';
        while (mark < end) {
            int following = next(bytes, mark + 1, end);
            if (following > mark + 1) {
                subfields.add(new Subfield(bytes.charAt(mark + 1), bytes.substring(mark + 2, following)));
            }
            mark = following;
        }
        return Field.of(tag, ind1, ind2, subfields);
    }

    private static int next(String bytes, int from, int end) {
        int at = from;
        while (at < end && bytes.charAt(at) != SUBFIELD) {
            at++;
        }
        return at;
    }

    /** The decimal number at a place, or -1. */
    private static int number(String bytes, int from, int digits) {
        int value = 0;
        for (int i = from; i < from + digits; i++) {
            int digit = i < bytes.length() ? bytes.charAt(i) - '0' : -1;
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }
}
