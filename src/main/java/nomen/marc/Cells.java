package nomen.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import nomen.Internal;

/** The cells of a row of CSV or TSV. */
public final class Cells {
    private Cells() {}

    /** Each with single spaces and none at its ends. */
    public static List<String> of(String row, char separator) {
        List<String> cells = new ArrayList<>();
        split(row, separator, cells);
        return cells.stream()
                .map(cell -> cell.replaceAll("[\\s\\p{Z}]+", " ").strip())
                .toList();
    }

    /** Whether the row ends inside quotes, and so goes on in the next line. */
    @Internal
    public static boolean isOpen(String row, char separator) {
        return row.indexOf('"') >= 0 && split(row, separator, new ArrayList<>());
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

    /** A row for a spreadsheet, in which no cell can become a formula. */
    public static String row(List<String> cells, char separator) {
        StringJoiner row = new StringJoiner(String.valueOf(separator), "", "\r\n");
        for (String cell : cells) {
            // A spreadsheet that expects the other separator splits inside the quotes too.
            String text = cell.replaceAll("(^|[;,\\t\\r\\n])(\\s*\"*)([=+@＝＋＠]|-(?![\\d?]+(?:$|[ ,;)])))", "$1$2'$3")
                    .replaceFirst("^-", "'-");
            row.add(text.matches("[\\w.:]*") ? text : '"' + text.replace("\"", "\"\"") + '"');
        }
        return row.toString();
    }
}
