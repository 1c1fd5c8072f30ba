package nomen.marc.charset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nomen.marc.DamagedRecordException;
import nomen.marc.Encoding;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Subfield;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of one file's records into text. Valid UTF-8 is UTF-8, whatever is declared. Otherwise the
 * encoding is the one that the user gave, or the one that {@link EncodingGuess} finds.
 */
public final class Decoder {
    private static final List<Encoding> LIBRARY_SETS =
            List.of(Encoding.MARC8, Encoding.ISO5426, Encoding.ISO6937, Encoding.ISO5427);
    private static final Encoding SEVEN_BIT_CYRILLIC =
            new Encoding("seven-bit iso-5427", GraphicSets.declared("0204")::decode);

    /** In seven-bit Cyrillic the cases are reversed: Иванов is iWANOW. */
    private static final Pattern REVERSED_CASE =
            Pattern.compile("(?<![A-Za-z])[a-z`{|}~][A-Z@\\[\\]\\\\^_]{3}|\\x1F.[a-z`{|}~][A-Z@\\[\\]\\\\^_]{3}");

    private static final Pattern MOJIBAKE = Pattern.compile(
            "\\uFFFD|[ÃÄÅ][\\x{80}-\\x{87}\\x{8A}-\\x{97}\\x{A1}-\\x{BF}‡]|(?:[ÐÑ][\\x{80}-\\x{BF}]){2}");

    private final @Nullable Encoding given;
    private final @Nullable Encoding declaredByFile;
    private final String head;
    private @Nullable EncodingGuess guess;

    public Decoder(@Nullable Encoding given, @Nullable Encoding declaredByFile, String head) {
        this.given = given;
        this.declaredByFile = declaredByFile;
        this.head = head;
    }

    /** Decodes a record whose strings hold one byte in each character. */
    public MarcRecord decode(MarcRecord undecoded, byte[] content, Consumer<String> warnings) {
        boolean high = false;
        boolean shifted = false;
        for (byte b : content) {
            high |= b < 0;
            shifted |= b == 0x1B || b == 0x0E;
        }
        String bytes = new String(content, ISO_8859_1);
        if (high && isUtf8(bytes, warnings)) {
            checkUtf8(Declaration.of(undecoded), warnings);
            return undecoded.mapText(text -> new String(text.getBytes(ISO_8859_1), UTF_8));
        }
        if ((Encoding.ISO5427.equals(given) || (given == null && Declaration.isSevenBitCyrillic(undecoded)))
                && REVERSED_CASE.matcher(bytes).find()) {
            return convert(undecoded, SEVEN_BIT_CYRILLIC);
        }
        if (!high && !shifted) {
            // MARC-8 writes the characters that it lacks as references.
            boolean marc8 = Encoding.MARC8.equals(given == null ? Declaration.of(undecoded) : given);
            return marc8 && bytes.contains("&#x") ? convert(undecoded, Encoding.MARC8) : undecoded;
        }
        List<String> pieces = undecoded.fields().stream()
                .flatMap(field -> field.subfields().stream())
                .map(Subfield::value)
                .filter(Decoder::needsDecoding)
                .toList();
        return convert(undecoded, choose(pieces, Declaration.of(undecoded), LIBRARY_SETS, warnings));
    }

    /** Decodes a record of a text format, such as XML, before it is parsed. */
    public String decode(byte[] content, Consumer<String> warnings) {
        String bytes = new String(content, ISO_8859_1);
        if (bytes.chars().allMatch(c -> c < 0x80)) {
            return bytes;
        }
        if (isUtf8(bytes, warnings)) {
            checkUtf8(declaredByFile, warnings);
            return new String(content, UTF_8);
        }
        return decodeAll(bytes, choose(List.of(bytes), declaredByFile, List.of(), warnings));
    }

    private static boolean isUtf8(String bytes, Consumer<String> warnings) {
        // Decoding leniently is far quicker, and only text with a replacement character needs a second look.
        String lenient = new String(bytes.getBytes(ISO_8859_1), UTF_8);
        String text = lenient.indexOf('\uFFFD') < 0 ? lenient : Encoding.UTF8.decode(bytes);
        if (text != null
                && (bytes.indexOf(0xC3) >= 0 || bytes.indexOf(0xEF) >= 0)
                && MOJIBAKE.matcher(text).find()) {
            warnings.accept("the text looks garbled by an earlier conversion");
        }
        return text != null;
    }

    private void checkUtf8(@Nullable Encoding declared, Consumer<String> warnings) {
        Encoding claimed = given == null ? declared : given;
        if (claimed != null && !claimed.equals(Encoding.UTF8)) {
            warnings.accept("read as utf-8, which its bytes are, and not as " + claimed);
        }
    }

    private Encoding choose(
            List<String> pieces, @Nullable Encoding declared, List<Encoding> librarySets, Consumer<String> warnings) {
        if (given != null) {
            return given;
        }
        if (guess == null) {
            guess = new EncodingGuess(
                    Stream.concat(librarySets.stream(), Encoding.CODE_PAGES.stream())
                            .toList(),
                    head);
        }
        Encoding chosen = guess.choose(pieces, declared);
        if (!chosen.equals(declared)) {
            warnings.accept("read as " + chosen + (declared == null ? "" : ", not as the declared " + declared)
                    + "; if that is wrong, name the encoding with --encoding");
        }
        return chosen;
    }

    private static boolean needsDecoding(String bytes) {
        return bytes.chars().anyMatch(c -> c >= 0x80 || c == 0x1B || c == 0x0E);
    }

    /** Codes and numbers are ASCII even where seven-bit letters are not. */
    private static MarcRecord convert(MarcRecord record, Encoding encoding) {
        List<Field> fields = new ArrayList<>();
        for (Field field : record.fields()) {
            boolean shifted = encoding.equals(SEVEN_BIT_CYRILLIC)
                    && field.tag().compareTo("200") >= 0
                    && field.data() == null
                    && !field.tag().equals("801");
            if (shifted) {
                fields.add(field.with(field.subfields().stream()
                        .map(s -> Character.isDigit(s.code())
                                ? s
                                : new Subfield(s.code(), decodeAll(s.value(), encoding)))
                        .toList()));
            } else {
                fields.add(field.mapText(
                        text -> needsDecoding(text) || text.contains("&#x") ? decodeAll(text, encoding) : text));
            }
        }
        return Declaration.asUnicode(record.with(fields));
    }

    private static String decodeAll(String bytes, Encoding encoding) {
        String text = encoding.decode(bytes);
        if (text == null) {
            throw new DamagedRecordException("the text is not " + encoding + "; name its encoding with --encoding");
        }
        return text;
    }
}
