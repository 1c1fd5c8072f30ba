package nomen.authority.flavour;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import nomen.authority.AccessPoint;
import nomen.authority.Numbering;
import nomen.authority.Relations;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.Selectors;
import nomen.text.Cleaning;
import org.jspecify.annotations.Nullable;

/** Reads an access point's control subfields: its relation, suppression, phrase and link. */
public final class TracingReader {
    private final Selectors relation;
    private final Selectors agentRelation;
    private final Selectors designator;
    private final Selectors suppressed;
    private final Selectors link;
    private final Selectors phrase;
    private final List<String> suppressedCodes;
    private final Selectors unreferenced;
    private final List<String> unreferencedCodes;
    private final List<String> instructionCodes;
    private final String embedded;
    private final Map<String, String> relations;
    private final Map<String, String> agentRelations;
    private final Map<String, String> designators;

    public TracingReader(Table mapping, Relations known) {
        relation = Mappings.selectors(mapping, "control", "relation");
        agentRelation = Mappings.selectors(mapping, "control", "agent-relation");
        designator = Mappings.selectors(mapping, "control", "designator");
        suppressed = Mappings.selectors(mapping, "control", "suppressed");
        link = Mappings.selectors(mapping, "control", "link");
        phrase = Mappings.selectors(mapping, "control", "phrase");
        unreferenced = Mappings.selectors(mapping, "control", "unreferenced");
        unreferencedCodes = mapping.values("control", "unreferenced-codes");
        instructionCodes = mapping.values("control", "instruction-codes");
        suppressedCodes = mapping.values("control", "suppressed-codes");
        embedded = String.join("", mapping.values("control", "embedded"));
        relations = mapping.map("relations", known::checked);
        agentRelations = mapping.map("agent-relations", known::checked);
        designators = mapping.map("designators", known::checked);
        // Nomen's own conversion names a relation that has no code.
        known.names().forEach(name -> designators.putIfAbsent(name, name));
    }

    public AccessPoint.Tracing read(Field field, Numbering numbering) {
        List<String> links = link.all(field);
        if (!embedded.isEmpty() && links.isEmpty() && field.has(embedded.charAt(0))) {
            field.all(embedded.charAt(0)).stream()
                    .filter(head -> head.startsWith("001"))
                    .forEach(head -> links.add(head.substring(3)));
        }
        // Some files put a span of years where the phrase belongs.
        String words = Cleaning.plain(phrase.first(field));
        return new AccessPoint.Tracing(
                relation(field),
                Cleaning.any(words, Character::isLetter) && !isInstruction(field, words) ? words : null,
                suppressedCodes.contains(suppressed.first(field))
                        || unreferencedCodes.contains(unreferenced.first(field)),
                numbering.targets(links));
    }

    /** Files also code a mere designator, such as "Successor:", in this way. */
    private boolean isInstruction(Field field, String words) {
        return instructionCodes.contains(relation.first(field))
                && Setting.words(words).size() > 4;
    }

    /** The content of the control subfield that codes a relation, with x as fill; empty if it has no code. */
    public String code(@Nullable String name) {
        return Stream.concat(
                        relations.entrySet().stream()
                                .filter(entry -> entry.getValue().equals(name))
                                .map(Map.Entry::getKey),
                        agentRelations.entrySet().stream()
                                .filter(entry -> entry.getValue().equals(name))
                                .map(entry -> "xxx" + entry.getKey()))
                .findFirst()
                .orElse("");
    }

    private @Nullable String relation(Field field) {
        String coded = relations.get(relation.first(field));
        coded = coded == null ? agentRelations.get(agentRelation.first(field)) : coded;
        if (coded != null) {
            return coded;
        }
        for (String term : designator.all(field)) {
            String named = designators.get(
                    term.replace(":", "").strip().toLowerCase(Locale.ROOT).replace(' ', '-'));
            if (named != null) {
                return named;
            }
        }
        return null;
    }
}
