package nomen.validation;

import java.util.List;

/**
 * The totals of a validation.
 *
 * @param records how many were met, readable or not
 * @param counts the rules that found something: errors first, then the commonest
 */
public record Summary(long records, long errors, long warnings, List<Count> counts) {
    public record Count(Rule rule, Severity severity, long count) {}
}
