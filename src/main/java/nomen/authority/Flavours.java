package nomen.authority;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import nomen.authority.flavour.Mappings;
import nomen.config.Config;
import nomen.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** The readers of the three flavours. */
public final class Flavours {
    private final Map<Flavour, FlavourReader> readers = new EnumMap<>(Flavour.class);

    public Flavours(Config config, Relations relations) {
        for (Flavour flavour : Flavour.values()) {
            readers.put(flavour, new FlavourReader(flavour, Mappings.load(config, flavour), relations));
        }
    }

    public FlavourReader reader(Flavour flavour) {
        return requireNonNull(readers.get(flavour));
    }

    /** Reads a record as the given flavour, or as the one it shows. Fails with an {@link UnusableRecordException}. */
    public Authority read(MarcRecord record, String source, @Nullable Flavour given) {
        if (given != null && FlavourDetector.isBibliographic(record)) {
            throw FlavourDetector.bibliographic();
        }
        return reader(given == null ? FlavourDetector.detect(record) : given).read(record, source);
    }

    /** Everything in the mappings that may decide how a record is indexed. */
    public String essence() {
        return readers.values().stream()
                .map(reader -> reader.mapping().essence())
                .collect(Collectors.joining());
    }
}
