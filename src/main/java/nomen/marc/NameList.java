package nomen.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a CSV or TSV list of names as spreadsheets save it. {@link NameRow} makes each row a record. */
final class NameList {
    private static final int MAX_TITLE_LINES = 50;
    private static final int MAX_LINES_IN_ROW = 100;
    private static final String SEPARATORS = "\t;,|";
    private static final char NO_SEPARATOR = '\n';

    /** The row of column names, with its line number. */
    record Header(String line, int number, char separator, List<String> columns) {}

    private NameList() {}

    /** The first row with a cell "heading"; null if there is none. */
    static @Nullable Header header(String head) {
        List<String> lines = head.lines().limit(MAX_TITLE_LINES).toList();
        for (int i = 0; i < lines.size(); i++) {
            Header best = null;
            for (char separator : (NO_SEPARATOR + SEPARATORS).toCharArray()) {
                List<String> columns = cells(lines.get(i), separator).stream()
                        .map(NameList::columnName)
                        .toList();
                if (columns.contains("heading")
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
        return cell.replaceAll("[^!-~]", "").toLowerCase(Locale.ROOT);
    }

    static void read(ByteScanner in, Delivery delivery, Header header) throws IOException {
        for (int i = 0; i < header.number(); i++) {
            in.readLine();
        }
        Deque<String> ahead = new ArrayDeque<>();
        long number = header.number() + 1L;
        while (!ahead.isEmpty() || in.peek() >= 0) {
            List<String> lines = new ArrayList<>(List.of(ahead.isEmpty() ? in.readLine() : ahead.remove()));
            String row = lines.get(0);
            while (isOpen(row, header.separator())
                    && lines.size() < MAX_LINES_IN_ROW
                    && row.length() < 1 << 18
                    && (!ahead.isEmpty() || in.peek() >= 0)) {
                lines.add(ahead.isEmpty() ? in.readLine() : ahead.remove());
                row = String.join("\n", lines);
            }
            Origin origin = delivery.atLine(number);
            if (isOpen(row, header.separator())) {
                // The lines after a stray quote are rows of their own.
                for (int i = lines.size() - 1; i > 0; i--) {
                    ahead.addFirst(lines.remove(i));
                }
                delivery.damaged(lines.get(0).getBytes(ISO_8859_1), "a quotation mark is not closed", origin);
            } else {
                deliver(row.getBytes(ISO_8859_1), origin, delivery, header);
            }
            number += lines.size();
        }
    }

    private static void deliver(byte[] content, Origin origin, Delivery delivery, Header header) {
        delivery.deliver(content, origin, () -> {
            if (content.length >= ByteScanner.MAX_RECORD_BYTES) {
                throw new DamagedRecordException(ByteScanner.TOO_LARGE);
            }
            List<String> cells = cells(delivery.decode(content, origin), header.separator());
            if (cells.stream().allMatch(String::isEmpty)
                    || cells.stream().map(NameList::columnName).toList().equals(header.columns())) {
                return null;
            }
            if (cells.stream().skip(header.columns().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new DamagedRecordException("the row has more cells than the header; put a name that holds '"
                        + header.separator() + "' in quotes");
            }
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < Math.min(cells.size(), header.columns().size()); i++) {
                row.putIfAbsent(header.columns().get(i), cells.get(i));
            }
            return NameRow.record(row);
        });
    }

    private static boolean isOpen(String row, char separator) {
        return row.indexOf('"') >= 0 && split(row, separator, new ArrayList<>());
    }

    private static List<String> cells(String row, char separator) {
        List<String> cells = new ArrayList<>();
        split(row, separator, cells);
        return cells.stream()
                .map(cell -> cell.replaceAll("[\\s\\p{Z}]+", " ").strip())
                .toList();
    }

    /** Splits as RFC 4180 does, but takes a quote inside an unquoted cell as text. True if it ends inside quotes. */
    private static boolean split(String row, char separator, List<String> cells) {
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        boolean started = false;
        int at = 0;
        while (at < row.length()) {
            char c = row.charAt(at++);
            if (quoted && c == '"') {
                quoted = row.startsWith("\"", at);
                cell.append(quoted ? "\"" : "");
                at += quoted ? 1 : 0;
            } else if (c == '"' && !started) {
                quoted = true;
                started = true;
            } else if (c == separator && !quoted) {
                cells.add(cell.toString());
                cell.setLength(0);
                started = false;
            } else {
                cell.append(c);
                started |= c != ' ';
            }
        }
        cells.add(cell.toString());
        return quoted;
    }
}
