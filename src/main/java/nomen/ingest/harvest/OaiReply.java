package nomen.ingest.harvest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import nomen.NomenException;
import nomen.marc.Xml;

/**
 * The envelope of an OAI-PMH reply. It is picked from the reply's two ends and not parsed as a whole, so that one
 * malformed record in the middle does not lose the page.
 */
public record OaiReply(String head, String tail) {
    private static final int KEPT = 1 << 16;
    private static final long MAX_BYTES = 1L << 30;
    private static final Pattern HEADER = Pattern.compile("<(?:\\w+:)?header[\\s>]");
    private static final Pattern ERROR = Pattern.compile("<(?:\\w+:)?error\\s[^>]*code\\s*=\\s*[\"'](\\w+)");

    /** Saves the body, gzipped. Fails with an {@link IOException}, which is worth another try, if it is cut short. */
    static OaiReply save(InputStream body, Path file, Duration allowed) throws IOException {
        long deadline = System.nanoTime() + allowed.toNanos();
        StringBuilder head = new StringBuilder();
        StringBuilder tail = new StringBuilder();
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            byte[] buffer = new byte[KEPT];
            long size = 0;
            for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
                size += count;
                if (size > MAX_BYTES || System.nanoTime() > deadline) {
                    throw new NomenException("one reply took more than the limit of " + allowed.toSeconds() + " s or "
                            + (MAX_BYTES >> 30) + " GB");
                }
                out.write(buffer, 0, count);
                String bytes = new String(buffer, 0, count, ISO_8859_1);
                head.append(head.length() < KEPT ? bytes : "");
                tail.append(bytes).delete(0, Math.max(0, tail.length() - KEPT));
            }
        }
        if (!Pattern.compile("<(\\w+:)?OAI-PMH[\\s>]").matcher(head).find()) {
            throw new NomenException("the reply is not OAI-PMH; give the repository's base URL");
        }
        if (!Pattern.compile("</(\\w+:)?OAI-PMH\\s*>").matcher(tail).find()) {
            throw new IOException("its reply was cut short");
        }
        return new OaiReply(head.toString(), tail.toString());
    }

    /** The code of the reply's error; empty if there is none. */
    String error() {
        Matcher error = ERROR.matcher(head);
        return error.find() ? error.group(1) : "";
    }

    public List<String> values(String element) {
        return values(head, element);
    }

    public String value(String element) {
        return values(element).stream().findFirst().orElse("");
    }

    /** Empty on the last page. */
    String resumptionToken() {
        return values(tail, "resumptionToken").stream().reduce("", (earlier, later) -> later);
    }

    /** How many records the list has from this page on; 0 if the repository does not say. */
    long recordsToCome(boolean resumed) {
        return Math.max(0, tokenNumber("completeListSize") - (resumed ? tokenNumber("cursor") : 0));
    }

    private long tokenNumber(String attribute) {
        Matcher number = Pattern.compile("resumptionToken[^<>]*\\s" + attribute + "\\s*=\\s*[\"'](\\d{1,15})[\"']")
                .matcher(tail);
        return number.find() ? Long.parseLong(number.group(1)) : 0;
    }

    /** Of a saved reply, for progress. */
    static long countRecords(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                Scanner page = new Scanner(new GZIPInputStream(in), ISO_8859_1)) {
            return page.findAll(HEADER).count();
        }
    }

    private static List<String> values(String xml, String element) {
        Pattern pattern = Pattern.compile(
                "(?s)<(?:\\w+:)?" + element + "(?:\\s[^>]*)?(?<!/)>(.*?)</(?:\\w+:)?" + element + "\\s*>");
        return pattern.matcher(xml)
                .results()
                .map(found -> Xml.unescape(new String(found.group(1).getBytes(ISO_8859_1), UTF_8))
                        .strip())
                .toList();
    }
}
