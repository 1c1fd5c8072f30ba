package nomen.server.sru;

/** A parsed CQL query. */
sealed interface Cql {
    /** The term still has its backslashes, since they decide what is a mask. */
    record Clause(String index, String relation, String term) implements Cql {}

    /** The operator is and, or, or not. */
    record Combination(Cql left, String operator, Cql right) implements Cql {}
}
