package nomen.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import nomen.marc.Cells;
import org.jspecify.annotations.Nullable;

/** CSV for a spreadsheet, in which no cell can become a formula. Failures to write are unchecked. */
public final class Sheet {
    private final OutputStream out;
    private final char separator;

    /** Without the byte-order mark, Excel does not take the file for UTF-8. */
    private String start = "\uFEFF";

    public Sheet(OutputStream out, char separator) {
        this.out = out;
        this.separator = separator;
    }

    /** A null is an empty cell. */
    public void row(List<? extends @Nullable String> cells) {
        try {
            out.write((start
                            + Cells.row(
                                    cells.stream()
                                            .map(cell -> Objects.toString(cell, ""))
                                            .toList(),
                                    separator))
                    .getBytes(UTF_8));
            start = "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
