package nomen.authority;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.Internal;
import nomen.config.Setting;
import nomen.config.Table;
import org.jspecify.annotations.Nullable;

/** The words of references and of evidence in one language. A phrase always names its target. */
public final class Phrases {
    private static final Pattern GAP = Pattern.compile("\\{(\\d)}");
    private final String language;
    private final Words plain;
    private final Map<String, String> evidence;
    private final Map<String, String> terms = new HashMap<>();
    private final Map<String, Words> to = new HashMap<>();
    private final Map<String, Words> from = new HashMap<>();

    private record Words(String label, String see, String seeAlso) {
        String of(ReferenceKind kind) {
            return kind == ReferenceKind.SEE ? see : seeAlso;
        }
    }

    Phrases(String language, Table table, Map<String, String> opposites) {
        this.language = language;
        evidence = table.map("evidence", phrase -> phrase);
        for (Setting term : table.section("terms")) {
            List<String> forms = term.alternatives();
            terms.put(term.key(), forms.isEmpty() ? "" : forms.get(0));
            terms.put(term.key() + "*", forms.isEmpty() ? "" : forms.get(forms.size() - 1));
        }
        plain = new Words(
                "",
                table.get("phrases", "see").value(),
                table.get("phrases", "see-also").value());
        for (String relation : opposites.keySet()) {
            List<String> forms = table.get("relations", relation).alternatives();
            to.put(relation, words(table, forms.get(0), forms.get(forms.size() - 1)));
        }
        opposites.forEach((relation, opposite) -> from.put(relation, to.getOrDefault(opposite, plain)));
        table.section("from").forEach(setting -> from.put(setting.key(), words(table, "", setting.value())));
    }

    private static Words words(Table table, String label, String object) {
        return new Words(
                label,
                table.get("phrases", "see-under").value().replace("{}", object),
                table.get("phrases", "see-also-under").value().replace("{}", object));
    }

    public String language() {
        return language;
    }

    /** Leads to a name that has this relation: "See also under pseudonym:" for a pseudonym. */
    public String to(@Nullable String relation, ReferenceKind kind) {
        return to.getOrDefault(relation, plain).of(kind);
    }

    /** Leads from a name that has this relation to the heading: "See under pseudonym:" from a real name. */
    public String from(@Nullable String relation, ReferenceKind kind) {
        return from.getOrDefault(relation, plain).of(kind);
    }

    /** The relation in words, such as "real name"; empty for none. */
    public String label(@Nullable String relation) {
        return to.getOrDefault(relation, plain).label();
    }

    /** A line of evidence, with the values in its numbered gaps. */
    @Internal
    public String evidence(String code, List<String> values) {
        return GAP.matcher(evidence.getOrDefault(code, code))
                .replaceAll(gap -> {
                    int at = Integer.parseInt(gap.group(1)) - 1;
                    return at < 0 || at >= values.size() ? "" : Matcher.quoteReplacement(values.get(at));
                })
                .replaceAll(" {2,}", " ");
    }

    /** A term of evidence; its plural for a key that ends in an asterisk. */
    @Internal
    public String term(String key) {
        return terms.getOrDefault(key, key);
    }
}
