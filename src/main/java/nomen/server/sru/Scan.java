package nomen.server.sru;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nomen.index.FiledName;
import nomen.search.AuthorityFile;
import nomen.search.Browse;
import nomen.search.SearchRequest;

/** The scan operation: the names around a place in the alphabet, each with its number of records. */
final class Scan {
    private static final int DEFAULT_TERMS = 20;
    private static final int STEP = 200;

    private Scan() {}

    static void answer(SruRequest request, AuthorityFile file, SruReply reply) {
        if (!(CqlParser.parse(request.required("scanClause")) instanceof Cql.Clause clause)) {
            throw new Diagnostic(Diagnostic.Code.SYNTAX, "a scan takes one index and one term");
        }
        SruIndex index = SruIndex.named(clause.index());
        if (!index.isScannable()) {
            throw new Diagnostic(Diagnostic.Code.INDEX, clause.index());
        }
        if (!List.of("=", "==", "exact", "all", "any", "adj", "scr").contains(clause.relation())) {
            throw new Diagnostic(Diagnostic.Code.RELATION, clause.relation());
        }
        int most = Math.min(request.number("maximumTerms", DEFAULT_TERMS, 1), SearchRequest.MAX_LIMIT);
        int position = request.number("responsePosition", 1, 0);
        if (position > most + 1) {
            throw new Diagnostic(Diagnostic.Code.RESPONSE_POSITION, Integer.toString(position));
        }
        String start = CqlSearch.unescape(clause.term());
        String place = Browse.place(file, start);
        List<Map.Entry<String, Set<String>>> terms = terms(file, index, place, false, Math.max(0, position - 1));
        Collections.reverse(terms);
        List<Map.Entry<String, Set<String>>> after = terms(file, index, place, true, most + 1);
        // Position 0 means that the list starts just after the term.
        after.removeIf(
                term -> position == 0 && Browse.place(file, term.getKey()).equals(place));
        terms.addAll(after.subList(0, Math.min(after.size(), most - Math.max(0, position - 1))));
        if (!terms.isEmpty()) {
            reply.open("terms");
            terms.forEach(term -> reply.open("term")
                    .text("value", term.getKey())
                    .text("numberOfRecords", term.getValue().size())
                    .text("displayTerm", term.getKey())
                    .close("term"));
            reply.close("terms");
        }
    }

    /** Distinct names with the ids of their records, nearest first. */
    private static List<Map.Entry<String, Set<String>>> terms(
            AuthorityFile file, SruIndex index, String from, boolean forwards, int count) {
        Map<String, Set<String>> terms = new LinkedHashMap<>();
        for (String place = from; count > 0 && terms.size() <= count; ) {
            List<FiledName> names =
                    file.view().filed(place, forwards, index.reach().clauses(), STEP);
            names.forEach(filed -> terms.computeIfAbsent(filed.name().name().display(), text -> new HashSet<>())
                    .add(filed.name().record().id()));
            if (names.size() < STEP) {
                break;
            }
            place = names.get(STEP - 1).place();
        }
        return terms.entrySet().stream().limit(count).collect(Collectors.toCollection(ArrayList::new));
    }
}
