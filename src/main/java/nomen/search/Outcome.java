package nomen.search;

/** Whether a lookup found whom it asked for. */
public enum Outcome {
    /** Exactly one entity bears the name. */
    UNIQUE,
    AMBIGUOUS,
    /** There are hits, but none bears the name. */
    APPROXIMATE,
    NONE
}
