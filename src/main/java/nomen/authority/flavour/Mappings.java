package nomen.authority.flavour;

import java.util.List;
import nomen.Codes;
import nomen.authority.Flavour;
import nomen.config.Config;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Selectors;

/** Reads the notation that the flavours' mapping files share. */
public final class Mappings {
    private Mappings() {}

    /** A flavour's mapping, over the one that it says it is based on. */
    public static Table load(Config config, Flavour flavour) {
        Table own = config.table("flavours/" + Codes.of(flavour) + ".txt");
        return own.find("record", "based-on")
                .map(base -> own.over(config.table("flavours/" + base.value() + ".txt")))
                .orElse(own);
    }

    public static Selectors selectors(Table mapping, String section, String key) {
        return mapping.find(section, key)
                .map(setting -> setting.read(() -> Selectors.parse(setting.values())))
                .orElse(new Selectors(List.of()));
    }

    public static List<String> tags(Table mapping, String section, String key) {
        mapping.find(section, key).ifPresent(setting -> check(setting, setting.values()));
        return mapping.values(section, key);
    }

    public static void checkTags(Setting setting) {
        check(setting, setting.keys());
    }

    private static void check(Setting setting, List<String> tags) {
        for (String tag : tags) {
            if (tag.length() != 3) {
                throw setting.fault("'" + tag + "' is not a tag, such as 830 or 9XX");
            }
        }
    }
}
