package nomen.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.function.Consumer;

/** Turns the bytes of one file's records into text. */
final class Decoder {
    MarcRecord decode(MarcRecord undecoded, byte[] content, Consumer<String> warnings) {
        if (decode(content, warnings).length() == content.length) {
            return undecoded;
        }
        return undecoded.mapText(text -> new String(text.getBytes(ISO_8859_1), UTF_8));
    }

    String decode(byte[] content, Consumer<String> warnings) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException e) {
            throw new DamagedRecordException("the text is not UTF-8");
        }
    }
}
