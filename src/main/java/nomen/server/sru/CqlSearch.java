package nomen.server.sru;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import nomen.config.Setting;
import nomen.search.AuthorityFile;
import nomen.search.SearchRequest;
import nomen.search.WordSearch;

/** Evaluates CQL to record ids, in an order that is the same for the same index. */
final class CqlSearch {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)", Pattern.DOTALL);

    private final WordSearch words;

    CqlSearch(AuthorityFile file) {
        this.words = new WordSearch(file);
    }

    Set<String> records(Cql query) {
        if (query instanceof Cql.Combination combination) {
            Set<String> left = new LinkedHashSet<>(records(combination.left()));
            Set<String> right = records(combination.right());
            switch (combination.operator()) {
                case "and" -> left.retainAll(right);
                case "or" -> left.addAll(right);
                default -> left.removeAll(right);
            }
            return left;
        }
        return records((Cql.Clause) query);
    }

    private Set<String> records(Cql.Clause clause) {
        SruIndex index = SruIndex.named(clause.index());
        String relation = clause.relation();
        if (!List.of("=", "==", "exact", "all", "any", "adj", "scr").contains(relation)) {
            throw new Diagnostic(Diagnostic.Code.RELATION, relation);
        }
        if (clause.term().isBlank()) {
            throw new Diagnostic(Diagnostic.Code.EMPTY_TERM, clause.index());
        }
        if (index == SruIndex.ALL_RECORDS) {
            return words.everything();
        }
        Set<String> found = new LinkedHashSet<>();
        for (String term : relation.equals("any") ? pieces(clause.term()) : List.of(clause.term())) {
            if (index == SruIndex.IDENTIFIER || index == SruIndex.ANY) {
                found.addAll(words.withIdentifier(unescape(term)));
            }
            if (index != SruIndex.IDENTIFIER) {
                found.addAll(words.records(
                        pieces(term).stream().map(CqlSearch::term).toList(),
                        index.reach(),
                        relation.equals("==") || relation.equals("exact")));
            }
        }
        return found;
    }

    private static List<String> pieces(String term) {
        List<String> pieces = Setting.words(term);
        if (pieces.size() > SearchRequest.MAX_WORDS) {
            throw new Diagnostic(Diagnostic.Code.TOO_LONG, "more than " + SearchRequest.MAX_WORDS + " words in a term");
        }
        return pieces;
    }

    /** Only right truncation is supported. A question mark after a year is a doubt, not a mask. */
    private static WordSearch.Term term(String piece) {
        String unescaped = ESCAPE.matcher(piece).replaceAll("_");
        boolean truncated = unescaped.matches("(?s).+\\*[,.]?");
        if (unescaped.contains("^")) {
            throw new Diagnostic(Diagnostic.Code.ANCHORING, piece);
        }
        if (unescaped
                .replaceFirst("(?<=.)\\*[,.]?$", "")
                .replaceAll("(?<=\\d)\\?", "")
                .matches("(?s).*[*?].*")) {
            throw new Diagnostic(Diagnostic.Code.MASKING, piece);
        }
        return new WordSearch.Term(unescape(piece), truncated);
    }

    static String unescape(String term) {
        return ESCAPE.matcher(term).replaceAll("$1");
    }
}
