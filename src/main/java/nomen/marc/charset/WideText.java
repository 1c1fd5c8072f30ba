package nomen.marc.charset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** UTF-16 or UTF-32 as UTF-8, so that the readers need know only encodings in which ASCII is itself. */
public final class WideText extends InputStream {
    private final Reader text;
    private final char[] characters = new char[1 << 13];
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    public WideText(InputStream in, Charset charset) {
        this.text = new InputStreamReader(in, charset);
    }

    /** Tells them by a byte-order mark, or by the zeros between ASCII characters; null for anything else. */
    public static @Nullable Charset detect(String head) {
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        }
        int pairs = Math.min(head.length() / 2, 100);
        long little = IntStream.range(0, pairs)
                .filter(i -> head.charAt(2 * i) != 0 && head.charAt(2 * i + 1) == 0)
                .count();
        long big = IntStream.range(0, pairs)
                .filter(i -> head.charAt(2 * i) == 0 && head.charAt(2 * i + 1) != 0)
                .count();
        if (Math.max(little, big) < Math.max(4, pairs / 4) || Math.min(little, big) > pairs / 20) {
            return null;
        }
        return little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    @Override
    public int read() throws IOException {
        return fill() ? bytes.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(buffer, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        while (!bytes.hasRemaining()) {
            int count = text.read(characters, 0, characters.length - 1);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(characters[count - 1])) {
                count += Math.max(0, text.read(characters, count, 1));
            }
            bytes = ByteBuffer.wrap(new String(characters, 0, count).getBytes(UTF_8));
        }
        return true;
    }
}
