package nomen.duplicates;

public enum Verdict {
    /** The names agree and something else confirms it. */
    SAME,
    /** Nothing conflicts, but a person must look. */
    POSSIBLE,
    /** The names agree and something tells them apart. */
    NAMESAKE
}
