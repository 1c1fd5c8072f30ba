package nomen.marc;

public record Subfield(char code, String value) {}
