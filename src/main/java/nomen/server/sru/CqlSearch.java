package nomen.server.sru;

import java.util.List;
import java.util.regex.Pattern;
import nomen.config.Setting;
import nomen.search.AuthorityFile;
import nomen.search.RecordStream;
import nomen.search.SearchRequest;
import nomen.search.WordSearch;

/** Evaluates CQL to record ids, in an order that is the same for the same index. */
final class CqlSearch {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)", Pattern.DOTALL);

    private final WordSearch words;

    CqlSearch(AuthorityFile file) {
        this.words = new WordSearch(file);
    }

    /** Every clause is checked here, and nothing is read until the result is. */
    RecordStream records(Cql query) {
        return records(query, false);
    }

    /** Where a title is asked for too, a name may be that of a work's author. */
    private RecordStream records(Cql query, boolean titled) {
        if (query instanceof Cql.Combination combination) {
            boolean withTitle = titled || hasTitle(query);
            RecordStream left = records(combination.left(), withTitle);
            RecordStream right = records(combination.right(), withTitle);
            return combination.operator().equals("or")
                    ? left.or(right)
                    : left.filter(right, combination.operator().equals("and"));
        }
        return records((Cql.Clause) query, titled);
    }

    /** Whether every result must meet a clause on titles. */
    private static boolean hasTitle(Cql query) {
        if (query instanceof Cql.Combination both) {
            return switch (both.operator()) {
                case "and" -> hasTitle(both.left()) || hasTitle(both.right());
                case "or" -> hasTitle(both.left()) && hasTitle(both.right());
                default -> hasTitle(both.left());
            };
        }
        return SruIndex.named(((Cql.Clause) query).index()) == SruIndex.TITLE;
    }

    private RecordStream records(Cql.Clause clause, boolean titled) {
        SruIndex index = SruIndex.named(clause.index());
        String relation = clause.relation();
        if (!List.of("=", "==", "exact", "all", "any", "adj", "scr").contains(relation)) {
            throw new Diagnostic(Diagnostic.Code.RELATION, relation);
        }
        if (clause.term().isBlank()) {
            throw new Diagnostic(Diagnostic.Code.EMPTY_TERM, clause.index());
        }
        if (index == SruIndex.ALL_RECORDS) {
            return words.all();
        }
        RecordStream found = RecordStream.NONE;
        for (String term : relation.equals("any") ? pieces(clause.term()) : List.of(clause.term())) {
            if (index == SruIndex.IDENTIFIER || index == SruIndex.ANY) {
                found = found.or(RecordStream.of(words.withIdentifier(unescape(term))));
            }
            if (index != SruIndex.IDENTIFIER) {
                List<WordSearch.Term> terms =
                        pieces(term).stream().map(CqlSearch::term).toList();
                found = found.or(words.stream(terms, index.reach(), relation.equals("==") || relation.equals("exact")));
                found = titled && index.isOfNames() ? found.or(words.worksBy(terms)) : found;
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
