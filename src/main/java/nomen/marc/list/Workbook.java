package nomen.marc.list;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import nomen.BadInputException;
import nomen.Scratch;
import nomen.marc.NoRecordsException;
import nomen.marc.RecordSink;
import nomen.marc.container.UnpackLimit;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Hands over each visible sheet of an .xlsx workbook as tab-separated text in UTF-8. */
public final class Workbook {
    public static final Pattern PARTS =
            Pattern.compile("xl/(?:workbook|worksheets/|sharedStrings|styles|theme/|_rels/|drawings/|media/)");

    /** The texts of all cells are held in memory. */
    private static final long MAX_TEXT_BYTES = 48L << 20;

    private static final Pattern DAY_FORMAT = Pattern.compile("(?i).*(?:yy.*d|d.*yy).*");
    private static final int SHORT_DATE_FORMAT = 14;

    public interface SheetReader {
        void read(InputStream text, String name) throws IOException;
    }

    private Workbook() {}

    public static void read(InputStream in, String file, SheetReader reader, RecordSink sink) throws IOException {
        try (Scratch scratch = new Scratch("nomen-workbook")) {
            Path packed = scratch.folder().resolve("workbook");
            Files.copy(in, packed);
            checkSize(packed, file);
            Map<String, Path> sheets = sheets(packed, file);
            for (Map.Entry<String, Path> sheet : sheets.entrySet()) {
                try (InputStream text = Files.newInputStream(sheet.getValue())) {
                    reader.read(text, sheets.size() == 1 ? file : file + "/" + sheet.getKey());
                } catch (NoRecordsException e) {
                    if (sheets.size() == 1) {
                        throw e;
                    }
                    sink.skipped(e);
                }
            }
        }
    }

    /** By unpacking it, since an archive may declare any size. */
    private static void checkSize(Path packed, String file) throws IOException {
        UnpackLimit limit = new UnpackLimit(file);
        try (ZipFile zip = new ZipFile(packed.toFile(), StandardCharsets.ISO_8859_1);
                InputStream whole = limit.packed(Files.newInputStream(packed))) {
            whole.transferTo(OutputStream.nullOutputStream());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                long size = limit.unpacked(zip.getInputStream(entry)).transferTo(OutputStream.nullOutputStream());
                if (size > MAX_TEXT_BYTES && !entry.getName().matches("xl/(worksheets|media)/.*")) {
                    throw new BadInputException(file + " has more text than the limit of " + (MAX_TEXT_BYTES >> 20)
                            + " MB for a workbook; save it as CSV");
                }
            }
        }
    }

    /** Those that are not empty, by name. */
    private static Map<String, Path> sheets(Path packed, String file) {
        Map<String, Path> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(packed.toFile(), new ReadingOptions(hasStyles(packed), false))) {
            for (Sheet sheet : book.getSheets()
                    .filter(one -> one.getVisibility() == SheetVisibility.VISIBLE)
                    .toList()) {
                Path text = packed.resolveSibling("sheet" + sheet.getIndex());
                if (write(sheet, text)) {
                    sheets.put(sheet.getName(), text);
                }
            }
        } catch (IOException
                | ExcelReaderException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NoSuchElementException
                | NullPointerException e) {
            throw new BadInputException(file + " cannot be read as a workbook ("
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                    + "); open it in a spreadsheet and save it again");
        }
        return sheets;
    }

    private static boolean hasStyles(Path packed) throws IOException {
        try (ZipFile zip = new ZipFile(packed.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.getEntry("xl/styles.xml") != null;
        }
    }

    /** Each row keeps its number as its line's. False if the sheet is empty. */
    private static boolean write(Sheet sheet, Path text) throws IOException {
        boolean any = false;
        try (Writer out = Files.newBufferedWriter(text);
                Stream<Row> rows = sheet.openStream()) {
            int line = 1;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
                Row row = each.next();
                for (; line < Math.min(row.getRowNum(), 1 << 21); line++) {
                    out.write('\n');
                }
                List<String> cells = row.stream().map(Workbook::text).toList();
                any |= cells.stream().anyMatch(cell -> !cell.isBlank());
                out.write(cells.stream()
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining("\t", "", "\n")));
            }
        }
        return any;
    }

    /** A date is stored as a count of days, which would pass for a year. */
    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getRawValue() == null) {
            return "";
        }
        if (cell.getType() != CellType.NUMBER) {
            return cell.getText().replaceAll("[\\r\\n]+", " ");
        }
        boolean date = Objects.equals(cell.getDataFormatId(), SHORT_DATE_FORMAT)
                || (cell.getDataFormatString() != null
                        && DAY_FORMAT.matcher(cell.getDataFormatString()).matches());
        return date ? cell.asDate().toLocalDate().toString() : cell.getRawValue();
    }
}
