package nomen.search;

/** A query and the page of hits wanted. The text is never query syntax. */
public record SearchRequest(
        String text, Scope scope, Presentation presentation, int offset, int limit, boolean explain) {
    public static final int MAX_LENGTH = 500;
    public static final int MAX_WORDS = 60;
    public static final int MAX_LIMIT = 100;
    public static final int MAX_OFFSET = 10_000;
}
