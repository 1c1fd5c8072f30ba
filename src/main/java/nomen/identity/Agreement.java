package nomen.identity;

/** The answer to "is it this one?", best first. */
public enum Agreement {
    AGREES,
    UNCONFIRMED,
    DIFFERS
}
