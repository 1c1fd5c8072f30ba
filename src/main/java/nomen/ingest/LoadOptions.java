package nomen.ingest;

import java.nio.file.Path;
import nomen.NomenException;
import nomen.authority.Flavour;
import nomen.index.UpdateOptions;
import nomen.marc.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * How files are loaded.
 *
 * @param source the name that goes before each id; empty for none
 * @param flavour null to detect it in each record
 * @param encoding null to detect it in each record
 * @param strict whether one rejected record fails the load
 * @param rejects where to save rejected records; null for nowhere
 */
public record LoadOptions(
        String source,
        @Nullable Flavour flavour,
        @Nullable Encoding encoding,
        boolean strict,
        @Nullable Path rejects,
        UpdateOptions update) {
    /** Adds to a source, detecting everything. */
    public static LoadOptions into(String source) {
        return new LoadOptions(source, null, null, false, null, UpdateOptions.of(UpdateOptions.Rebuild.IF_OUTDATED));
    }

    public LoadOptions with(UpdateOptions other) {
        return new LoadOptions(source, flavour, encoding, strict, rejects, other);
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
