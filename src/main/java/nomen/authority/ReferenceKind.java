package nomen.authority;

public enum ReferenceKind {
    SEE,
    SEE_ALSO
}
