package nomen.server.sru;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses CQL. Booleans have equal precedence and bind to the left. Every fault is a {@link Diagnostic}. */
final class CqlParser {
    static final int MAX_NESTING = 32;

    private static final int MAX_BOOLEANS = 64;
    private static final int MAX_LENGTH = 4000;
    private static final Pattern TOKEN = Pattern.compile(
            "\\G\\s*(\"(?:[^\"\\\\]++|\\\\.)*+\"|==|<>|<=|>=|[()=<>/]|[^\\s()=<>/\"]+)", Pattern.DOTALL);
    private static final Set<String> BOOLEANS = Set.of("and", "or", "not", "prox");

    /** Nomen matches in these ways without being asked. */
    private static final Set<String> USUAL_MODIFIERS =
            Set.of("ignorecase", "ignoreaccents", "masked", "word", "relevant");

    private final Deque<String> tokens = new ArrayDeque<>();
    private int booleans;

    private CqlParser() {}

    static Cql parse(String query) {
        if (query.length() > MAX_LENGTH) {
            throw new Diagnostic(Diagnostic.Code.TOO_LONG, Integer.toString(MAX_LENGTH));
        }
        CqlParser parser = new CqlParser();
        int end = 0;
        for (Matcher token = TOKEN.matcher(query); token.find(); end = token.end()) {
            parser.tokens.add(token.group(1));
        }
        if (!query.substring(end).isBlank()) {
            throw syntax("a quotation mark is not closed");
        }
        Cql parsed = parser.query(0, "cql.serverChoice", "=");
        if (parser.next().equals("sortby")) {
            throw new Diagnostic(Diagnostic.Code.SORT, "sortBy");
        }
        if (!parser.tokens.isEmpty()) {
            throw syntax("unexpected " + parser.tokens.peek());
        }
        return parsed;
    }

    private Cql query(int depth, String index, String relation) {
        // A prefix assignment only names a context set, and indexes are known by their own names.
        while (accept(">")) {
            term();
            if (accept("=")) {
                term();
            }
        }
        Cql query = clause(depth, index, relation);
        while (BOOLEANS.contains(next())) {
            String operator = next();
            tokens.remove();
            if (operator.equals("prox") || next().equals("/")) {
                throw new Diagnostic(
                        operator.equals("prox") ? Diagnostic.Code.PROXIMITY : Diagnostic.Code.BOOLEAN_MODIFIER,
                        operator);
            }
            if (++booleans > MAX_BOOLEANS) {
                throw new Diagnostic(Diagnostic.Code.TOO_MANY_BOOLEANS, Integer.toString(MAX_BOOLEANS));
            }
            query = new Cql.Combination(query, operator, clause(depth, index, relation));
        }
        return query;
    }

    private Cql clause(int depth, String index, String relation) {
        if (accept("(")) {
            if (depth == MAX_NESTING) {
                throw new Diagnostic(Diagnostic.Code.PARENTHESES, "more than " + MAX_NESTING + " levels");
            }
            Cql inner = query(depth + 1, index, relation);
            if (!accept(")")) {
                throw syntax("a parenthesis is not closed");
            }
            return inner;
        }
        String first = term();
        if (tokens.isEmpty() || BOOLEANS.contains(next()) || next().equals(")") || next().equals("sortby")) {
            return new Cql.Clause(index, relation, first);
        }
        String own = next().replaceFirst("^cql\\.", "");
        if (own.startsWith("\"") || own.equals("(") || own.equals("/")) {
            throw syntax("a relation or a boolean was expected after " + first);
        }
        tokens.remove();
        while (accept("/")) {
            String modifier = term();
            if (!USUAL_MODIFIERS.contains(modifier.toLowerCase(Locale.ROOT).replaceFirst("^cql\\.", ""))) {
                throw new Diagnostic(Diagnostic.Code.RELATION_MODIFIER, modifier);
            }
        }
        return next().equals("(") ? clause(depth, first, own) : new Cql.Clause(first, own, term());
    }

    private String term() {
        String token = tokens.poll();
        if (token == null || "()=<>/".indexOf(token.charAt(0)) >= 0) {
            throw syntax("a term was expected "
                    + (token == null ? "at the end; put several words in quotes" : "before " + token));
        }
        return token.startsWith("\"") ? token.substring(1, token.length() - 1) : token;
    }

    /** In lower case; empty at the end. */
    private String next() {
        return requireNonNullElse(tokens.peek(), "").toLowerCase(Locale.ROOT);
    }

    private boolean accept(String token) {
        return next().equals(token) && tokens.poll() != null;
    }

    private static Diagnostic syntax(String details) {
        return new Diagnostic(Diagnostic.Code.SYNTAX, details);
    }
}
