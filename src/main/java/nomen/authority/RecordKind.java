package nomen.authority;

public enum RecordKind {
    AUTHORITY,
    /** A variant name with a textual "see" reference. */
    REFERENCE,
    EXPLANATORY
}
