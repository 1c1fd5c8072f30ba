package nomen.authority;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nomen.Internal;
import nomen.NomenException;
import nomen.config.Config;
import nomen.config.Setting;
import nomen.config.Table;
import org.jspecify.annotations.Nullable;

/** The relations between names, their opposites, and their words in each language. */
public final class Relations {
    private final Map<String, String> opposites = new HashMap<>();
    private final Map<String, Phrases> phrases = new LinkedHashMap<>();

    public Relations(Config config) {
        Table table = config.table("relations.txt");
        for (Setting pair : table.section("opposites")) {
            opposites.putIfAbsent(pair.key(), pair.value());
            if (!pair.value().isEmpty()) {
                opposites.putIfAbsent(pair.value(), pair.key());
            }
        }
        Setting languages = table.get("phrases", "languages");
        Table fallback = null;
        for (String language : languages.values()) {
            Table own = withPackedEvidence(config, "phrases/" + language + ".txt");
            fallback = fallback == null ? own.over(evidence(Config.defaults().table("phrases/en.txt"))) : fallback;
            phrases.put(language.toLowerCase(Locale.ROOT), new Phrases(language, own.over(fallback), opposites));
        }
        if (phrases.isEmpty()) {
            throw languages.fault("name at least one language");
        }
    }

    /** A library's own copy of a file may be older than the words of evidence. */
    private static Table withPackedEvidence(Config config, String name) {
        Table own = config.table(name);
        return config.ownFiles().containsKey(name) && Config.isPacked(name)
                ? own.over(evidence(Config.defaults().table(name)))
                : own;
    }

    private static Table evidence(Table phrases) {
        return new Table(
                phrases.file(),
                Stream.concat(phrases.section("evidence").stream(), phrases.section("terms").stream())
                        .toList());
    }

    /** What the heading is to a traced name that has this relation to it. */
    public @Nullable String opposite(@Nullable String relation) {
        String opposite = relation == null ? null : opposites.get(relation);
        return opposite == null || opposite.isEmpty() ? null : opposite;
    }

    @Internal
    public Set<String> names() {
        return opposites.keySet();
    }

    @Internal
    public String checked(String relation) {
        if (!opposites.containsKey(relation)) {
            throw new NomenException("'" + relation + "' is not a relation in relations.txt");
        }
        return relation;
    }

    public Phrases defaultPhrases() {
        return phrases.values().iterator().next();
    }

    /** The phrases for a language tag such as "sl" or "sr-Latn-RS", or for the nearest shorter tag; else null. */
    public @Nullable Phrases phrases(String tag) {
        String wanted = tag.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        Phrases found = phrases.get(wanted);
        return found != null || wanted.indexOf('-') < 0 ? found : phrases(wanted.substring(0, wanted.lastIndexOf('-')));
    }

    public List<String> languages() {
        return phrases.values().stream().map(Phrases::language).toList();
    }
}
