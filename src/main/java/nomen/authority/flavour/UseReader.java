package nomen.authority.flavour;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nomen.Codes;
import nomen.authority.HeadingUse;
import nomen.config.Table;
import nomen.marc.MarcRecord;
import nomen.marc.Selectors;

/** Reads a record's thesaurus and the codes that limit the use of its heading. */
public final class UseReader {
    /** A place, and the value there that makes it hold. */
    private record Condition(Selectors place, String value) {
        static List<Condition> parse(Table mapping, String key) {
            List<Condition> conditions = new ArrayList<>();
            mapping.find("use", key)
                    .ifPresent(line -> line.values().forEach(text -> {
                        String[] halves = text.split(":", 2);
                        if (halves.length < 2) {
                            throw line.fault("'" + text + "' is not a place and a value, such as 008/15:b");
                        }
                        conditions.add(new Condition(line.read(() -> Selectors.parse(List.of(halves[0]))), halves[1]));
                    }));
            return conditions;
        }
    }

    private final Selectors thesaurusCode;
    private final Selectors thesaurus;
    private final Map<String, String> thesauri;
    private final Map<HeadingUse.Purpose, List<Condition>> bars = new EnumMap<>(HeadingUse.Purpose.class);
    private final List<Condition> subdivision;
    private final List<String> subdivisionTags;

    public UseReader(Table mapping) {
        thesaurusCode = Mappings.selectors(mapping, "use", "thesaurus-code");
        thesaurus = Mappings.selectors(mapping, "use", "thesaurus");
        thesauri = mapping.map("thesauri", value -> value);
        for (HeadingUse.Purpose purpose : HeadingUse.Purpose.values()) {
            bars.put(purpose, Condition.parse(mapping, "not-as-" + Codes.of(purpose)));
        }
        subdivision = Condition.parse(mapping, "subdivision");
        subdivisionTags = Mappings.tags(mapping, "use", "subdivision-tags");
    }

    public HeadingUse read(MarcRecord record, String headingTag) {
        Set<HeadingUse.Purpose> barred = EnumSet.noneOf(HeadingUse.Purpose.class);
        bars.forEach((purpose, conditions) -> {
            if (holds(conditions, record)) {
                barred.add(purpose);
            }
        });
        String named = requireNonNullElseGet(thesauri.get(thesaurusCode.first(record)), () -> thesaurus.first(record));
        boolean subdivides = holds(subdivision, record) || subdivisionTags.contains(headingTag);
        return new HeadingUse(named.isEmpty() ? null : named, barred, subdivides ? headingTag : null);
    }

    private static boolean holds(List<Condition> conditions, MarcRecord record) {
        for (Condition condition : conditions) {
            if (condition.place().first(record).equals(condition.value())) {
                return true;
            }
        }
        return false;
    }
}
