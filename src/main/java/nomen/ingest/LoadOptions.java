package nomen.ingest;

import nomen.NomenException;
import nomen.authority.Flavour;
import org.jspecify.annotations.Nullable;

/**
 * How files are loaded.
 *
 * @param source the name that goes before each id; empty for none
 * @param flavour null to detect it in each record
 * @param collation the locale of the browse order; null to keep the index's, or to take the language of cataloguing
 */
public record LoadOptions(
        String source, @Nullable Flavour flavour, @Nullable String collation) {
    public LoadOptions {
        checkedSource(source);
    }

    public static String checkedSource(String source) {
        if (!source.matches("[\\p{L}\\p{N}._-]{0,64}")) {
            throw new NomenException(
                    "a source's name is at most 64 letters, digits, dots, hyphens and underscores, not '" + source
                            + "'");
        }
        return source;
    }
}
