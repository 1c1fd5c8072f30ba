package nomen.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} wrote. */
@Internal
public final class Unpacker {
    private final byte[] bytes;
    private int at;

    public Unpacker(byte[] bytes, int offset) {
        this.bytes = bytes;
        this.at = offset;
    }

    int number() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            value |= (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    public String text() {
        int length = number();
        at += length;
        return length == 0 ? "" : new String(bytes, at - length, length, UTF_8);
    }

    @Nullable
    public String optional() {
        String text = text();
        return text.isEmpty() ? null : text;
    }

    /** How many items follow, each of at least one byte. */
    int count() {
        return Objects.checkIndex(number(), bytes.length - at + 1);
    }

    public List<String> texts() {
        int count = count();
        if (count == 0) {
            return List.of();
        }
        List<String> texts = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            texts.add(text());
        }
        return texts;
    }
}
