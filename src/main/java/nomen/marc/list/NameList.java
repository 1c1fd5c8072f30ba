package nomen.marc.list;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import nomen.Scratch;
import nomen.marc.Cells;
import nomen.marc.DamagedRecordException;
import nomen.marc.Encoding;
import nomen.marc.NameRow;
import nomen.marc.Origin;
import nomen.marc.container.ByteScanner;
import nomen.marc.container.Delivery;
import org.jspecify.annotations.Nullable;

/** Reads a CSV or TSV list of names as spreadsheets save it. {@link NameRow} makes each row a record. */
public final class NameList {
    private static final int MAX_TITLE_LINES = 50;
    private static final int MAX_LINES_IN_ROW = 100;
    private static final String SEPARATORS = "\t;,|";
    private static final char NO_SEPARATOR = '\n';

    /** The row of column names, with its line number. */
    public record Header(String line, int number, char separator, List<String> columns) {}

    private final Header header;
    private final ListColumns columns;
    private final Encoding encoding;
    private final Delivery delivery;
    private final BitSet reported = new BitSet();
    private int lastCellCount;
    private boolean quoteOpen;

    private NameList(Header header, Encoding encoding, Delivery delivery) {
        this.header = header;
        this.columns = new ListColumns(header.columns());
        this.encoding = encoding;
        this.delivery = delivery;
    }

    /** The first row with a cell "heading" or "surname"; null if there is none. */
    public static @Nullable Header header(String head) {
        List<String> lines = head.lines().limit(MAX_TITLE_LINES).toList();
        for (int i = 0; i < lines.size(); i++) {
            Header best = null;
            for (char separator : (NO_SEPARATOR + SEPARATORS).toCharArray()) {
                List<String> columns = Cells.of(lines.get(i), separator).stream()
                        .map(NameList::columnName)
                        .toList();
                if (new ListColumns(columns).namesSomeone()
                        && (best == null || columns.size() > best.columns().size())) {
                    best = new Header(lines.get(i), i + 1, separator, columns);
                }
            }
            if (best != null) {
                return best;
            }
        }
        return null;
    }

    private static String columnName(String cell) {
        String text =
                cell.chars().allMatch(c -> c < 0x100) ? requireNonNullElse(Encoding.UTF8.decode(cell), cell) : cell;
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("[^!-~]", "")
                .toLowerCase(Locale.ROOT);
    }

    /** Reads the list twice, first for its encoding unless it is all UTF-8. */
    public static void read(InputStream stream, Header header, @Nullable Encoding given, Delivery delivery)
            throws IOException {
        try (Scratch scratch = new Scratch("nomen-list")) {
            Path copy = scratch.folder().resolve("list");
            Files.copy(stream, copy);
            try (InputStream first = Files.newInputStream(copy);
                    InputStream second = Files.newInputStream(copy)) {
                new NameList(header, ListEncoding.of(new ByteScanner(first), given, delivery), delivery)
                        .read(new ByteScanner(second));
            }
        }
    }

    private void read(ByteScanner in) throws IOException {
        for (int i = 0; i < header.number(); i++) {
            in.readLine();
        }
        Deque<String> ahead = new ArrayDeque<>();
        long number = header.number() + 1L;
        while (!ahead.isEmpty() || in.peek() >= 0) {
            List<String> lines = new ArrayList<>(List.of(ahead.isEmpty() ? in.readLine() : ahead.remove()));
            String row = lines.get(0);
            while (Cells.isOpen(row, header.separator())
                    && lines.size() < MAX_LINES_IN_ROW
                    && row.length() < 1 << 18
                    && (!ahead.isEmpty() || in.peek() >= 0)) {
                lines.add(ahead.isEmpty() ? in.readLine() : ahead.remove());
                row = String.join("\n", lines);
            }
            Origin origin = delivery.atLine(number);
            quoteOpen = Cells.isOpen(row, header.separator());
            if (quoteOpen) {
                // The lines after a stray quote are rows of their own.
                for (int i = lines.size() - 1; i > 0; i--) {
                    ahead.addFirst(lines.remove(i));
                }
                delivery.damaged(lines.get(0).getBytes(ISO_8859_1), "a quotation mark is not closed", origin);
            } else {
                deliver(row.getBytes(ISO_8859_1), origin);
            }
            number += lines.size();
        }
        if (quoteOpen
                || (!in.lineEnded()
                        && (delivery.lastWasDamaged()
                                || lastCellCount < header.columns().size()))) {
            delivery.endsEarly(false);
        }
    }

    private void deliver(byte[] content, Origin origin) {
        delivery.deliver(content, origin, () -> {
            if (content.length >= ByteScanner.MAX_RECORD_BYTES) {
                throw new DamagedRecordException(ByteScanner.TOO_LARGE);
            }
            String text = encoding.decode(new String(content, ISO_8859_1));
            if (text == null) {
                throw new DamagedRecordException(
                        "the row is not " + encoding + " like the rest of the list; name its encoding with --encoding");
            }
            // Decoding it once more warns of text that an earlier conversion has garbled.
            List<String> cells = Cells.of(delivery.decode(text.getBytes(UTF_8), origin), header.separator());
            lastCellCount = cells.size();
            if (cells.stream().allMatch(String::isEmpty)
                    || cells.stream().map(NameList::columnName).toList().equals(header.columns())) {
                return null;
            }
            if (cells.stream().skip(header.columns().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new DamagedRecordException("the row has more cells than the header; put a name that holds '"
                        + header.separator() + "' in quotes");
            }
            reportIgnored(cells);
            return NameRow.record(columns.row(cells));
        });
    }

    private void reportIgnored(List<String> cells) {
        for (int i = 0; i < Math.min(cells.size(), header.columns().size()); i++) {
            if (columns.isIgnored(i) && !cells.get(i).isEmpty() && !reported.get(i)) {
                reported.set(i);
                String name = Cells.of(
                                requireNonNullElse(encoding.decode(header.line()), header.line()), header.separator())
                        .get(i);
                delivery.warnOfFile("column " + (i + 1) + ", '" + name + "', is ignored");
            }
        }
    }
}
