package nomen.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import nomen.BadInputException;
import nomen.NomenException;
import nomen.marc.charset.Decoder;
import nomen.marc.charset.WideText;
import nomen.marc.container.AlephSyntax;
import nomen.marc.container.ByteScanner;
import nomen.marc.container.Delivery;
import nomen.marc.container.Iso2709Reader;
import nomen.marc.container.JsonReader;
import nomen.marc.container.LineReader;
import nomen.marc.container.MarcEditSyntax;
import nomen.marc.container.UnpackLimit;
import nomen.marc.container.WholeGzip;
import nomen.marc.container.XmlReader;
import nomen.marc.container.YazSyntax;
import nomen.marc.container.ZipEnd;
import nomen.marc.list.NameList;
import nomen.marc.list.Workbook;
import org.jspecify.annotations.Nullable;

/** Reads the records of a stream in constant memory, telling compression, container and encoding from its content. */
public final class MarcInput {
    private static final int HEAD = 1 << 16;
    private static final int MAX_NESTING = 4;
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
    private static final Pattern XML_ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private final RecordSink sink;
    private final @Nullable Encoding encoding;

    /** With a null encoding, it is detected. */
    public MarcInput(RecordSink sink, @Nullable Encoding encoding) {
        this.sink = sink;
        this.encoding = encoding;
    }

    /** Fails with a {@link NoRecordsException} if the stream is in no known format. */
    public void read(InputStream stream, String file) throws IOException {
        UnpackLimit limit = new UnpackLimit(file);
        try {
            read(limit.packed(stream), file, limit, 0, false);
        } catch (EOFException | ZipException e) {
            throw new BadInputException(file + " is a damaged archive, perhaps cut short: "
                    + requireNonNullElse(e.getMessage(), "it ends too soon"));
        }
    }

    private void read(InputStream stream, String file, UnpackLimit limit, int depth, boolean wasWide)
            throws IOException {
        BufferedInputStream in = new BufferedInputStream(stream, HEAD);
        in.mark(HEAD);
        String head = new String(in.readNBytes(HEAD), ISO_8859_1);
        in.reset();
        boolean gzip = head.startsWith("\u001F\u008B");
        boolean zip = head.startsWith("PK\u0003\u0004");
        Charset wide = wasWide ? null : WideText.detect(head);
        if ((gzip || zip) && depth == MAX_NESTING) {
            throw new BadInputException(file + " has archives within archives beyond the limit of " + MAX_NESTING);
        } else if (gzip) {
            read(limit.unpacked(new WholeGzip(in, HEAD)), file, limit, depth + 1, false);
        } else if (zip) {
            if (head.contains("xl/") && Workbook.PARTS.matcher(head).find()) {
                Workbook.read(in, file, (sheet, name) -> read(sheet, name, limit, depth + 1, true), sink);
            } else if (head.contains("[Content_Types].xml") || head.contains("mimetypeapplication/vnd.oasis")) {
                throw new NoRecordsException(file, "it is an Office document; save a name list as .xlsx or CSV");
            } else {
                ZipEnd end = new ZipEnd(in);
                readZip(new ZipInputStream(end, ISO_8859_1), file, limit, depth + 1);
                end.require();
            }
        } else if (wide != null) {
            read(new WideText(in, wide), file, limit, depth, true);
        } else {
            int mark = head.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
            in.skipNBytes(mark);
            readRecords(in, file, head.substring(mark), wasWide);
        }
    }

    private void readZip(ZipInputStream zip, String file, UnpackLimit limit, int depth) throws IOException {
        for (ZipEntry entry = nextEntry(zip); entry != null; entry = nextEntry(zip)) {
            InputStream member = limit.unpacked(zip);
            if (!entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*)")) {
                try {
                    read(member, file + "/" + entry.getName(), limit, depth, false);
                } catch (NoRecordsException e) {
                    sink.skipped(e);
                }
            }
            // Skipping a member unpacks it too, which must count against the limit.
            member.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static @Nullable ZipEntry nextEntry(ZipInputStream zip) throws IOException {
        try {
            return zip.getNextEntry();
        } catch (IllegalArgumentException e) {
            throw new ZipException("the name of a member is unreadable");
        }
    }

    private void readRecords(InputStream in, String file, String head, boolean wasWide) throws IOException {
        Container container = Container.detect(head);
        if (container == null) {
            throw NoRecordsException.of(file, head);
        }
        Encoding declared = wasWide ? Encoding.UTF8 : declaredInXml(head);
        sink.begin(Envelope.of(container, head, declared));
        if (container == Container.LIST) {
            NameList.read(
                    in,
                    requireNonNull(NameList.header(head)),
                    wasWide ? declared : encoding,
                    new Delivery(file, sink, new Decoder(null, null, "")));
            return;
        }
        ByteScanner scanner = new ByteScanner(in);
        Delivery delivery = new Delivery(file, sink, new Decoder(wasWide ? null : encoding, declared, head));
        switch (container) {
            case ISO2709 -> Iso2709Reader.read(scanner, delivery);
            case MARCXML -> XmlReader.read(scanner, delivery);
            case JSON -> JsonReader.read(scanner, delivery);
            case MRK -> LineReader.read(scanner, delivery, new MarcEditSyntax());
            case LINE -> LineReader.read(scanner, delivery, new YazSyntax());
            case ALEPH -> LineReader.read(scanner, delivery, new AlephSyntax());
            case LIST -> throw new IllegalStateException();
        }
    }

    /** An editor that saves UTF-16 as something else leaves the declaration behind. */
    private static @Nullable Encoding declaredInXml(String head) {
        Matcher declaration = XML_ENCODING.matcher(head);
        try {
            return declaration.lookingAt() && !declaration.group(1).matches("(?i)utf-?(16|32).*")
                    ? Encoding.parse(declaration.group(1))
                    : null;
        } catch (NomenException e) {
            return null;
        }
    }
}
