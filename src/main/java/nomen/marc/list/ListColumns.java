package nomen.marc.list;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import nomen.marc.NameRow;

/** What the columns of a name list hold. Their names are in lower case, with nothing but ASCII letters and digits. */
final class ListColumns {
    private static final Map<String, Pattern> NAMES = new LinkedHashMap<>();

    static {
        NAMES.put("heading", Pattern.compile("headings?"));
        NAMES.put("surname", Pattern.compile("surnames?|(last|family)names?"));
        NAMES.put("forename", Pattern.compile("(fore|first|given|middle)names?\\d*"));
        NAMES.put("born", Pattern.compile("born|birth(year|date)?|(year|date)ofbirth"));
        NAMES.put("died", Pattern.compile("died|death(year|date)?|(year|date)ofdeath"));
        NAMES.put("variants", Pattern.compile("variants?(names?)?\\d*"));
        NAMES.put("dates", Pattern.compile("dates"));
        NAMES.put("type", Pattern.compile("type"));
        NAMES.put("id", Pattern.compile("id"));
    }

    /** For each column, what it holds; empty if it is ignored. */
    private final List<String> meanings = new ArrayList<>();

    ListColumns(List<String> names) {
        for (String name : names) {
            String meaning = meaning(name);
            boolean repeats = meaning.equals("variants") || meaning.equals("forename");
            boolean superseded = meaning.equals("surname")
                    && names.stream().anyMatch(other -> meaning(other).equals("heading"));
            meanings.add(superseded || (meanings.contains(meaning) && !repeats) ? "" : meaning);
        }
    }

    private static String meaning(String name) {
        String plain = name.replaceAll("[_().-]", "");
        return NAMES.entrySet().stream()
                .filter(known -> known.getValue().matcher(plain).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    boolean namesSomeone() {
        return meanings.contains("heading") || meanings.contains("surname");
    }

    boolean isIgnored(int column) {
        return meanings.get(column).isEmpty();
    }

    /** The row as {@link NameRow} takes it. */
    Map<String, String> row(List<String> cells) {
        Map<String, String> row = new HashMap<>();
        for (int i = 0; i < Math.min(cells.size(), meanings.size()); i++) {
            String separator = meanings.get(i).equals("variants") ? "|" : " ";
            if (!cells.get(i).isEmpty()) {
                row.merge(
                        meanings.get(i).equals("surname") ? "heading" : meanings.get(i),
                        cells.get(i),
                        (one, other) -> one + separator + other);
            }
        }
        String forename = row.getOrDefault("forename", "");
        String heading = row.getOrDefault("heading", "");
        // A whole heading may have its forename repeated beside it.
        if (!forename.isEmpty() && !(heading.contains(",") || heading.startsWith(forename + " "))) {
            row.put("heading", heading.isEmpty() ? forename : heading + ", " + forename);
        }
        if (!date(row, "born").isEmpty() || !date(row, "died").isEmpty()) {
            row.putIfAbsent("dates", date(row, "born") + "-" + date(row, "died"));
        }
        return row;
    }

    /** A spreadsheet may write a year as a decimal, or with a separator of thousands. "Living" and "n/a" are no date. */
    private static String date(Map<String, String> row, String column) {
        return Normalizer.normalize(row.getOrDefault(column, ""), Normalizer.Form.NFKC)
                .replaceFirst("^\\D*$", "")
                .replaceFirst("^([12])[., ']?(\\d{3})(?:[.,]0+)?$", "$1$2")
                .replaceFirst("^(\\d{4})-(\\d\\d)-(\\d\\d)$", "$3.$2.$1");
    }
}
