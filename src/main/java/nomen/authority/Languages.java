package nomen.authority;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import nomen.config.Config;
import nomen.config.Table;

/** Tells when two codes name one language: "fre", "fra" and "fr". */
public final class Languages {
    private final Map<String, String> same;
    private final String essence;

    public Languages(Config config) {
        Table table = config.table("languages.txt");
        same = table.map("same", value -> value);
        essence = table.essence();
    }

    /** The ISO 639-2 terminology code. A code that is not known stays as it is. */
    public String canonical(String code) {
        String lower = code.strip().toLowerCase(Locale.ROOT);
        if (lower.length() == 2 && Arrays.asList(Locale.getISOLanguages()).contains(lower)) {
            return Locale.forLanguageTag(lower).getISO3Language();
        }
        return same.getOrDefault(lower, lower);
    }

    /** The language rule: a variant with a language applies only to texts in that language. */
    public boolean applies(AccessPoint variant, Collection<String> textLanguages) {
        String own = variant.language();
        return own == null
                || textLanguages.stream().anyMatch(other -> canonical(other).equals(canonical(own)));
    }

    String essence() {
        return essence;
    }
}
