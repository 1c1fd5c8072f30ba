package nomen.authority;

public enum RecordStatus {
    LIVING,
    /** With a successor, it was merged. */
    DELETED,
    SPLIT,
    REPLACED
}
