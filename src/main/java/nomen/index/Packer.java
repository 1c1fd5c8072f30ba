package nomen.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/** Writes numbers and text compactly, for an {@link Unpacker} to read. */
@Internal
public final class Packer {
    private byte[] bytes = new byte[256];
    private int length;

    /** A number that is not negative, seven bits to a byte. */
    Packer number(int value) {
        reserve(5);
        int rest = value;
        while (rest > 0x7F) {
            bytes[length++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[length++] = (byte) rest;
        return this;
    }

    public Packer text(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        number(utf8.length);
        reserve(utf8.length);
        System.arraycopy(utf8, 0, bytes, length, utf8.length);
        length += utf8.length;
        return this;
    }

    /** Null and the empty text are stored alike. */
    public Packer optional(@Nullable String text) {
        return text == null ? number(0) : text(text);
    }

    public Packer texts(List<String> texts) {
        number(texts.size());
        texts.forEach(this::text);
        return this;
    }

    public byte[] bytes() {
        return Arrays.copyOf(bytes, length);
    }

    private void reserve(int count) {
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + count, bytes.length * 2));
        }
    }
}
