package nomen.search.candidates;

/**
 * A stage of a lookup's plan, as {@code explain} shows it.
 *
 * @param when the condition under which it runs
 * @param names how many names it read
 */
public record StageReport(String stage, String when, boolean ran, int names) {}
