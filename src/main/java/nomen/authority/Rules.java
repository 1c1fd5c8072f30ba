package nomen.authority;

import nomen.config.Config;
import nomen.text.NameAnalyzer;

/** Everything that index-config says about names and records, read once and shared. */
public record Rules(Config config, NameAnalyzer analyzer, Flavours flavours, Relations relations, Languages languages) {
    public static Rules of(Config config) {
        Relations relations = new Relations(config);
        return new Rules(
                config, new NameAnalyzer(config), new Flavours(config, relations), relations, new Languages(config));
    }

    /** Equal for two configurations under which every record is indexed alike. */
    public String essence() {
        return analyzer.essence() + flavours.essence() + languages.essence();
    }
}
