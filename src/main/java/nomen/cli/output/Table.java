package nomen.cli.output;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Rows aligned for a terminal. The last column is wrapped to fit, or put under the others where there is no room beside
 * them. Nothing is cut. Rows are printed a page at a time, so a later page may be wider, and then has the titles again.
 */
public final class Table {
    private static final int PAGE = 200;
    private static final int LEAST_ROOM = 28;
    private static final String GAP = "  ";

    /** Controls of direction in the data would turn the rest of the line round. */
    private static final Pattern DIRECTION = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");

    private static final Pattern SPACE = Pattern.compile("[\\s\\u2028\\u2029]+");

    /** What opens an item of a list, whose further lines hang after it. */
    private static final Pattern MARK = Pattern.compile("[-?→] ");

    private final List<String> titles;
    private final int width;
    private final Consumer<String> out;
    private final int[] widths;
    private final List<List<String>> page = new ArrayList<>();
    private boolean titled;

    public Table(List<String> titles, int width, Consumer<String> out) {
        this.titles = titles;
        this.width = width;
        this.out = out;
        this.widths =
                titles.stream().limit(titles.size() - 1L).mapToInt(Width::of).toArray();
    }

    /** A row of empty cells is an empty line. */
    public void row(String... cells) {
        List<String> row = Stream.of(cells).map(Table::clean).toList();
        for (int i = 0; i < widths.length; i++) {
            int needed = Width.of(row.get(i));
            titled &= needed <= widths[i];
            widths[i] = Math.max(widths[i], needed);
        }
        page.add(row);
    }

    /** Says that the rows so far belong together, and may be printed. */
    public void endGroup() {
        if (page.size() >= PAGE) {
            flush();
        }
    }

    public void flush() {
        if (!titled && !page.isEmpty()) {
            print(titles);
            titled = true;
        }
        page.forEach(this::print);
        page.clear();
    }

    /** Prints a sentence within the width. */
    public void paragraph(String text) {
        flush();
        wrap("", clean(text));
    }

    private void print(List<String> row) {
        StringBuilder lead = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            lead.append(Width.padded(isolated(row.get(i)), widths[i])).append(GAP);
        }
        String last = row.get(widths.length);
        if (width - Width.of(lead.toString()) >= LEAST_ROOM) {
            wrap(lead.toString(), last);
            return;
        }
        String others = String.join(" ", row.subList(0, widths.length)).strip();
        if (!others.isEmpty() || last.isEmpty()) {
            wrap("", others);
        }
        if (!last.isEmpty()) {
            wrap(GAP, last);
        }
    }

    private void wrap(String before, String cell) {
        int mark = MARK.matcher(cell).lookingAt() ? 2 : 0;
        String lead = before + cell.substring(0, mark);
        String text = cell.substring(mark);
        String indent = " ".repeat(Width.of(lead));
        List<String> lines = Width.wrapped(text, width - indent.length());
        for (int i = 0; i < lines.size(); i++) {
            out.accept(((i == 0 ? lead : indent) + isolated(lines.get(i))).stripTrailing());
        }
    }

    private static String clean(String text) {
        return Terminal.plain(
                        SPACE.matcher(DIRECTION.matcher(text).replaceAll("")).replaceAll(" "))
                .strip();
    }

    /** Keeps right-to-left text within its cell, on a terminal that reorders. */
    private static String isolated(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length()) ? "\u2068" + text + "\u2069" : text;
    }
}
