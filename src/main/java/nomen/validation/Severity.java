package nomen.validation;

public enum Severity {
    ERROR,
    WARNING,
    /** Only in the configuration: no finding has it. */
    OFF
}
