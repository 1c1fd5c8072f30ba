package nomen.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nomen.NomenException;
import nomen.marc.charset.WideText;

/** A small text file as an editor or spreadsheet saved it. */
public final class TextFile {
    private TextFile() {}

    /** In UTF-8 or UTF-16, with or without a mark. Bytes of any other encoding become U+FFFD. */
    public static List<String> lines(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            Charset wide = WideText.detect(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
            return new String(bytes, wide == null ? UTF_8 : wide)
                    .replace("\uFEFF", "")
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw NomenException.cannot("read " + file, e);
        }
    }
}
