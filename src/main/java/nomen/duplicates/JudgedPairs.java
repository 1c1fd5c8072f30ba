package nomen.duplicates;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.NomenException;
import nomen.authority.Identity;
import nomen.config.Setting;
import nomen.marc.Cells;
import nomen.marc.TextFile;

/** Pairs that a cataloguer has judged different: rows of a report that were kept, or any two ids to a line. */
public final class JudgedPairs {
    public static final JudgedPairs NONE = new JudgedPairs();

    private static final Pattern JSON_PAIR = Pattern.compile("\"([ab])\"\\s*:\\s*\"((?:[^\"\\\\]|\\\\.)*)\"");

    private final Set<String> pairs = new HashSet<>();

    private JudgedPairs() {}

    public static JudgedPairs read(Path file) {
        JudgedPairs judged = new JudgedPairs();
        List<String> lines = TextFile.lines(file);
        List<Integer> columns = List.of(0, 1);
        for (int number = 0; number < lines.size(); number++) {
            String line = lines.get(number).strip();
            List<String> cells = cells(line);
            List<String> names =
                    cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
            if (names.containsAll(List.of("a", "b"))) {
                columns = List.of(names.indexOf("a"), names.indexOf("b"));
            } else if (cells.size() > Collections.max(columns)) {
                judged.pairs.add(key(cells.get(columns.get(0)), cells.get(columns.get(1))));
            } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("sep=")) {
                throw new NomenException(
                        file + ", line " + (number + 1) + ": expected two ids, or a row of a duplicates report");
            }
        }
        return judged;
    }

    private static List<String> cells(String line) {
        if (line.startsWith("{")) {
            return JSON_PAIR
                    .matcher(line)
                    .results()
                    .map(found -> found.group(2).replaceAll("\\\\(.)", "$1"))
                    .toList();
        }
        Matcher separator = Pattern.compile("[\t;,]").matcher(line.replaceAll("\"[^\"]*\"", ""));
        return line.startsWith("#") || line.startsWith("sep=")
                ? List.of()
                : separator.find() ? Cells.of(line, separator.group().charAt(0)) : Setting.words(line);
    }

    boolean contains(String one, String other) {
        return !pairs.isEmpty() && pairs.contains(key(one, other));
    }

    /** A spreadsheet drops the zeros before a number, and may keep the apostrophe that guarded a cell. */
    private static String key(String one, String other) {
        return Stream.of(one, other)
                .map(id -> Identity.withoutSpaces(id).replaceFirst("^'", "").replaceFirst("^0+(?=\\d+$)", ""))
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
