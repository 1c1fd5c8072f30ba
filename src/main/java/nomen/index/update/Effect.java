package nomen.index.update;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an update does to the records that were there. A record that comes twice counts once.
 *
 * @param headings how many changes a catalogue must follow
 * @param examples the first few of each kind
 */
public record Effect(long added, long changed, long unchanged, long headings, List<Example> examples) {
    public static final Effect NONE = new Effect(0, 0, 0, 0, List.of());

    public enum Kind {
        REMOVED,
        DELETED,
        SPLIT,
        MERGED,
        HEADING,
        /** Only other fields than the heading differ. */
        CHANGED,
        ADDED
    }

    /** A record's heading before and after. */
    public record Example(
            String id,
            Kind change,
            @Nullable String from,
            @Nullable String to) {}
}
