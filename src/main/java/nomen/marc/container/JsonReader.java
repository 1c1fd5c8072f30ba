package nomen.marc.container;

import java.io.IOException;
import java.util.regex.Pattern;
import nomen.marc.MarcJson;
import nomen.marc.Origin;

/** Cuts MARC-in-JSON into records: one, an array, an array in a wrapping object, or one to a line. */
public final class JsonReader {
    private static final Pattern RECORD_START = Pattern.compile("\\{\\s*\"(leader|fields)\"");
    private static final Pattern WRAPPER_START = Pattern.compile("\\{\\s*\"(?!fields\")[^\"]*\"\\s*:\\s*\\[\\s*\\{");
    private static final int LOOKAHEAD = 96;

    private JsonReader() {}

    public static void read(ByteScanner in, Delivery delivery) throws IOException {
        boolean listed = false;
        boolean open = false;
        for (int next = in.peek(); next >= 0; next = in.peek()) {
            if (next != '{' || WRAPPER_START.matcher(in.ahead(LOOKAHEAD)).lookingAt()) {
                listed |= next == '[';
                open = next == '[' || (open && next != ']');
                in.read();
                continue;
            }
            boolean record = RECORD_START.matcher(in.ahead(LOOKAHEAD)).lookingAt();
            in.startRecord();
            Origin origin = delivery.atLine(in.line());
            open = !readObject(in) || (listed && (open || record));
            byte[] content = in.kept();
            if (in.overflowed()) {
                delivery.damaged(content, ByteScanner.TOO_LARGE, origin);
            } else {
                delivery.deliver(content, origin, () -> MarcJson.parse(delivery.decode(content, origin)));
            }
        }
        if (open) {
            delivery.endsEarly(true);
        }
    }

    /** Reads to the matching brace, or to the start of the next record if this one is broken. False if the input ends first. */
    private static boolean readObject(ByteScanner in) throws IOException {
        int depth = 0;
        boolean quoted = false;
        do {
            if (depth > 0
                    && in.peek() == '{'
                    && RECORD_START.matcher(in.ahead(32)).lookingAt()) {
                return true;
            }
            int next = in.read();
            if (next < 0) {
                return false;
            } else if (quoted && next == '\\') {
                in.read();
            } else if (next == '"' || next == '\n') {
                quoted = next == '"' && !quoted;
            } else if (!quoted) {
                depth += next == '{' ? 1 : next == '}' ? -1 : 0;
            }
        } while (depth > 0);
        return true;
    }
}
