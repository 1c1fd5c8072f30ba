package nomen.config;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import nomen.NomenException;

/** One {@code key = value} line of a table. It knows its place, so that a fault can be reported there. */
public record Setting(String section, String key, String value, String file, int line) {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    public List<String> keys() {
        return words(key);
    }

    public List<String> values() {
        return words(value);
    }

    /** The parts of the value between bars. */
    public List<String> alternatives() {
        return Arrays.stream(value.split("\\|", -1)).map(String::strip).toList();
    }

    /** Reads the setting, and adds the file and line to any failure. */
    public <T> T read(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (NomenException | IllegalArgumentException e) {
            throw fault(
                    e instanceof NumberFormatException
                            ? "a number was expected in '" + value + "'"
                            : String.valueOf(e.getMessage()));
        }
    }

    public NomenException fault(String cause) {
        return new NomenException(file + ", line " + line + ": " + cause);
    }

    public static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(SPACE.split(text.strip(), -1));
    }
}
