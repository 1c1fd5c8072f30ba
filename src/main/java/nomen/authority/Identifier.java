package nomen.authority;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

public record Identifier(String scheme, String value) {
    private static final Pattern WEB_PREFIX = Pattern.compile("(?i)^https?://(www\\.)?");

    private static final Pattern HUB = Pattern.compile(
            "(?i)(?:\\(uri\\) ?)?https?://(?:www\\.)?(isni|orcid|viaf|wikidata)\\.org/(?:.*/)?([^/#?]+)/?(?:[#?].*)?|\\((isni|orcid|viaf|wikidata)\\)(.+)");

    private static final Map<String, String> RESOLVERS = Map.of(
            "isni", "https://isni.org/isni/",
            "viaf", "http://viaf.org/viaf/",
            "orcid", "https://orcid.org/",
            "wikidata", "http://www.wikidata.org/entity/",
            "gnd", "https://d-nb.info/gnd/",
            "idref", "https://www.idref.fr/",
            "lccn", "https://lccn.loc.gov/");
    private static final Set<String> LOCAL_SCHEMES = Set.of("control-number", "local", "other");
    private static final Pattern CITED = Pattern.compile(
            "(?i)(?:\\(uri\\) ?)?(?:(\\(DE-588\\)|https?://d-nb\\.info/gnd/)|\\(DLC\\)|https?://(?:id\\.loc\\.gov/[a-z/]+|lccn\\.loc\\.gov)/)([\\w -]+)(?:\\.\\w+|/about|/)?");
    private static final Pattern ADDRESS = Pattern.compile("https?://[\\w.~:/?#@!$&()*+,;=%-]+");

    /** A shorter row of one digit may be a real number. */
    private static final int SHORTEST_FILLER = 10;

    private static final Pattern HYPHENATED_LCCN = Pattern.compile("([a-z ]*\\d{2,4})-(\\d{1,6})");

    /** The scheme of COBISS's researcher codes, which are part of a heading. */
    @Internal
    public static final String RESEARCHER_CODE = "researcher-code";

    /** Equal for one identifier, whether it is written bare, with its scheme's name, or as an address. */
    @Internal
    public Identifier canonical() {
        Matcher hub = HUB.matcher(value.strip());
        int group = !hub.matches() ? 0 : hub.group(1) == null ? 3 : 1;
        String own = group == 0 ? scheme : hub.group(group).toLowerCase(Locale.ROOT);
        String plain = normalise(group == 0 ? value : hub.group(group + 1));
        int start = plain.startsWith(own) ? own.length() : 0;
        while (start < plain.length() - 1 && plain.charAt(start) == '0') {
            start++;
        }
        return new Identifier(own, plain.substring(start));
    }

    /**
     * The same, where it names one entity in any file, also as the GND's and LC's numbers are cited. Null for a number
     * that names no agency, and for what only fills the field.
     */
    @Internal
    public @Nullable Identifier global() {
        Matcher cited = CITED.matcher(value.strip());
        Identifier global =
                cited.matches() ? new Identifier(cited.group(1) == null ? "lccn" : "gnd", cited.group(2)) : this;
        boolean local = LOCAL_SCHEMES.contains(global.scheme) && !value.startsWith("(") && !value.startsWith("http");
        return local || global.isPlaceholder() ? null : global.padded().canonical();
    }

    /** An LC number's hyphen stands for the noughts that fill its serial to six digits. */
    private Identifier padded() {
        Matcher lccn = HYPHENATED_LCCN.matcher(value.strip());
        return scheme.equals("lccn") && lccn.matches()
                ? new Identifier(
                        scheme, lccn.group(1) + "0".repeat(6 - lccn.group(2).length()) + lccn.group(2))
                : this;
    }

    /** Whether it only fills the field, as "unknown", an address with no number, or a row of one digit does. */
    @Internal
    public boolean isPlaceholder() {
        return !canonical().isNumbered();
    }

    private boolean isNumbered() {
        return value.chars().anyMatch(c -> c >= '1' && c <= '9')
                && (value.length() < SHORTEST_FILLER || value.chars().distinct().count() > 1);
    }

    /** Where it is on the web; null if that is not known. */
    @Internal
    public @Nullable String address() {
        String bare = value.replaceFirst("^\\([\\w-]+\\) ?", "");
        String address = bare.startsWith("http") ? bare : RESOLVERS.getOrDefault(scheme, "") + bare.replace(" ", "");
        return ADDRESS.matcher(address).matches() && (bare.startsWith("http") || isNumbered()) ? address : null;
    }

    /** An identifier as it is compared: letters and digits only, in lower case. */
    public static String normalise(String value) {
        StringBuilder kept = new StringBuilder();
        WEB_PREFIX
                .matcher(value.strip())
                .replaceFirst("")
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .limit(200)
                .forEach(kept::appendCodePoint);
        return kept.toString().toLowerCase(Locale.ROOT);
    }
}
