package nomen.index;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nomen.Internal;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.config.Config;
import nomen.config.Setting;
import nomen.identity.Headings;
import nomen.text.FilingOrder;

/** What an index records about itself with every commit. */
public record IndexState(Map<String, String> properties) {
    /** Raise it when the stored form of names or keys changes. Stored records must stay readable in every format. */
    public static final int FORMAT = 3;

    static final String FORMAT_KEY = "format";
    static final String ANALYSIS_KEY = "analysis";
    static final String COLLATION_KEY = "collation";
    static final String CHANGED_KEY = "changed";
    static final String SEQUENCE_KEY = "sequence";
    static final String LEARNED_KEY = "learned";
    static final String LINKS_BY_NAME_KEY = "links-by-name";
    static final String FORMER_KEY = "former-numbers";
    static final String UNSETTLED_KEY = "unsettled";
    static final String RESETTLE_KEY = "resettle";
    static final String NEW_SOURCES_KEY = "new-sources";

    @Internal
    public static final String PLACE_KEY = "last-place";

    private static final String CONFIG_PREFIX = "config:";

    /** The key of a property that is forgotten when the source is replaced. */
    public static String ofSource(String source, String name) {
        return "source:" + source + ":" + name;
    }

    /** The configuration that the index was last built with. Format 1 did not keep it, and gives the default. */
    @Internal
    public Config config() {
        Map<String, byte[]> files = new TreeMap<>();
        properties.forEach((key, value) -> {
            if (key.startsWith(CONFIG_PREFIX)) {
                files.put(
                        key.substring(CONFIG_PREFIX.length()),
                        Base64.getDecoder().decode(value));
            }
        });
        return Config.of(files);
    }

    static void keep(Config config, Map<String, String> properties) {
        properties.keySet().removeIf(key -> key.startsWith(CONFIG_PREFIX));
        config.ownFiles()
                .forEach((name, content) ->
                        properties.put(CONFIG_PREFIX + name, Base64.getEncoder().encodeToString(content)));
    }

    /** The ids and aliases of the records that another may have cancelled, and that nobody has looked at since. */
    @Internal
    public List<String> unsettled() {
        return Setting.words(properties.getOrDefault(UNSETTLED_KEY, ""));
    }

    /** False if no record has ever named another by its heading alone. */
    @Internal
    public boolean mayLinkByName() {
        return properties.containsKey(LINKS_BY_NAME_KEY);
    }

    /** Whether any record at all may be among those. */
    @Internal
    public boolean isAllUnsettled() {
        return properties.containsKey(RESETTLE_KEY);
    }

    public void refuseIfNewer() {
        if (format() > FORMAT) {
            throw new NomenException("the index has format " + format()
                    + ", from a newer Nomen; this one reads up to format " + FORMAT + ", so upgrade it");
        }
    }

    public int format() {
        return Integer.parseInt(properties.getOrDefault(FORMAT_KEY, "0"));
    }

    /** The fingerprint of the configuration that the names were analysed with. */
    public String analysis() {
        return properties.getOrDefault(ANALYSIS_KEY, "");
    }

    public String collation() {
        return properties.getOrDefault(COLLATION_KEY, FilingOrder.ROOT);
    }

    /** The time of the last change, in ISO 8601. */
    public String changed() {
        return properties.getOrDefault(CHANGED_KEY, "");
    }

    /** No entry has a later place. */
    @Internal
    public long lastPlace() {
        return Long.parseLong(properties.getOrDefault(PLACE_KEY, "0"));
    }

    /** How many records have ever been put. */
    long sequence() {
        return Long.parseLong(properties.getOrDefault(SEQUENCE_KEY, "0"));
    }

    /** Whether its names can be read as they are under this analysis. */
    public boolean isCurrent(String fingerprint) {
        return format() == FORMAT && analysis().equals(fingerprint);
    }

    public static String fingerprint(Rules rules) {
        return Long.toHexString(Hashes.of(rules.essence() + Headings.of(rules).essence() + FilingOrder.version()));
    }
}
