package nomen.marc.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A buffered byte stream that counts its offset and lines, and gathers the bytes of one record within a limit. */
public final class ByteScanner {
    /** Forty times what ISO 2709 can hold, so that no real record is refused. */
    public static final int MAX_RECORD_BYTES = 4 << 20;

    public static final String TOO_LARGE = "the record is larger than the limit of " + (MAX_RECORD_BYTES >> 20) + " MB";

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int at;
    private int end;
    private long offset;
    private long line = 1;
    private byte[] kept = new byte[1 << 12];
    private int length;
    private boolean overflowed;
    private boolean lineEnded = true;

    public ByteScanner(InputStream in) {
        this.in = in;
    }

    /** The next byte without consuming it, or -1. */
    public int peek() throws IOException {
        return at < end || fill(1) ? buffer[at] & 0xFF : -1;
    }

    /** Up to {@code count} coming bytes, one character each, without consuming them. */
    String ahead(int count) throws IOException {
        if (end - at < count) {
            fill(count);
        }
        return new String(buffer, at, Math.min(count, end - at), ISO_8859_1);
    }

    /** Consumes and keeps the next byte. */
    int read() throws IOException {
        int next = peek();
        if (next >= 0) {
            consume(1);
        }
        return next;
    }

    /** Consumes and keeps the bytes before the next {@code stop}; false if the input ends first. */
    boolean readUntil(int stop) throws IOException {
        while (peek() >= 0) {
            int found = at;
            while (found < end && buffer[found] != (byte) stop) {
                found++;
            }
            consume(found - at);
            if (at < end) {
                return true;
            }
        }
        return false;
    }

    /** The next line without its ending, one character for each byte. */
    public String readLine() throws IOException {
        startRecord();
        while (peek() >= 0 && peek() != '\n' && peek() != '\r') {
            read();
        }
        String text = new String(kept, 0, length, ISO_8859_1);
        lineEnded = peek() >= 0 || text.isBlank() || text.endsWith("\u001A");
        if (read() == '\r' && peek() == '\n') {
            read();
        }
        // Joined files have a byte-order mark in the middle, and DOS files end with Ctrl-Z.
        return text.equals("\u001A") ? "" : text.startsWith("\u00EF\u00BB\u00BF") ? text.substring(3) : text;
    }

    /** Whether the last line that was read had a line break. */
    public boolean lineEnded() {
        return lineEnded;
    }

    /** Forgets the kept bytes. */
    void startRecord() {
        length = 0;
        overflowed = false;
    }

    byte[] kept() {
        return Arrays.copyOf(kept, length);
    }

    /** Whether more was consumed than could be kept. */
    boolean overflowed() {
        return overflowed;
    }

    long offset() {
        return offset;
    }

    long line() {
        return line;
    }

    private void consume(int count) {
        int keep = Math.min(count, MAX_RECORD_BYTES - length);
        overflowed |= keep < count;
        if (length + keep > kept.length) {
            kept = Arrays.copyOf(kept, Math.max(length + keep, kept.length * 2));
        }
        System.arraycopy(buffer, at, kept, length, keep);
        length += keep;
        for (int i = at; i < at + count; i++) {
            line += buffer[i] == '\n' ? 1 : 0;
        }
        at += count;
        offset += count;
    }

    private boolean fill(int wanted) throws IOException {
        System.arraycopy(buffer, at, buffer, 0, end - at);
        end -= at;
        at = 0;
        while (end < wanted) {
            int count = in.read(buffer, end, buffer.length - end);
            if (count < 0) {
                return false;
            }
            end += count;
        }
        return true;
    }
}
