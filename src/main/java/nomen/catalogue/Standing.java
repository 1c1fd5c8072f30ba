package nomen.catalogue;

/** What a bibliographic heading is to the authority file. */
public enum Standing {
    ESTABLISHED,
    VARIANT,
    /** Its form or number was the right one once. */
    OUTDATED,
    /** A person must choose. */
    AMBIGUOUS,
    UNKNOWN
}
