package nomen.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nomen.Internal;
import nomen.NomenException;
import nomen.marc.charset.GraphicSets;
import org.jspecify.annotations.Nullable;
import org.marc4j.MarcException;
import org.marc4j.converter.impl.AnselToUnicode;

/** A character set. It decodes strings that hold one byte in each character. */
public final class Encoding {
    @Internal
    public static final Encoding UTF8 = of(UTF_8);

    @Internal
    public static final Encoding MARC8 = new Encoding("marc-8", Encoding::marc8);

    @Internal
    public static final Encoding ISO5426 = new Encoding("iso-5426", GraphicSets.declared("0103")::decode);

    @Internal
    public static final Encoding ISO6937 = new Encoding("iso-6937", GraphicSets.iso6937()::decode);

    @Internal
    public static final Encoding ISO5427 = new Encoding("iso-5427", GraphicSets.declared("010204")::decode);

    /** What spreadsheets and editors save. */
    @Internal
    public static final List<Encoding> CODE_PAGES = Stream.of(
                    "windows-1250",
                    "windows-1251",
                    "windows-1252",
                    "windows-1253",
                    "windows-1254",
                    "windows-1255",
                    "windows-1257",
                    "ISO-8859-2",
                    "IBM866")
            .map(name -> of(Charset.forName(name)))
            .toList();

    private static final Pattern BARE_ACCENT = Pattern.compile("[\\xE0-\\xFE](?![A-Za-z\\xA1-\\xFE\\x1B])");
    private static final Pattern UNDEFINED = Pattern.compile("<U\\+\\p{XDigit}{4,6}>");
    private static final Pattern REFERENCE = Pattern.compile("&#x(10\\p{XDigit}{4}|0?\\p{XDigit}{2,5});");
    private static final ThreadLocal<AnselToUnicode> ANSEL = ThreadLocal.withInitial(AnselToUnicode::new);

    private final String name;
    private final Function<String, @Nullable String> decoder;

    @Internal
    public Encoding(String name, Function<String, @Nullable String> decoder) {
        this.name = name;
        this.decoder = decoder;
    }

    /** One of the library character sets, or any that Java knows. */
    public static Encoding parse(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        for (Encoding known : List.of(MARC8, ISO5426, ISO6937, ISO5427, UTF8)) {
            if (known.name.replace("-", "").equals(plain)) {
                return known;
            }
        }
        try {
            return plain.equals("ansel") ? MARC8 : of(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            throw new NomenException(
                    "'" + name
                            + "' is not an encoding, such as utf-8, marc-8, iso-5426, iso-5427, iso-6937, windows-1250 or windows-1251",
                    e);
        }
    }

    private static Encoding of(Charset charset) {
        return new Encoding(charset.name().toLowerCase(Locale.ROOT), bytes -> {
            try {
                return charset.newDecoder()
                        .decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1)))
                        .toString();
            } catch (CharacterCodingException e) {
                return null;
            }
        });
    }

    private static @Nullable String marc8(String bytes) {
        if (bytes.indexOf(0x1B) < 0 && BARE_ACCENT.matcher(bytes).find()) {
            return null;
        }
        try {
            String text = ANSEL.get().convert(bytes);
            return UNDEFINED.matcher(text).find()
                    ? null
                    : REFERENCE
                            .matcher(text)
                            .replaceAll(found ->
                                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
        } catch (MarcException | IndexOutOfBoundsException | IllegalArgumentException e) {
            return null;
        }
    }

    /** Null if the bytes are not text in this encoding. */
    @Nullable
    @Internal
    public String decode(String bytes) {
        return decoder.apply(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Encoding encoding && encoding.name.equals(name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
