package nomen.authority;

/** What a name is to its record, in the order in which matches rank. */
public enum Role {
    IDENTIFIER,
    AUTHORIZED,
    PARALLEL,
    VARIANT,
    FORMER,
    RELATED
}
