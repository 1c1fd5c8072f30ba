package nomen.marc.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nomen.marc.MarcRecord;
import nomen.marc.Origin;

/** Splits a format with one field to a line into records. A {@link LineSyntax} says what the lines mean. */
public final class LineReader {
    private final LineSyntax syntax;
    private final Delivery delivery;
    private final List<String> lines = new ArrayList<>();
    private long firstLine;
    private long size;

    private LineReader(LineSyntax syntax, Delivery delivery) {
        this.syntax = syntax;
        this.delivery = delivery;
    }

    public static void read(ByteScanner in, Delivery delivery, LineSyntax syntax) throws IOException {
        LineReader reader = new LineReader(syntax, delivery);
        long number = 0;
        while (in.peek() >= 0) {
            reader.add(in.readLine(), ++number);
        }
        reader.flush();
        if (!in.lineEnded()) {
            delivery.endsEarly(delivery.lastWasDamaged());
        }
    }

    private void add(String line, long number) {
        if (line.isBlank()) {
            if (syntax.endsAtBlankLine() && lines.size() > 1) {
                flush();
            }
            return;
        }
        if (!lines.isEmpty() && syntax.startsRecord(line, lines.get(0))) {
            flush();
        }
        if (size == 0) {
            firstLine = number;
        }
        size += line.length() + 1;
        if (size <= ByteScanner.MAX_RECORD_BYTES || lines.isEmpty()) {
            lines.add(line);
        }
    }

    private void flush() {
        if (lines.isEmpty()) {
            return;
        }
        Origin origin = delivery.atLine(firstLine);
        byte[] content = (String.join("\n", lines) + "\n\n").getBytes(ISO_8859_1);
        if (size > ByteScanner.MAX_RECORD_BYTES) {
            delivery.damaged(content, ByteScanner.TOO_LARGE, origin);
        } else {
            delivery.deliver(content, origin, () -> {
                MarcRecord record = syntax.parse(lines);
                return record == null ? null : syntax.unescape(delivery.decode(record, content, origin));
            });
        }
        lines.clear();
        size = 0;
    }
}
