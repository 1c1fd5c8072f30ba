package nomen.authority;

public record Note(Kind kind, String text) {
    public enum Kind {
        INFORMATION,
        EXPLANATORY,
        SCOPE,
        BIOGRAPHY
    }
}
