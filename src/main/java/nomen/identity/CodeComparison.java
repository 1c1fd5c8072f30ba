package nomen.identity;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import nomen.Codes;
import nomen.authority.EntityType;
import nomen.authority.Identifier;

/** Compares what is coded for two headings: their kinds of entity, identifiers and thesauri. */
final class CodeComparison {
    private CodeComparison() {}

    static void compare(Pair pair, List<Reason> reasons) {
        EntityType one = pair.asked().type();
        EntityType other = pair.found().type();
        if (one != null && other != null && family(one) != family(other)) {
            reasons.add(new Reason(Part.TYPE, Fit.DIFFERS, Codes.of(one), Codes.of(other)));
        }
        Particulars asked = pair.asked().particulars();
        Particulars found = pair.found().particulars();
        if (!pair.isTyped() && !Objects.equals(asked.subdivision(), found.subdivision())) {
            reasons.add(new Reason(Part.TYPE, Fit.DIFFERS, kind(asked), kind(found)));
        }
        compare(asked, found, pair.vocabulary(), reasons);
    }

    /** Files differ on whether a meeting is a body, and a jurisdiction is both a body and a place. */
    private static EntityType family(EntityType type) {
        return type == EntityType.MEETING || type == EntityType.PLACE ? EntityType.CORPORATE : type;
    }

    private static String kind(Particulars particulars) {
        return particulars.subdivision() == null ? "heading" : "subdivision " + particulars.subdivision();
    }

    static void compare(Particulars asked, Particulars found, Vocabulary vocabulary, List<Reason> reasons) {
        if (asked.thesaurus() != null
                && found.thesaurus() != null
                && !vocabulary.thesaurus(asked.thesaurus()).equals(vocabulary.thesaurus(found.thesaurus()))) {
            reasons.add(new Reason(Part.THESAURUS, Fit.DIFFERS, asked.thesaurus(), found.thesaurus()));
        }
        if (asked.identifiers().isEmpty() || found.identifiers().isEmpty()) {
            return;
        }
        Map<String, Reason> byScheme = new TreeMap<>();
        List<Identifier> held = real(found);
        List<Identifier> theirs = held.stream().map(Identifier::canonical).toList();
        for (Identifier given : real(asked)) {
            Identifier one = given.canonical();
            for (int i = 0; i < theirs.size(); i++) {
                if (one.equals(theirs.get(i))) {
                    byScheme.put(one.scheme(), new Reason(Part.IDENTIFIER, Fit.SAME, text(given), text(given)));
                } else if (one.scheme().equals(theirs.get(i).scheme()) && vocabulary.isEntityScheme(one.scheme())) {
                    byScheme.putIfAbsent(
                            one.scheme(), new Reason(Part.IDENTIFIER, Fit.DIFFERS, text(given), text(held.get(i))));
                }
            }
        }
        reasons.addAll(byScheme.values());
    }

    private static List<Identifier> real(Particulars particulars) {
        return particulars.identifiers().stream()
                .filter(identifier -> !identifier.isPlaceholder())
                .toList();
    }

    private static String text(Identifier identifier) {
        return identifier.canonical().scheme().replace('-', ' ') + " " + identifier.value();
    }
}
